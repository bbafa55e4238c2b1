package tomewright.read.foundry;

import java.util.Optional;
import java.util.stream.Stream;
import tomewright.foundry.Codes;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.raw.Data;

/** The numbers that Foundry derives for an actor. */
record Sheet(Document actor) {
    private static final int AVERAGE_SCORE = 10;
    private static final int BASE_DC = 8;
    private static final int LONGEST_PATH = 10;

    /** The sheet of an actor, or of the actor that holds an item. */
    static Optional<Sheet> of(Document document) {
        return Optional.of(document.root())
                .filter(root -> root.shape() == Shape.ACTOR)
                .map(Sheet::new);
    }

    int score(String ability) {
        return system().get("abilities").get(ability).get("value").integer(AVERAGE_SCORE);
    }

    int modifier(String ability) {
        return Arithmetic.modifier(score(ability));
    }

    int level() {
        return actor.children("class")
                .mapToInt(each -> each.system().get("levels").integer(1))
                .sum();
    }

    int proficiency() {
        return actor.type().equals("vehicle")
                ? 0
                : Arithmetic.proficiency(
                        Math.max(level(), system().at("details.cr").number().orElse(0)));
    }

    String spellcastingAbility() {
        return system().isOn("attributes.spellcasting") ? system().text("attributes.spellcasting") : "int";
    }

    int dc(String ability) {
        return BASE_DC
                + proficiency()
                + modifier(ability)
                + system().at("bonuses.spell.dc").integer(0);
    }

    int save(String ability) {
        Data own = system().get("abilities").get(ability);
        return modifier(ability)
                + trained(own.get("proficient"))
                + bonus(own.at("save.roll.bonus").or(own.at("bonuses.save")))
                + bonus(system().at("rolls.ability.save.bonus").or(system().at("bonuses.abilities.save")));
    }

    private int check(Data skill, String usualAbility) {
        return modifier(skill.isOn("ability") ? skill.text("ability") : usualAbility)
                + trained(skill.get("value"))
                + bonus(ownBonus(skill))
                + bonus(system().at("rolls.ability.check.bonus").or(system().at("bonuses.abilities.check")));
    }

    /** Version 6 of the system keeps the bonuses with the rolls. */
    static Data ownBonus(Data skill) {
        return skill.at("roll.bonus").or(skill.at("bonuses.check")).or(skill.get("bonus"));
    }

    int skill(String code) {
        return check(system().get("skills").get(code), Codes.value(Codes.SKILL_ABILITIES, code));
    }

    int passive(String code) {
        return AVERAGE_SCORE
                + skill(code)
                + bonus(system().get("skills").get(code).at("bonuses.passive"));
    }

    int initiative() {
        return check(system().at("attributes.init").without("value"), "dex");
    }

    /** A bonus cannot depend on a skill, which may depend on it. */
    int bonus(Data formula) {
        return Formula.of(formula.text(), path -> path.startsWith("skills.") ? Optional.of("0") : variable(path))
                .integer();
    }

    /** The value of a formula's {@code @path}. */
    Optional<String> variable(String path) {
        String[] parts = path.split("\\.", -1);
        if (parts.length > LONGEST_PATH) {
            return Optional.empty();
        }
        if (parts.length > 2 && parts[0].equals("scale")) {
            return owned(parts[1])
                    .flatMap(item -> Advancement.scale(item, parts[2], levelIn(item)))
                    .map(value -> parts.length > 3 ? value.text(parts[3]) : Advancement.amount(value))
                    .filter(text -> !text.isEmpty());
        }
        Integer derived =
                switch (path.replaceFirst("^(abilities|skills|classes)\\.[^.]+", "$1.*")) {
                    case "abilities.*.mod" -> modifier(parts[1]);
                    case "abilities.*.dc" -> dc(parts[1]);
                    case "abilities.*.attack" -> modifier(parts[1]) + proficiency();
                    case "skills.*.total" -> skill(parts[1]);
                    case "skills.*.passive" -> passive(parts[1]);
                    case "classes.*.levels" ->
                        owned(parts[1]).map(this::levelIn).orElse(null);
                    case "prof", "attributes.prof" -> proficiency();
                    case "details.level" -> level();
                    case "attributes.spell.dc", "attributes.spelldc" -> dc(spellcastingAbility());
                    case "attributes.spell.mod", "attributes.spellmod" -> modifier(spellcastingAbility());
                    case "attributes.spell.attack" -> modifier(spellcastingAbility()) + proficiency();
                    default -> null;
                };
        return derived != null
                ? Optional.of(derived.toString())
                : Optional.of(system().text(path)).filter(text -> !text.isEmpty());
    }

    /** Its class, subclass or species of an identifier. */
    private Optional<Document> owned(String identifier) {
        return Stream.of("class", "subclass", "race")
                .flatMap(actor::children)
                .filter(item -> item.system().text("identifier").equals(identifier))
                .findFirst();
    }

    private int levelIn(Document item) {
        return owned(item.system().text("classIdentifier"))
                .orElse(item)
                .system()
                .get("levels")
                .integer(level());
    }

    private int trained(Data multiplier) {
        return (int) (multiplier.number().orElse(0) * proficiency());
    }

    private Data system() {
        return actor.system();
    }
}
