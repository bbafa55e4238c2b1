package tomewright.export.fivetools;

import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.export.Volume;
import tomewright.model.Block;
import tomewright.model.Entry;

/** What each of the game's kinds is in 5etools. Whatever has no shape there is a variant rule. */
enum Shape {
    SPELL("spell", "spell", "spell", Spells::convert),
    MONSTER("creature", "monster", "creature", Monsters::convert),
    LEGENDARY_GROUP("legendary_group", "legendaryGroup", "legroup", Monsters::convertGroup),
    OBJECT("object", Monsters::convertObject),
    ITEM("item", Items::convert),
    CLASS("class", Classes::convert),
    SUBCLASS("subclass", Classes::convertSubclass),
    RACE("species", "race", "race", OtherKinds::race),
    BACKGROUND("background", OtherKinds::background),
    FEAT("feat", OtherKinds::feat),
    OPTIONAL_FEATURE("optional_feature", "optionalfeature", "optfeature", OtherKinds::optionalFeature),
    CHARACTER_OPTION("character_option", "charoption", "charoption", OtherKinds::characterOption),
    CONDITION("condition", OtherKinds::condition),
    STATUS("status", OtherKinds::condition),
    DISEASE("disease", OtherKinds::disease),
    TABLE("table", OtherKinds::table),
    ACTION("action", OtherKinds::action),
    SKILL("skill", OtherKinds::skill),
    SENSE("sense", Entity::text),
    LANGUAGE("language", OtherKinds::language),
    DEITY("deity", OtherKinds::deity),
    CULT("cult", OtherKinds::cult),
    BOON("boon", OtherKinds::boon),
    REWARD("reward", OtherKinds::reward),
    TRAP("trap", OtherKinds::trap),
    HAZARD("hazard", OtherKinds::hazard),
    ITEM_MASTERY("item_mastery", "itemMastery", "itemMastery", Entity::text),
    RULE("rule", "variantrule", "variantrule", OtherKinds::rule),
    OTHER("", "variantrule", "variantrule", OtherKinds::sheet);

    private static final Map<String, Shape> BY_KIND =
            Stream.of(values()).collect(Collectors.toUnmodifiableMap(shape -> shape.kind, shape -> shape));

    private final String kind;
    private final String property;
    private final String tag;

    @SuppressWarnings("ImmutableEnumChecker") // A reference to a method has no state.
    private final Consumer<Entity> converter;

    Shape(String word, Consumer<Entity> converter) {
        this(word, word, word, converter);
    }

    Shape(String kind, String property, String tag, Consumer<Entity> converter) {
        this.kind = kind;
        this.property = property;
        this.tag = tag;
        this.converter = converter;
    }

    static Shape of(Entry entry, Volume volume) {
        Shape shape = volume.compendium().kind(entry).isStandard() ? BY_KIND.getOrDefault(entry.kind(), OTHER) : OTHER;
        boolean fits =
                switch (shape) {
                    case SUBCLASS -> entry.fields().containsKey("class");
                    case TABLE -> entry.text().stream().anyMatch(Block.Table.class::isInstance);
                    case LEGENDARY_GROUP -> entry.text().isEmpty();
                    default -> true;
                };
        return fits ? shape : OTHER;
    }

    String property() {
        return property;
    }

    String tag() {
        return tag;
    }

    void convert(Entity entity) {
        converter.accept(entity);
    }
}
