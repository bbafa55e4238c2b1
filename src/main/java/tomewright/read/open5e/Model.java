package tomewright.read.open5e;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** The models of Open5e, and what their rows are to us: entries, descriptions, parts of other rows, or neither. */
enum Model {
    SPELL("spell"),
    SPELL_CASTING_OPTION(SPELL, "parent"),
    CREATURE("creature"),
    CREATURE_TRAIT(CREATURE, "parent"),
    CREATURE_ACTION(CREATURE, "parent"),
    CREATURE_ACTION_ATTACK(CREATURE_ACTION, "parent"),
    ITEM("item"),
    MAGIC_ITEM("item"),
    ARMOR("item"),
    WEAPON("item"),
    WEAPON_PROPERTY_ASSIGNMENT(WEAPON, "weapon"),
    CHARACTER_CLASS("class"),
    CLASS_FEATURE(CHARACTER_CLASS, "parent"),
    CLASS_FEATURE_ITEM(CLASS_FEATURE, "parent"),
    SPECIES("species"),
    SPECIES_TRAIT(SPECIES, "parent"),
    BACKGROUND("background"),
    BACKGROUND_BENEFIT(BACKGROUND, "parent"),
    FEAT("feat"),
    FEAT_BENEFIT(FEAT, "parent"),
    CONDITION("condition"),
    CONDITION_DESCRIPTION(CONDITION),

    RULE_SET("rule"),
    RULE("rule"),
    ABILITY("rule"),
    ABILITY_DESCRIPTION(ABILITY),
    ALIGNMENT("rule"),
    ALIGNMENT_DESCRIPTION(ALIGNMENT),
    CREATURE_TYPE("rule"),
    CREATURE_TYPE_DESCRIPTION(CREATURE_TYPE),
    DAMAGE_TYPE("rule"),
    DAMAGE_TYPE_DESCRIPTION(DAMAGE_TYPE),
    SKILL("rule"),
    SKILL_DESCRIPTION(SKILL),
    CREATURE_SET("rule"),
    ENVIRONMENT("rule"),
    ITEM_SET("rule"),
    LANGUAGE("rule"),
    SERVICE("rule"),
    SIZE("rule"),
    SPELL_SCHOOL("rule"),
    WEAPON_PROPERTY("rule"),

    CROSS_REFERENCE,
    DOCUMENT,
    GAME_SYSTEM,
    IMAGE,
    ITEM_CATEGORY,
    ITEM_RARITY,
    LICENSE,
    PUBLISHER;

    private static final String DESCRIBES = "describes";

    private static final Map<String, Model> BY_ID =
            Arrays.stream(values()).collect(Collectors.toUnmodifiableMap(Model::id, model -> model));

    private static final Map<String, Model> FORMER_IDS =
            Map.of("race", SPECIES, "racetrait", SPECIES_TRAIT, "castingoption", SPELL_CASTING_OPTION);

    private final String kind;
    private final @Nullable Model owner;
    private final String ownerField;

    Model() {
        this("");
    }

    Model(String kind) {
        this(kind, null, "");
    }

    /** One book's account of something that all books share. It is an entry of that book. */
    Model(Model described) {
        this(described.kind, described, DESCRIBES);
    }

    Model(Model owner, String ownerField) {
        this("", owner, ownerField);
    }

    Model(String kind, @Nullable Model owner, String ownerField) {
        this.kind = kind;
        this.owner = owner;
        this.ownerField = ownerField;
    }

    static Optional<Model> of(String id) {
        String lower = id.toLowerCase(Locale.ROOT);
        return Optional.ofNullable(BY_ID.getOrDefault(lower, FORMER_IDS.get(lower)));
    }

    /** What Django calls it, without the application's name. */
    String id() {
        return name().replace("_", "").toLowerCase(Locale.ROOT);
    }

    /** The kind of entry that its rows become; empty if they become none. */
    String kind() {
        return kind;
    }

    /** The model that its rows describe, or else itself. */
    Model subject() {
        return owner != null && ownerField.equals(DESCRIBES) ? owner : this;
    }

    /** The model that its rows are parts of. */
    Optional<Model> whole() {
        return Optional.ofNullable(kind.isEmpty() ? owner : null);
    }

    /** The field with the key of the row that one of its rows describes, or is a part of; empty if there is none. */
    String ownerField() {
        return ownerField;
    }
}
