package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.kind.book.Numerals;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Prose;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts a {@code monster}, a {@code legendaryGroup} and an {@code object}. */
final class Monsters {
    /** Their members for a stat block's sections, with our fields. */
    private static final List<Map.Entry<String, String>> SECTIONS = List.of(
            Map.entry("trait", "traits"),
            Map.entry("action", "actions"),
            Map.entry("bonus", "bonus_actions"),
            Map.entry("reaction", "reactions"),
            Map.entry("legendary", "legendary_actions"),
            Map.entry("mythic", "mythic_actions"));

    private static final int USUAL_LEGENDARY_ACTIONS = 3;

    private final Conversion monster;
    private final Data data;
    private final Words words;

    private Monsters(Conversion monster) {
        this.monster = monster;
        this.data = monster.data();
        this.words = monster.words();
    }

    static void convert(Conversion monster) {
        new Monsters(monster).convert();
    }

    static void convertGroup(Conversion group) {
        lair(group.text(), group.data());
    }

    /** The traits, actions, spells and variants, which a vehicle may have as a creature does. */
    static void convertSections(Conversion entity) {
        new Monsters(entity).sections();
    }

    static void convertObject(Conversion object) {
        new StatLines(object)
                .convert()
                .coded("category", "objectType", Codes.OBJECT_TYPE)
                .lines("creatureType")
                .list("senses", "senses")
                .text()
                .blocks("actions", "actionEntries");
    }

    private void convert() {
        var lines = new StatLines(monster);
        lines.convert()
                .from("type", "type", this::type)
                .line(
                        "alignment",
                        "alignment",
                        codes -> Words.join(" ", data.text("alignmentPrefix"), lines.alignment(codes)))
                .line("initiative", "initiative", this::initiative)
                .line("saves", "save", lines::bonuses)
                .line("skills", "skill", lines::bonuses)
                .line("tools", "tool", lines::bonuses)
                .list("gear", "gear", gear -> gear.stream().map(Monsters::gear))
                .list("languages", "languages")
                .line("challenge", "cr", this::challenge)
                .line("proficiency_bonus", "pbNote")
                .line("sidekick_level", "level")
                .references("summoned_by", "summonedBySpell", "spell", Data::stream)
                .references("summoned_by_class", "summonedByClass", "class", Data::stream)
                .list("resources", "resource", all -> all.stream().map(Monsters::resource))
                .list("treasure", "treasure")
                .list("environments", "environment")
                .list("tags", "group")
                .text();
        Stream<String> passive =
                data.has("passive") ? Stream.of(words.say("passive", data.text("passive"))) : Stream.empty();
        monster.fields()
                .put(
                        "senses",
                        Stream.concat(data.get("senses").stream().map(monster.prose()::plain), passive)
                                .toList());
        sections();
        group(data.get("legendaryGroup"));
    }

    private void sections() {
        SECTIONS.forEach(section -> section(section.getKey(), section.getValue()));
        monster.section("notes", "footer")
                .from(
                        "variants",
                        "variant",
                        variants -> monster.fields()
                                .prose("variants", monster.prose().blocks(variants, Depth.BOXED)));
    }

    private static String sectionOf(Data casting) {
        String wish = casting.text("displayAs").toLowerCase(Locale.ROOT);
        return SECTIONS.stream()
                .map(Map.Entry::getKey)
                .filter(wish::startsWith)
                .findFirst()
                .orElse("trait");
    }

    /** A group that is there shows its lair in the stat block, and one that is absent is named. */
    private void group(Data wanted) {
        Optional<Entity> group = monster.library()
                .index()
                .find("legendaryGroup", wanted.get("name").or(wanted).text(), wanted.text("source"));
        lair(monster, group.map(Entity::data).orElse(data));
        if (group.isEmpty()) {
            monster.reference("legendary_group", "legendaryGroup", "legendaryGroup.name", "legendaryGroup.source");
        }
    }

    private static void lair(Conversion entity, Data group) {
        entity.blocks("lair_actions", entity.named(group.get("lairActions")));
        entity.blocks("regional_effects", entity.named(group.get("regionalEffects")));
        entity.fields().prose("mythic_encounter", entity.prose().blocks(group.get("mythicEncounter"), Depth.RUN_IN));
    }

