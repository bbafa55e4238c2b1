package tomewright.export.fivetools;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.dice.Dice;
import tomewright.export.Volume;
import tomewright.fivetools.Codes;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Value;

/** Converts a class and a subclass. Their features are entities of their own, and their text is their lore. */
final class Classes {
    /** A feature at one of its levels. Its name is escaped, and its id is that of its heading. */
    record Feature(
            String name,
            int level,
            List<Block> text,
            @Nullable String id) {}

    private static final Set<String> PACES = Set.of("full", "artificer", "pact");

    private final Entity owner;
    private final Entry entry;
    private final Catalogue catalogue;

    private Classes(Entity owner) {
        this.owner = owner;
        this.entry = owner.entry();
        this.catalogue = owner.brew().catalogue();
    }

    static void convert(Entity owner) {
        new Classes(owner).convert();
    }

    static void convertSubclass(Entity subclass) {
        new Classes(subclass).convertSubclass();
    }

    /** In the order of their levels. A block without a name or a level goes with the one before it. */
    static List<Feature> features(Entry owner) {
        Map<String, Feature> features = new LinkedHashMap<>();
        String name = owner.name();
        List<Integer> levels = List.of(1);
        for (Value.NamedBlock block : owner.fields().get("features") instanceof Value.Blocks all
                ? all.blocks()
                : List.<Value.NamedBlock>of()) {
            name = block.name().isEmpty() ? name : block.name();
            levels = block.levels().isEmpty() ? levels.subList(0, 1) : block.levels();
            for (int level : levels) {
                features.merge(
                        level + " " + Names.key(name),
                        new Feature(Escapes.text(name), level, block.text(), block.id()),
                        (first, more) -> new Feature(
                                first.name(),
                                level,
                                Stream.concat(first.text().stream(), more.text().stream())
                                        .toList(),
                                first.id()));
            }
        }
        return features.values().stream()
                .sorted(Comparator.comparingInt(Feature::level))
                .toList();
    }

    private void convert() {
        owner.take("hd", "hit_dice", Value.Formula.class, Classes::hitDie)
                .each(
                        "proficiency",
                        "saving_throws",
                        save -> StatLines.ABILITIES.contains(Entity.id(save)) ? Entity.id(save) : null)
                .take(
                        "startingEquipment",
                        "equipment",
                        Value.class,
                        text -> new Json()
                                .require("entries", owner.entriesOf("equipment", text))
                                .require("defaultData", List.of()))
                .take(
                        "multiclassing",
                        "multiclassing",
                        Value.class,
                        text -> Json.of("entries", owner.entriesOf("multiclassing", text)));
        Training.add(owner);
        String title = owner.take("subclass_title", Value.class, words -> owner.wordsOf("subclass_title", words))
                .orElseGet(() -> Escapes.text(owner.brew()
                        .sheets()
                        .wording()
                        .singular(owner.brew().volume().project().kinds().get("subclass"))));
        owner.require("subclassTitle", title).require("classFeatures", classFeatures(title));
        finish("classTableGroups");
    }

    private static @Nullable Json hitDie(Value.Formula die) {
        return die.dice() instanceof Dice.Pool pool
                ? Json.of("number", pool.times()).put("faces", pool.die().highest())
                : null;
    }

    /** 5etools shows a subclass's features only below a feature of the class that makes room for them. */
    private List<Object> classFeatures(String title) {
        NavigableMap<Integer, List<Feature>> levels = features(entry).stream()
                .collect(Collectors.groupingBy(Feature::level, TreeMap::new, Collectors.toList()));
        Set<Integer> shared = subclassLevels();
        shared.forEach(level -> levels.putIfAbsent(level, List.of(new Feature(title, level, List.of(), null))));
        List<Object> uids = new ArrayList<>();
        levels.forEach((level, features) -> features.forEach(feature -> {
            String uid = define(
                    "classFeature",
                    feature,
                    Json.of("className", catalogue.name(entry)).put("classSource", catalogue.source(entry)));
            boolean last = feature.equals(features.get(features.size() - 1));
            uids.add(
                    last && shared.contains(level)
                            ? Json.of("classFeature", uid).put("gainSubclassFeature", true)
                            : uid);
        }));
        return uids;
    }

    private Set<Integer> subclassLevels() {
        Volume volume = owner.brew().volume();
        var self = new Catalogue.Owner(catalogue.name(entry), catalogue.source(entry));
        return volume.compendium().entries().stream()
                .filter(other -> Shape.of(other, volume) == Shape.SUBCLASS
                        && catalogue.owner(other).equals(self))
                .flatMap(subclass -> features(subclass).stream())
                .map(Feature::level)
                .collect(Collectors.toSet());
    }

    private void convertSubclass() {
        Catalogue.Owner parent = catalogue.owner(entry);
        Json place = new Json().require("className", parent.name()).put("classSource", parent.source());
        place.members().forEach(owner::require);
        place.put("subclassShortName", catalogue.shortName(entry)).put("subclassSource", catalogue.source(entry));
        owner.done("class", "short_name")
                .require("shortName", catalogue.shortName(entry))
                .require(
                        "subclassFeatures",
                        features(entry).stream()
                                .map(feature -> define("subclassFeature", feature, place))
                                .toList());
        finish("subclassTableGroups");
    }

    private String define(String property, Feature feature, Json place) {
        Json json = Json.of("name", feature.name()).put("source", catalogue.source(entry));
        place.members().forEach(json::require);
        owner.brew()
                .add(
                        property,
                        json.put("level", feature.level())
                                .require("entries", owner.prose().of(feature.text())));
        return catalogue.uid(entry, feature.name(), feature.level());
    }

    private void finish(String tables) {
        owner.take("features", Value.Blocks.class, Value.Blocks::blocks);
        owner.aliases()
                .among("casterProgression", "spellcasting", PACES)
                .coded("casterProgression", "spellcasting", Codes.CASTER)
                .among("spellcastingAbility", "spellcasting_ability", StatLines.ABILITIES);
        owner.json().put(tables, new LevelColumns(owner).groups());
        List<Object> lore = owner.take("lore", Value.class, text -> owner.entriesOf("lore", text))
                .orElse(List.of());
        owner.fluff(Stream.concat(owner.body().stream(), lore.stream()).toList());
    }
}
