package tomewright.export.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.model.Inline;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.output.JsonBytes;

/** Converts a creature, a legendary group and an object. */
final class Monsters {
    private static final Map<Double, String> FRACTIONS = Map.of(0.125, "1/8", 0.25, "1/4", 0.5, "1/2");
    private static final Pattern PASSIVE = Pattern.compile("(?i)passive Perception (\\d{1,3})");

    private final Entity monster;
    private final Json json;

    private Monsters(Entity monster) {
        this.monster = monster;
        this.json = monster.json();
    }

    static void convert(Entity monster) {
        new Monsters(monster).convert();
    }

    static void convertGroup(Entity group) {
        lair(group, group.json());
    }

    static void convertObject(Entity object) {
        StatLines.size(object)
                .require("size", List.of("V"))
                .coded("objectType", "category", Codes.OBJECT_TYPE)
                .require("objectType", "U")
                .take(
                        "ac",
                        "armor_class",
                        Value.class,
                        armor -> armor instanceof Stat.ArmorClass plain && plain.note() == null
                                ? (Object) plain.value()
                                : StatLines.special(object, "armor_class", armor))
                .take(
                        "hp",
                        "hit_points",
                        Value.class,
                        points -> points instanceof Stat.HitPoints plain && plain.dice() == null
                                ? (Object) plain.average()
                                : StatLines.special(object, "hit_points", points))
                .require("hp", Map.of("special", "—"));
        StatLines.speed(object);
        StatLines.abilities(object);
        StatLines.defences(object)
                .list("senses", "senses")
                .section("actionEntries", "actions")
                .fluff()
                .text();
    }

    private void convert() {
        StatLines.size(monster.aliases())
                .require("size", List.of("V"))
                .take("type", "type", Value.class, this::type)
                .require("type", "")
                .take("alignment", "alignment", Value.class, StatLines::alignment)
                .each("alignment", "alignment", words -> StatLines.special(monster, "alignment", words))
                .each("ac", "armor_class", this::armorClass)
                .take("hp", "hit_points", Value.class, this::hitPoints)
                .take(
                        "initiative",
                        "initiative",
                        Value.Numeric.class,
                        bonus -> Json.of("initiative", (int) bonus.value()));
        StatLines.speed(monster);
        StatLines.abilities(monster)
                .take("save", "saves", Value.class, saves -> bonuses("saves", saves, StatLines.ABILITIES))
                .take("skill", "skills", Value.class, skills -> bonuses("skills", skills, StatLines.SKILLS));
        StatLines.defences(monster)
                .take("senses", "senses", Value.class, this::senses)
                .list("languages", "languages")
                .take("cr", "challenge", Stat.Challenge.class, Monsters::challenge)
                .take(
                        "cr",
                        "challenge",
                        Value.Worded.class,
                        words -> words.understood() == null ? Escapes.text(words.text()) : null)
                .words("pbNote", "proficiency_bonus")
                .take("level", "sidekick_level", Value.Numeric.class, level -> (int) level.value())
                .each(
                        "environment",
                        "environments",
                        place -> place instanceof Value.Choice choice ? Escapes.text(choice.id()) : null)
                .list("group", "tags");
        monster.take(
                "trait",
                "traits",
                Value.Blocks.class,
                traits -> traits.blocks().stream().map(this::block).toList());
        section("action", "actions");
        section("bonus", "bonus_actions");
        section("reaction", "reactions");
        section("legendary", "legendary_actions");
        section("mythic", "mythic_actions");
        group();
        monster.fluff(monster.prose().of(monster.entry().text()));
        List<Object> notes = monster.take("notes", Value.class, text -> monster.entriesOf("notes", text))
                .orElse(List.of());
        json.put(
                "footer",
                Stream.of(notes, monster.facts(), monster.sections())
                        .flatMap(List::stream)
                        .toList());
    }