    private void section(String key, String field) {
        List<EntryFields> own = new ArrayList<>(monster.named(data.get(key)));
        data.get("spellcasting").stream()
                .filter(casting -> sectionOf(casting).equals(key))
                .forEach(casting -> own.add(monster.block(
                        monster.prose().plain(casting.get("name")),
                        monster.prose().spellcasting(casting))));
        List<Block> header = Prose.join(
                monster.said(data.text(key + "Note")), monster.prose().blocks(data.get(key + "Header"), Depth.BOXED));
        // What a copy has from another format has its introduction already.
        if (key.equals("legendary")
                && !data.has("legendaryHeader")
                && data.get(key).stream().allMatch(action -> action.isOn("name"))) {
            header = monster.said(legendaryHeader());
        }
        if (!header.isEmpty() && (!own.isEmpty() || (data.has(key + "Header") && !data.has("_copy")))) {
            own.add(0, monster.block("", header));
        }
        monster.blocks(field, own);
        monster.replaces(field, key);
    }

    private String legendaryHeader() {
        String name = data.get("shortName").isText() && !data.text("shortName").equals("true") && data.isOn("shortName")
                ? data.text("shortName")
                : data.text("name");
        String subject =
                data.isOn("isNamedCreature") ? name : words.say("legendary.the", name.toLowerCase(Locale.ROOT));
        String uses = String.valueOf(data.get("legendaryActions").integer(USUAL_LEGENDARY_ACTIONS));
        return Names.capitalise(words.say(
                "legendary.header",
                subject,
                Words.noted(
                        uses,
                        data.has("legendaryActionsLair")
                                ? words.say("in_lair", data.text("legendaryActionsLair"))
                                : "")));
    }

    private void type(Data type) {
        Data main = type.get("type").or(type);
        String swarm = type.has("swarmSize")
                ? words.say("swarm", Names.capitalise(Codes.SIZE.meaning(type.text("swarmSize"))))
                : "";
        List<String> tags = Stream.concat(type.get("tags").stream(), type.get("sidekickType").stream())
                .map(tag -> tag.isText()
                        ? tag.text()
                        : Words.join(" ", tag.isOn("prefixHidden") ? "" : tag.text("prefix"), tag.text("tag")))
                .toList();
        String name =
                monster.plain(words.or(main.get("choose").or(main).texts())).toLowerCase(Locale.ROOT);
        String subtype = Words.join(", ", swarm, String.join(", ", tags), type.text("note"));
        if (!name.isEmpty()) {
            monster.fields()
                    .put("type", Conversion.choice(name))
                    .put("subtype", monster.plain(subtype))
                    .remove("subtype");
        }
    }

    private String challenge(Data rating) {
        String usual = rating.get("cr").or(rating).text();
        return Words.join(
                ", ",
                Words.noted(usual, rating.has("xp") ? rating.text("xp") + " XP" : ""),
                rating.has("lair") ? words.say("in_lair", rating.text("lair")) : "",
                rating.has("xpLair")
                        ? words.say(
                                "in_lair",
                                words.strings()
                                        .count("unit.xp", rating.get("xpLair").integer(0)))
                        : "",
                rating.has("coven") ? words.say("in_coven", rating.text("coven")) : "");
    }

    private String initiative(Data initiative) {
        Data given = initiative.get("initiative").or(initiative);
        if (given.isText()) {
            return given.text();
        }
        double rating =
                Numerals.parse(data.at("cr.cr").or(data.get("cr")).text()).orElse(0);
        return String.valueOf(Arithmetic.modifier(data.get("dex").integer(10))
                + initiative.get("proficiency").integer(0) * Arithmetic.proficiency(rating));
    }

    private static String resource(Data resource) {
        return Words.noted(Words.join(" ", resource.text("name"), resource.text("value")), resource.text("formula"));
    }

    private static String gear(Data gear) {
        String name = gear.isOn("displayName")
                ? gear.text("displayName")
                : Words.titleCase(Uid.of(gear.get("item").or(gear)).get(0));
        return Words.noted(name, gear.text("quantity"));
    }
}
