package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Features;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Prose;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts a {@code class} and a {@code subclass}. */
final class Classes {
    private static final int SKILLS = 18;
    private static final String SLOTS = "rowsSpellProgression";
    private static final Pattern VARIABLE = Pattern.compile("<\\$(\\w++)\\$>");

    private final Conversion entity;
    private final Data data;
    private final Words words;

    private Classes(Conversion entity) {
        this.entity = entity;
        this.data = entity.data();
        this.words = entity.words();
    }

    static void convert(Conversion entity) {
        var classes = new Classes(entity);
        classes.basics();
        classes.levels("class");
        entity.fields().append(Kind.TEXT, classes.requirements(entity.data()));
    }

    static void convertSubclass(Conversion subclass) {
        subclass.reference("class", "class", "className", "classSource").lines("shortName");
        new Classes(subclass).levels("subclass");
    }

    private void basics() {
        entity.line("hit_dice", "hd", Classes::hitDie)
                .line(
                        "primary_ability",
                        "primaryAbility",
                        all -> words.or(all.stream().map(this::abilities).toList()))
                .list("saving_throws", "proficiency")
                .lines("subclassTitle")
                .from("equipment", "startingEquipment", this::equipment)
                .from("multiclassing", "multiclassing", this::multiclassing)
                .from(
                        "spell_list",
                        "classSpells",
                        spells -> entity.fields().prose("spell_list", entity.said(spellList(spells, words))));
        for (String kind : List.of("armor", "weapons", "tools", "skills")) {
            entity.line(kind, "startingProficiencies." + kind, all -> Names.capitalise(proficiencies(kind, all)));
        }
    }

    private static String hitDie(Data die) {
        String count = die.get("number").integer(1) == 1 ? "" : die.text("number");
        return count + "d" + die.get("faces").or(die).text();
    }

    private String abilities(Data byCode) {
        return words.and(byCode.members().keySet().stream().map(words::ability).toList());
    }

    private void levels(String owner) {
        List<Data> groups = data.get(owner + "TableGroups").stream().toList();
        Optional<Data> slots = groups.stream().filter(this::isSlots).findFirst();
        entity.line("spellcasting", "casterProgression", progression -> Codes.CASTER.meaning(progression.text()))
                .lines("spellcastingAbility")
                .line("prepared_spells", "preparedSpells", this::formula)
                .text()
                .from(
                        "features",
                        owner + "Features",
                        features -> entity.blocks("features", features(features, owner + "Feature")))
                .blocks(
                        "columns",
                        groups.stream()
                                .filter(group ->
                                        group.has("rows") || (group.has(SLOTS) && !slots.equals(Optional.of(group))))
                                .flatMap(this::columns)
                                .toList());
        slots.map(group -> group.get(SLOTS))
                .ifPresentOrElse(
                        rows -> entity.fields().put("spell_slots", rows),
                        // A table of its own has whatever slots the class has, as pact magic's does.
                        () -> entity.fields().put("spell_slots", groups.isEmpty() ? "" : "no"));
    }

    /** Authors use these rows for other things too, such as spell points, or slots that begin with cantrips. */
    private boolean isSlots(Data group) {
        List<Data> labels = group.get("colLabels").items();
        return group.has(SLOTS)
                && IntStream.range(0, labels.size())
                        .allMatch(at -> entity.prose().plain(labels.get(at)).contains(String.valueOf(at + 1)))
                && group.get(SLOTS).stream()
                        .flatMap(Data::stream)
                        .allMatch(count -> count.text().matches("\\d{0,2}|[-–—]"));
    }

    /** The variables of {@code <$level$> / 2 + <$int_mod$>} in words. */
    private String formula(Data formula) {
        return VARIABLE.matcher(formula.text()).replaceAll(found -> Matcher.quoteReplacement(variable(found.group(1))));
    }

    private String variable(String name) {
        return name.equals("level")
                ? words.say("summonClassLevel")
                : words.say("modifier", words.ability(name.replace("_mod", "")));
    }