    private Object type(Value type) {
        String name = type instanceof Value.Choice choice ? Escapes.text(choice.id()) : monster.wordsOf("type", type);
        return monster.take("subtype", Value.class, tag ->
                        (Object) new Json().require("type", name).put("tags", List.of(monster.wordsOf("subtype", tag))))
                .orElse(name);
    }

    private Object armorClass(Value value) {
        if (value instanceof Stat.ArmorClass armor) {
            return armor.note() == null
                    ? (Object) armor.value()
                    : Json.of("ac", armor.value()).put("from", List.of(Escapes.text(armor.note())));
        }
        return StatLines.special(monster, "armor_class", value);
    }

    private Object hitPoints(Value value) {
        return value instanceof Stat.HitPoints points && points.dice() != null
                ? Json.of("average", points.average())
                        .put("formula", points.dice().toString())
                : StatLines.special(monster, "hit_points", value);
    }

    private Object bonuses(String field, Value value, Set<String> known) {
        if (!(value instanceof Stat.Bonuses all)
                || !known.containsAll(all.bonuses().keySet())) {
            return StatLines.special(monster, field, value);
        }
        var signed = new Json();
        all.bonuses().forEach((name, bonus) -> signed.put(name, (bonus < 0 ? "" : "+") + bonus));
        return signed;
    }

    /** Passive Perception has a member of its own. */
    private List<String> senses(Value senses) {
        List<String> others = new ArrayList<>();
        for (Value sense : Entity.items(senses)) {
            Matcher passive = PASSIVE.matcher(monster.wordsOf("senses", sense));
            if (passive.matches()) {
                json.put("passive", Integer.parseInt(passive.group(1)));
            } else {
                others.add(monster.wordsOf("senses", sense));
            }
        }
        return others;
    }

    private static Object challenge(Stat.Challenge challenge) {
        String rating = FRACTIONS.getOrDefault(
                challenge.value(), JsonBytes.number(challenge.value()).toString());
        return challenge.xp() == null || challenge.xp().equals(Arithmetic.xp(challenge.value()))
                ? rating
                : Json.of("cr", rating).put("xp", challenge.xp());
    }

    /** A first block without a name introduces the others. */
    private void section(String key, String field) {
        List<Value.NamedBlock> blocks =
                monster.take(field, Value.Blocks.class, Value.Blocks::blocks).orElse(List.of());
        boolean introduced = blocks.size() > 1 && blocks.get(0).name().isEmpty();
        json.put(key + "Header", introduced ? monster.prose().of(blocks.get(0).text()) : null)
                .put(
                        key,
                        blocks.stream()
                                .skip(introduced ? 1 : 0)
                                .map(this::block)
                                .toList());
    }

    private Json block(Value.NamedBlock block) {
        return new Json()
                .require("name", monster.prose().line(Inline.text(block.name())))
                .require("entries", monster.prose().of(block.text()));
    }

    /** A lair is an entity of its own, which a stat block inside a text cannot bring along. */
    private void group() {
        Brew brew = monster.brew();
        if (brew.volume().has(monster.entry())) {
            String name = brew.catalogue().lairName(monster.entry());
            String source = brew.catalogue().source(monster.entry());
            Json group = Json.of("name", name).put("source", source);
            if (lair(monster, group)) {
                brew.add(Shape.LEGENDARY_GROUP.property(), group);
                json.put("legendaryGroup", Json.of("name", name).put("source", source));
            }
        }
    }

    /** Whether there was anything to add to the group. */
    private static boolean lair(Entity owner, Json group) {
        int before = group.members().size();
        Stream.of(
                        Map.entry("lairActions", "lair_actions"),
                        Map.entry("regionalEffects", "regional_effects"),
                        Map.entry("mythicEncounter", "mythic_encounter"))
                .forEach(part -> owner.take(
                                part.getValue(), Value.class, value -> owner.entriesOf(part.getValue(), value))
                        .ifPresent(entries -> group.put(part.getKey(), Entries.unrepeated(entries))));
        return group.members().size() > before;
    }
}
