package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** One thing that an item does, with the numbers that its owner gives it. */
record Activity(Document item, Data data) {
    record Damage(Formula formula, List<String> types) {}

    static Stream<Activity> of(Document item) {
        return item.system().get("activities").members().entrySet().stream()
                .map(each -> new Activity(item, each.getValue().with("_id", each.getKey())))
                .sorted(Comparator.comparingInt(
                        activity -> activity.data.get("sort").integer(0)));
    }

    static Optional<Activity> first(Document item, String type) {
        return of(item).filter(activity -> activity.type().equals(type)).findFirst();
    }

    /** For what an item says of itself, whatever its activities say. */
    static Activity itself(Document item) {
        return new Activity(item, item.system().without("type"));
    }

    String type() {
        return data.text("type");
    }

    /** Its activation, duration, range or target. A spell's own hold unless the activity overrides them. */
    Data part(String name) {
        boolean inherits = item.type().equals("spell") && !data.get(name).isOn("override");
        return inherits ? item.system().get(name).or(data.get(name)) : data.get(name);
    }

    boolean isMelee() {
        String stated = data.text("attack.type.value");
        return stated.isEmpty() ? !isLauncher() : stated.equals("melee");
    }

    boolean isRanged() {
        boolean both = data.text("attack.type.value").isEmpty()
                && isNatural()
                && item.system().isOn("range.value");
        return !isMelee() || item.has("thr") || both;
    }

    boolean isSpell() {
        return item.type().equals("spell")
                || data.text("attack.type.classification").equals("spell");
    }

    Formula attackBonus() {
        if (data.isOn("attack.flat")) {
            return formula(data.text("attack.bonus"));
        }
        String proficiency = item.system().text("proficient").matches("0|false") ? "" : "@prof";
        return formula(Words.join(
                " + ",
                "@mod",
                proficiency,
                data.text("attack.bonus"),
                item.system().text("magicalBonus"),
                ownersBonus("attack")));
    }

    /** Of a {@code save} or a {@code check}; empty if it takes an owner and there is none. */
    String dc() {
        Data dc = data.get(type()).get("dc");
        if (!dc.isOn("calculation") && (dc.mentions("calculation") || dc.isOn("formula"))) {
            Formula fixed = formula(dc.text("formula"));
            return fixed.number().isPresent() ? fixed.text() : "";
        }
        return Sheet.of(item)
                .map(sheet -> String.valueOf(sheet.dc(ability(sheet))))
                .orElse("");
    }

    List<Damage> damage(boolean twoHanded) {
        List<Damage> damage = new ArrayList<>();
        Data base = item.system().at("damage.base");
        if (type().equals("attack") && includesBase() && !dice(base).isEmpty()) {
            String dice = twoHanded ? versatile(item) : dice(base);
            boolean addsModifier = !dice.contains("@mod")
                    && formula(dice).number().isEmpty()
                    && Sheet.of(item).isPresent();
            damage.add(new Damage(
                    formula(Words.join(
                            " + ",
                            dice,
                            addsModifier ? "@mod" : "",
                            item.system().text("magicalBonus"),
                            ownersBonus("damage"))),
                    base.get("types").texts()));
        }
        Stream.concat(data.at("damage.parts").stream(), data.get("healing").stream())
                .filter(part -> !dice(part).isEmpty())
                .forEach(part -> damage.add(
                        new Damage(formula(dice(part)), part.get("types").texts())));
        return damage;
    }

    /** The formula of a part of damage. */
    static String dice(Data part) {
        if (part.isOn("custom.enabled")) {
            return part.text("custom.formula");
        }
        String dice = part.isOn("number") && part.isOn("denomination")
                ? part.text("number") + "d" + part.text("denomination")
                : "";
        return Words.join(" + ", dice, part.text("bonus"));
    }

    /** What a weapon leaves unsaid of its damage in two hands is its usual damage, with the next larger die. */
    static String versatile(Document weapon) {
        Data own = weapon.system().at("damage.versatile");
        Data base = weapon.system().at("damage.base");
        return dice((own.isOn("custom.formula") ? own : own.without("custom"))
                .with("number", own.isOn("number") ? own.get("number") : base.get("number"))
                .with(
                        "denomination",
                        own.isOn("denomination")
                                ? own.text("denomination")
                                : String.valueOf(base.get("denomination").integer(0) + 2)));
    }

    Formula formula(String written) {
        return Formula.of(written, this::variable);
    }

    Optional<String> variable(String path) {
        if (path.startsWith("item.")) {
            return Optional.of(item.system().text(path.substring("item.".length())))
                    .filter(text -> !text.isEmpty());
        }
        return switch (path) {
            case "scaling" -> Optional.of("1");
            case "scaling.increase" -> Optional.of("0");
            case "mod" -> Sheet.of(item).map(sheet -> String.valueOf(sheet.modifier(ability(sheet))));
            default -> Sheet.of(item).flatMap(sheet -> sheet.variable(path));
        };
    }

    private String ability(Sheet sheet) {
        String stated = data.text(type().equals("attack") ? "attack.ability" : type() + ".dc.calculation");
        if (stated.equals("spellcasting") || (stated.isEmpty() && isSpell())) {
            return item.system().isOn("ability") ? item.system().text("ability") : sheet.spellcastingAbility();
        }
        if (!stated.isEmpty() || !type().equals("attack")) {
            return stated.isEmpty() ? data.text("attack.ability") : stated;
        }
        if (item.has("fin") || isNatural()) {
            return sheet.score("dex") > sheet.score("str") ? "dex" : "str";
        }
        return isLauncher() || !(isMelee() || item.has("thr")) ? "dex" : "str";
    }

    /** An activity that was made from an older item has the weapon's damage among its own parts. */
    private boolean includesBase() {
        return !data.text("damage.includeBase").equals("false") && !data.has("actionType");
    }

    private String ownersBonus(String roll) {
        String action = (isMelee() ? "m" : "r") + (isSpell() ? "sak" : "wak");
        Data owner = item.root().system();
        return owner.at("rolls." + roll + "." + action + ".bonus")
                .or(owner.get("bonuses").get(action).get(roll))
                .text();
    }

    private boolean isNatural() {
        return item.system().text("type.value").equals("natural");
    }

    private boolean isLauncher() {
        return Set.of("simpleR", "martialR", "siege").contains(item.system().text("type.value"));
    }
}