    private Stream<EntryFields> columns(Data group) {
        List<Data> labels = group.get("colLabels").items();
        List<List<Data>> rows = group.get("rows").or(group.get(SLOTS)).items().stream()
                .map(Data::items)
                .toList();
        return IntStream.range(0, labels.size()).mapToObj(column -> {
            Stream<Data> cells = rows.stream().map(row -> column < row.size() ? row.get(column) : group.get(""));
            return column(labels.get(column), group, cells);
        });
    }

    private EntryFields column(Data label, Data group, Stream<Data> cells) {
        return entity.fields()
                .part()
                .put("name", entity.prose().plain(label).replaceFirst("^$", "—"))
                .put("group", entity.prose().plain(group.get("title")))
                .put("values", Data.ofList(cells.map(this::cell).toList(), group.position()));
    }

    private Data cell(Data cell) {
        return cell.isOn()
                ? new Data(new Node.Typed(new Value.Prose(entity.prose().blocks(cell, Depth.BOXED)), cell.position()))
                : Data.ofText("—", cell.position());
    }

    /** The older form is a list for each level, of the features themselves. */
    private List<EntryFields> features(Data listed, String property) {
        List<EntryFields> features = new ArrayList<>();
        List<Data> items = listed.items();
        for (int at = 0; at < items.size(); at++) {
            Data item = items.get(at);
            Features.Wanted wanted = Features.Wanted.in(item, property).orElse(null);
            if (wanted != null) {
                features.add(referenced(wanted, item));
            } else {
                String level = property.equals("classFeature") ? String.valueOf(at + 1) : subclassLevel(at);
                item.stream().flatMap(Classes::unwrapped).forEach(feature -> features.add(inPlace(feature, level)));
            }
        }
        return features;
    }

    private EntryFields referenced(Features.Wanted wanted, Data reference) {
        Optional<Data> found = entity.library().features().find(wanted).map(Entity::data);
        String name = found.map(feature -> entity.prose().plain(feature.get("name")))
                .orElseGet(() -> entity.plain(wanted.name()));
        String level = Stream.concat(Stream.of(wanted.level()), found.stream().map(feature -> feature.text("level")))
                .filter(number -> number.matches("\\d{1,2}"))
                .findFirst()
                .orElse("");
        return entity.block(name, entity.prose().feature(wanted, reference.position()))
                .put("level", level);
    }

    private EntryFields inPlace(Data feature, String level) {
        String name = entity.prose().plain(feature.get("name"));
        return entity.block(name, entity.prose().body(feature, Depth.RUN_IN)).put("level", level);
    }

    /** The older form wraps a level's named features in an entry without a name. */
    private static Stream<Data> unwrapped(Data feature) {
        List<Data> inner = feature.get("entries").items();
        boolean wraps = !feature.isOn("name")
                && !inner.isEmpty()
                && inner.stream()
                        .allMatch(one -> one.isOn("name") && one.text("type").equals("entries"));
        return wraps ? inner.stream() : Stream.of(feature);
    }

    /** The level at which the class gains a feature of its subclass for the first time, the second, and so on. */
    private String subclassLevel(int time) {
        List<Data> levels = entity.library()
                .index()
                .find("class", data.text("className"), data.text("classSource"))
                .map(owner -> owner.data().get("classFeatures").items())
                .orElse(List.of());
        return IntStream.range(0, levels.size())
                .filter(at -> levels.get(at).stream().anyMatch(feature -> feature.isOn("gainSubclassFeature")))
                .mapToObj(at -> Features.Wanted.in(levels.get(at), "classFeature")
                        .map(Features.Wanted::level)
                        .orElse(String.valueOf(at + 1)))
                .skip(time)
                .findFirst()
                .orElse("");
    }

