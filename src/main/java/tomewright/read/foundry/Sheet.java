package tomewright.read.foundry;

import java.util.Optional;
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
                + bonus(own.at("bonuses.save"))
                + bonus(system().at("bonuses.abilities.save"));
    }

    /** The bonus of a skill or a tool. */
    int check(Data skill, String usualAbility) {
        return modifier(skill.isOn("ability") ? skill.text("ability") : usualAbility)
                + trained(skill.get("value"))
                + bonus(skill.at("bonuses.check"))
                + bonus(system().at("bonuses.abilities.check"));
    }

    int passivePerception() {
        Data skill = system().at("skills.prc");
        return AVERAGE_SCORE + check(skill, "wis") + bonus(skill.at("bonuses.passive"));
    }

    int initiative() {
        Data initiative = system().at("attributes.init");
        return check(initiative.without("value"), "dex") + bonus(initiative.get("bonus"));
    }

    int bonus(Data formula) {
        return Formula.of(formula.text(), this::variable).integer();
    }

    /** The value of a formula's {@code @path}. */
    Optional<String> variable(String path) {
        String[] parts = path.split("\\.", -1);
        if (parts.length > LONGEST_PATH) {
            return Optional.empty();
        }
        boolean ofAbility = parts.length == 3 && parts[0].equals("abilities");
        Integer derived =
                switch (ofAbility ? "ability." + parts[2] : path) {
                    case "ability.mod" -> modifier(parts[1]);
                    case "ability.dc" -> dc(parts[1]);
                    case "ability.attack" -> modifier(parts[1]) + proficiency();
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

    private int trained(Data multiplier) {
        return (int) (multiplier.number().orElse(0) * proficiency());
    }

    private Data system() {
        return actor.system();
    }
}
