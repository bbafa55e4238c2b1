package tomewright.export.fivetools;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tomewright.dice.Dice;
import tomewright.dice.Formulas;
import tomewright.dice.Notation;
import tomewright.model.Inline;
import tomewright.model.Target;

/** A line of prose as a string with tags. */
final class Tags {
    private static final Map<Inline.Style, String> STYLES = Map.of(
            Inline.Style.EMPHASIS,
            "i",
            Inline.Style.TITLE,
            "i",
            Inline.Style.STRONG,
            "b",
            Inline.Style.UNDERLINE,
            "u",
            Inline.Style.STRIKE,
            "s",
            Inline.Style.SUPERSCRIPT,
            "sup",
            Inline.Style.SUBSCRIPT,
            "sub",
            Inline.Style.HIGHLIGHT,
            "highlight",
            Inline.Style.KEY,
            "kbd");
    private static final Pattern BONUS = Pattern.compile("[-+−–]\\d{1,6}");
    private static final Pattern FORMULA = Pattern.compile("[-+\\dd ]+");
    private static final Pattern DAMAGE = Pattern.compile("\\)? (?:\\w+ )?damage\\b");

    private final Brew brew;
    private final String title;
    private final References references;

    /** The title is that of the entry or page, for telling what it lost. */
    Tags(Brew brew, String title) {
        this.brew = brew;
        this.title = title;
        this.references = new References(brew);
    }

    String of(List<Inline> line) {
        return Phrases.tidy(write(line, true));
    }

    /** Inside a link's label no other tag can be clicked, so there words stay words. */
    private String write(List<Inline> line, boolean active) {
        var written = new StringBuilder();
        for (int at = 0; at < line.size(); at++) {
            if (active && line.get(at) instanceof Inline.Roll roll) {
                String after = at + 1 < line.size() && line.get(at + 1) instanceof Inline.Text next ? next.text() : "";
                written.append(roll(roll, after));
            } else {
                written.append(piece(line.get(at), active));
            }
        }
        return written.toString();
    }

    private String piece(Inline piece, boolean active) {
        if (piece instanceof Inline.Text text) {
            return active ? Phrases.tagged(Escapes.text(text.text())) : Escapes.text(text.text());
        } else if (piece instanceof Inline.Styled styled) {
            String content = write(styled.children(), active);
            String tag = STYLES.get(styled.style());
            return tag == null || content.isBlank() || Phrases.isLabel(content) ? content : tag(tag, content);
        } else if (piece instanceof Inline.Code code) {
            return code.text().isBlank() ? code.text() : tag("code", Escapes.text(code.text()));
        } else if (piece instanceof Inline.Abbreviation word) {
            return tag("tip", Escapes.text(word.text()), Escapes.attribute(word.meaning()));
        } else if (piece instanceof Inline.Link link) {
            return link(link.target(), write(link.label(), false), active);
        } else if (piece instanceof Inline.Image image) {
            return link(image.source(), Escapes.text(image.description()), active);
        }
        return piece instanceof Inline.Roll roll
                ? Escapes.text(roll.text())
                : piece instanceof Inline.LineBreak ? " " : "";
    }

    private String link(Target target, String label, boolean active) {
        return !active || label.isBlank()
                ? label
                : references.tag(target, label).orElseGet(() -> {
                    brew.volume()
                            .losses()
                            .add(
                                    "links to lists, files and what is not exported are text, since the site has no base_url",
                                    title);
                    return label;
                });
    }

    private String roll(Inline.Roll roll, String after) {
        String shown = Escapes.text(roll.text());
        if (BONUS.matcher(shown).matches()) {
            int bonus = Integer.parseInt(shown.substring(1)) * (shown.startsWith("+") ? 1 : -1);
            if (roll.dice().equals(Dice.d20(bonus))) {
                return tag("hit", String.valueOf(bonus));
            }
        }
        Optional<String> formula = Formulas.of(roll.dice());
        if (formula.isEmpty()) {
            brew.volume().losses().add("dice with modifiers are text", title);
            return shown;
        }
        String tag = DAMAGE.matcher(after).lookingAt() ? "damage" : "dice";
        boolean saysItself = FORMULA.matcher(shown).matches()
                && Notation.FOUNDRY.parse(shown).equals(Optional.of(roll.dice()));
        return saysItself ? tag(tag, shown) : tag(tag, formula.get(), shown);
    }

    static String tag(String name, String... slots) {
        return "{@" + name + " " + String.join("|", slots) + "}";
    }
}