    private String proficiencies(String kind, Data all) {
        if (kind.equals("skills") && all.has("from")) {
            return choice(all.with("count", all.get("choose")));
        }
        return all.stream()
                .map(one -> {
                    if (one.isText()) {
                        return words.find("training." + kind + "." + one.text()).orElse(one.text());
                    } else if (one.has("full") || one.has("proficiency")) {
                        return one.has("full") ? one.text("full") : proficiencies(kind, one.get("proficiency"));
                    }
                    return one.members().entrySet().stream()
                            .map(skill -> switch (skill.getKey()) {
                                case "choose" -> choice(skill.getValue());
                                case "any" ->
                                    words.say("training.any", skill.getValue().text());
                                default -> skill(skill.getKey());
                            })
                            .collect(Collectors.joining(", "));
                })
                .collect(Collectors.joining(", "));
    }

    /** A skill of a file's own has its source after it. */
    private static String skill(String uid) {
        return uid.contains("{@") ? uid : Words.titleCase(uid.replaceFirst("\\|.*", ""));
    }

    private String choice(Data choice) {
        List<String> from =
                choice.get("from").texts().stream().map(Classes::skill).toList();
        int count = choice.get("count").integer(1);
        return from.size() >= SKILLS
                ? words.say("training.any", count)
                : words.say("training.choose", count, words.and(from));
    }

    private void equipment(Data equipment) {
        List<Block> text = new ArrayList<>();
        if (equipment.has("default")) {
            text.addAll(entity.said(
                    words.say(equipment.isOn("additionalFromBackground") ? "equipment.besides" : "equipment.start")));
            text.addAll(entity.prose()
                    .blocks(equipment.with("type", "list").with("items", equipment.get("default")), Depth.BOXED));
        }
        text.addAll(entity.prose().body(equipment, Depth.BOXED));
        if (equipment.isOn("goldAlternative")) {
            text.addAll(entity.said(words.say("equipment.gold", equipment.text("goldAlternative"))));
        }
        entity.fields().prose("equipment", text);
    }

    private void multiclassing(Data rules) {
        String gained = rules.get("proficienciesGained").members().entrySet().stream()
                .filter(kind -> !kind.getKey().endsWith("Proficiencies"))
                .map(kind -> proficiencies(kind.getKey(), kind.getValue()))
                .collect(Collectors.joining("; "));
        List<Block> text = new ArrayList<>(requirements(rules));
        text.addAll(entity.said(gained.isEmpty() ? "" : words.say("multiclass.gains", gained)));
        entity.fields().prose("multiclassing", Prose.join(text, entity.prose().body(rules, Depth.BOXED)));
    }

    /** What multiclassing asks for, or the class itself, as a sidekick's or a prestige class does. */
    private List<Block> requirements(Data rules) {
        Data needs = rules.get("requirements");
        String scores = Words.join(
                ", ",
                words.and(scores(needs)),
                needs.get("or").stream().map(either -> words.or(scores(either))).collect(Collectors.joining(", ")),
                rules.text("requirementsSpecial"));
        return Prose.join(
                entity.said(scores.isEmpty() ? "" : words.say("multiclass.needs", scores)),
                entity.prose().blocks(needs.get("entries"), Depth.BOXED));
    }

    private List<String> scores(Data least) {
        return least.members().entrySet().stream()
                .filter(score -> Stat.Ability.named(score.getKey()).isPresent())
                .map(score ->
                        words.ability(score.getKey()) + " " + score.getValue().text())
                .toList();
    }

    /** Spells as tags, and the lists of other classes by name. */
    static String spellList(Data spells, Words words) {
        Map<String, String> byName = new LinkedHashMap<>();
        spells.stream().forEach(spell -> {
            String owner = Words.noted(
                    spell.get("className").or(spell.get("groupName")).text(), spell.text("subclassName"));
            String uid = spell.isText() ? spell.text() : spell.text("name") + "|" + spell.text("source");
            byName.putIfAbsent(
                    Names.key(owner + uid.replaceFirst("\\|.*", "")),
                    owner.isEmpty() ? "{@spell " + uid + "}" : words.say("spells_of", owner));
        });
        return String.join(", ", byName.values());
    }
}
