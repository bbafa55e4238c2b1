package tomewright.read.fivetools.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.dice.Dice;
import tomewright.dice.Notation;
import tomewright.kind.book.Numerals;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.problem.Excerpt;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Words;

/** The tags for dice, numbers and the labels of a stat block. */
final class RuleTags {
    static final List<String> COMMON =
            List.of("dice", "damage", "hit", "dc", "recharge", "chance", "atk", "scaledamage");

    private static final Pattern PROMPT = Pattern.compile("#\\$prompt_number[^$]*+\\$#");
    private static final Pattern BONUS = Pattern.compile("[-+−]?\\d{1,6}");
    private static final int DIE = 6;

    private final Words words;
    private final Line line;

    RuleTags(Words words, Line line) {
        this.words = words;
        this.line = line;
    }

    Optional<List<Inline>> read(String name, Uid slots) {
        String first = slots.get(0);
        String afterWord = first.substring(first.indexOf(' ') + 1);
        return Optional.ofNullable(
                switch (name) {
                    case "dice", "autodice", "damage" -> roll(first, slots.first(1));
                    case "scaledamage", "scaledice" -> roll(slots.get(2, first), slots.first(4));
                    case "hit", "d20", "initiative" -> check(first, slots.first(1));
                    case "savingThrow", "skillCheck" -> check(afterWord, slots.first(1));
                    case "ability" -> score(afterWord, slots.first(1));
                    case "dc" -> said(slots, words.say("dc", slots.get(1, first)));
                    case "recharge" ->
                        recharge(slots.get(0, String.valueOf(DIE)), slots.get(1).contains("m"));
                    case "chance" -> roll("1d100", made(slots, slots.get(1, words.say("chance", first))));
                    case "coinflip" -> roll("1d2", made(slots, slots.get(0, words.say("coinflip"))));
                    case "hitYourSpellAttack", "dcYourSpellSave" -> said(slots, slots.get(0, words.say(name)));
                    case "unit" -> said(slots, slots.get(Numerals.parse(first).orElse(0) > 1 ? 2 : 1, slots.get(1)));
                    case "quantity" -> said(slots, Words.join(" ", first, slots.get(1)));
                    default -> label(name, first);
                });
    }

    private @Nullable List<Inline> label(String name, String argument) {
        return switch (name) {
            case "atk", "atkr" -> italic(words.say(name, attack(argument)), "");
            case "h", "m", "hom" -> italic(words.say(name), " ");
            case "actSave" -> italic(words.say(name, words.ability(argument)), "");
            case "actSaveFail", "actResponse" ->
                italic(words.find(name + "_" + argument).orElseGet(() -> words.say(name)), "");
            case "actSaveFailBy", "actSaveSuccess", "actSaveSuccessOrFail", "actTrigger" ->
                italic(words.say(name, argument), "");
            default -> null;
        };
    }

    /** {@code mw,rw} is "Melee or Ranged Weapon": a word that a later alternative has too is said once. */
    private String attack(String codes) {
        List<String> alternatives =
                List.of(codes.toLowerCase(Locale.ROOT).replace(" ", "").split(",", 4));
        List<String> said = new ArrayList<>();
        for (int i = 0; i < alternatives.size(); i++) {
            String own = alternatives.get(i);
            String later = String.join("", alternatives.subList(i + 1, alternatives.size()));
            said.add(Stream.of("m", "r", "g", "a", "w", "s", "p")
                    .filter(letter -> own.contains(letter) && !later.contains(letter))
                    .map(letter -> words.say("attack." + letter))
                    .collect(Collectors.joining(" ")));
        }
        return words.or(said.stream().filter(each -> !each.isEmpty()).toList());
    }

    /** Alternatives stand apart with semicolons. What cannot be rolled, as with a variable in it, is text. */
    private List<Inline> roll(String formula, Excerpt label) {
        if (!label.isBlank()) {
            return rolled(formula.split(";", 2)[0], label);
        }
        var all = new InlineBuilder();
        String between = "";
        for (String each : formula.split(";", -1)) {
            all.add(between).add(rolled(each, Excerpt.madeAt(label.start(), readable(each.strip()))));
            between = "/";
        }
        return all.build();
    }

    private List<Inline> rolled(String formula, Excerpt label) {
        List<Inline> shown = line.read(label);
        return Notation.FOUNDRY
                .parse(formula.replace('×', '*').strip())
                .filter(dice -> formula.contains("d"))
                .<List<Inline>>map(dice -> List.of(new Inline.Roll(dice, PlainText.ofLine(shown))))
                .orElse(shown);
    }

    private String readable(String formula) {
        return PROMPT.matcher(formula)
                .replaceAll("(n)")
                .replace("summonSpellLevel", words.say("summonSpellLevel"))
                .replace("summonClassLevel", words.say("summonClassLevel"));
    }

    private List<Inline> check(String bonus, Excerpt label) {
        String signed = !bonus.isEmpty() && Character.isDigit(bonus.charAt(0)) ? "+" + bonus : bonus;
        Excerpt shown = label.isBlank() ? Excerpt.madeAt(label.start(), readable(signed)) : label;
        return BONUS.matcher(bonus).matches()
                ? List.of(new Inline.Roll(
                        Dice.d20(Integer.parseInt(bonus.replace('−', '-'))), PlainText.ofLine(line.read(shown))))
                : line.read(shown);
    }

    private List<Inline> score(String score, Excerpt label) {
        OptionalInt number = Numerals.parseWhole(score);
        if (number.isEmpty()) {
            return label.isBlank() ? Inline.text(score) : line.read(label);
        }
        List<Inline> modifier = check(String.valueOf(Arithmetic.modifier(number.getAsInt())), label);
        return label.isBlank()
                ? new InlineBuilder().add(score + " (").add(modifier).add(")").build()
                : modifier;
    }

    private List<Inline> recharge(String lowest, boolean bare) {
        String said = words.say("recharge", lowest.equals(String.valueOf(DIE)) ? lowest : lowest + "–" + DIE);
        return Inline.text(bare ? said : "(" + said + ")");
    }

    private List<Inline> said(Uid slots, String text) {
        return line.read(made(slots, text));
    }

    private static Excerpt made(Uid slots, String text) {
        return Excerpt.madeAt(slots.position(), text);
    }

    private static List<Inline> italic(String label, String after) {
        return new InlineBuilder()
                .add(Tags.styled(Inline.Style.EMPHASIS, Inline.text(label.strip())))
                .add(after)
                .build();
    }
}
