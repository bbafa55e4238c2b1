package tomewright.export.foundry;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the attacks and saving throws in an English text, which is the only place that has them, and makes them roll. */
final class Activities {
    private static final String ABILITY = "(str|dex|con|int|wis|cha)(?:ength|terity|stitution|elligence|dom|risma)?";
    private static final Pattern ATTACK =
            pattern("(melee|ranged)(?: or ranged)?(?: (weapon|spell))? attack(?: roll)?[:.,] ?([-+−] ?\\d{1,3})");
    private static final Pattern SPELL_ATTACK = pattern("(melee|ranged) spell attack");
    private static final Pattern DISTANCE = pattern("(?:reach|range) (\\d{1,4})");
    private static final Pattern SAVE =
            pattern("(?:DC (\\d{1,2}) )?\\b" + ABILITY + " sav(?:ing throw|e)(?:: DC (\\d{1,2}))?");
    private static final Pattern HALF = pattern("half (?:as much|damage|the damage)|halves");
    private static final Pattern DAMAGE = pattern(
            "(plus |and )?(?:\\d{1,4} \\()?(?<!\\d)(\\d{1,4})(?:d(\\d{1,3})(?: ?([-+−] ?\\d{1,3}))?)?\\)? (\\p{L}++) damage");
    private static final Pattern END = pattern("\\.(?:\\s|$)|saving throw");
    private static final Pattern INCREASE = pattern("increases? by (\\d{1,2})d\\d");

    private final String address;
    private final String text;
    private final String activation;
    private final Document all = new Document();
    private final List<Document> made = new ArrayList<>();

    /** The activities of an item with some address and text, which take an action or whatever else. */
    Activities(String address, String text, String activation) {
        this.address = address;
        this.text = text;
        this.activation = activation;
    }

    /** A creature's numbers are as its text has them, whatever its scores would give. */
    Document ofFeature() {
        Matcher attack = ATTACK.matcher(text);
        if (attack.find()) {

            add("attack")
                    .with("attack.flat", true)
                    .with("attack.bonus", signed(attack.group(3)))
                    .with("attack.type.value", lower(attack.group(1)))
                    .with("attack.type.classification", lower(requireNonNullElse(attack.group(2), "weapon")))
                    .with("range", range())
                    .with("damage.includeBase", false)
                    .with("damage.parts", damage(attack.end(), 0));
        }
        Matcher save = SAVE.matcher(text);
        while (save.find()) {
            String difficulty = save.group(1) == null ? save.group(3) : save.group(1);
            if (difficulty != null) {
                save(save, new Document().withBlank("calculation").with("formula", difficulty), 0);
                break;
            }
        }
        return finished();
    }

    private @Nullable Document range() {
        Matcher distance = DISTANCE.matcher(text);
        return distance.find()
                ? new Document()
                        .with("value", distance.group(1))
                        .with("units", "ft")
                        .with("override", true)
                : null;
    }

    /** A spell's numbers are its caster's. */
    Document ofSpell(String higherLevels) {
        Matcher increase = INCREASE.matcher(higherLevels.isEmpty() ? text : higherLevels);
        int dice = increase.find() ? Integer.parseInt(increase.group(1)) : 0;
        Matcher attack = SPELL_ATTACK.matcher(text);
        Matcher save = SAVE.matcher(text);
        if (attack.find()) {
            add("attack")
                    .with("attack.type.value", lower(attack.group(1)))
                    .with("attack.type.classification", "spell")
                    .with("damage.parts", damage(attack.end(), dice));
        } else if (save.find()) {
            save(save, new Document().with("calculation", "spellcasting"), dice);
        } else if (!damage(0, dice).isEmpty()) {
            add("damage").with("damage.parts", damage(0, dice));
        }
        return finished();
    }

    /** A weapon's numbers are its own and its wielder's. */
    Document ofWeapon() {
        add("attack").with("damage.includeBase", true);
        return all;
    }

    /** Has the first activity spend one of its item's uses. */
    void spendUses() {
        made.stream()
                .limit(1)
                .forEach(first -> first.with(
                        "consumption.targets",
                        List.of(new Document().with("type", "itemUses").with("value", "1"))));
    }

    void cost(int actions) {
        made.forEach(activity -> activity.with("activation.value", actions));
    }

    /** Dice such as "2d6 + 3" as a part of some damage. */
    static Optional<Document> part(String dice, String type) {
        Matcher found = DAMAGE.matcher(dice + " " + (type.isEmpty() ? "some" : type) + " damage");
        return found.matches() ? Optional.of(part(found, 0)) : Optional.empty();
    }

    private void save(Matcher save, Document difficulty, int increase) {
        add("save")
                .with("save.ability", List.of(lower(save.group(2))))
                .with("save.dc", difficulty)
                .with("damage.onSave", HALF.matcher(text).find(save.end()) ? "half" : "none")
                // A feature may name its damage before its save, unless that damage is its attack's.
                .with(
                        "damage.parts",
                        damage(damage(save.end(), 0).isEmpty() && made.size() == 1 ? 0 : save.end(), increase));
    }

    /** The first damage after an offset, with each further one that "plus" or "and" adds to it. */
    private List<Document> damage(int from, int increase) {
        List<Document> parts = new ArrayList<>();
        Matcher found = DAMAGE.matcher(text);
        int sentenceEnd = text.length();
        for (int at = from; at < sentenceEnd && found.find(at) && found.start() < sentenceEnd; at = found.end()) {
            if (Choices.DAMAGE.containsKey(lower(found.group(5))) && (parts.isEmpty() || found.group(1) != null)) {
                parts.add(part(found, parts.isEmpty() ? increase : 0));
                Matcher end = END.matcher(text);
                sentenceEnd = end.find(found.end()) ? end.start() : text.length();
            }
        }
        return parts;
    }

    private static Document part(Matcher damage, int increase) {
        var part = new Document()
                .with(
                        "types",
                        Stream.ofNullable(Choices.DAMAGE.get(lower(damage.group(5))))
                                .toList());
        if (damage.group(3) == null) {
            return part.with("custom.enabled", true).with("custom.formula", damage.group(2));
        }
        return part.with("number", Integer.parseInt(damage.group(2)))
                .with("denomination", Integer.parseInt(damage.group(3)))
                .with("bonus", damage.group(4) == null ? "" : signed(damage.group(4)))
                .with(
                        "scaling",
                        increase == 0
                                ? null
                                : new Document().with("mode", "whole").with("number", increase));
    }

    /** What takes an action needs an activity, by which a sheet sorts it. */
    private Document finished() {
        if (made.isEmpty() && !activation.isEmpty()) {
            add("utility");
        }
        return all;
    }

    private Document add(String type) {
        String id = Uuids.id(address + "#" + type);
        var activity = new Document()
                .with("_id", id)
                .with("type", type)
                .with("sort", made.size())
                .with("activation", new Document().withBlank("type").with("type", activation));
        made.add(activity);
        all.with(id, activity);
        return activity;
    }

    private static String signed(String bonus) {
        return bonus.replace(" ", "").replace('−', '-').replace("+", "");
    }

    private static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    private static Pattern pattern(String regex) {
        return Pattern.compile(regex, Pattern.CASE_INSENSITIVE);
    }
}
