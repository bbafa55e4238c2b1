package tomewright.read.foundry;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tomewright.foundry.Codes;
import tomewright.raw.Data;

/** Brings the shapes of earlier versions into today's, as Foundry does when it opens a document. */
final class Migration {
    private static final Map<String, String> ATTACKS =
            Map.of("mwak", "melee weapon", "rwak", "ranged weapon", "msak", "melee spell", "rsak", "ranged spell");

    private Migration() {}

    static Data upgrade(Shape shape, Data written) {
        Data system = written.get("system").or(written.get("data"));
        return switch (shape) {
            case ACTOR ->
                written.with(
                        "system", system.with("source", system.get("source").or(system.at("details.source"))));
            case ITEM -> written.with("system", activities(uses(names(system)), written.text("type")));
            case JOURNAL ->
                written.has("pages")
                        ? written
                        : written.with(
                                "pages",
                                written.without("_id")
                                        .with("type", "text")
                                        .with("text", put(written.get("text"), "content", written.get("content"))));
            default -> written;
        };
    }

    /** What was a set of flags is a list, and each type of item had its own key for its subtype. */
    private static Data names(Data system) {
        Data flags = system.get("properties").isObject() ? system.get("properties") : system.get("components");
        Data next = system;
        if (flags.isObject()) {
            List<Data> properties = flags.members().entrySet().stream()
                    .filter(flag -> flag.getValue().isOn())
                    .map(flag -> Data.ofText(flag.getKey(), flags.position()))
                    .toList();
            next = next.with("properties", Data.ofList(properties, flags.position()));
        }
        Data subtype = system.get("weaponType")
                .or(system.get("consumableType"))
                .or(system.get("toolType"))
                .or(system.at("armor.type"));
        if (!system.at("type.value").exists()) {
            next = put(next, "type.value", subtype);
        }
        if (system.at("target.type").isOn() && !system.at("target.template").exists()) {
            boolean area = Codes.SHAPES.containsKey(system.text("target.type"));
            next = put(
                    next,
                    area ? "target.template" : "target.affects",
                    system.get("target").with(area ? "size" : "count", system.at("target.value")));
        }
        return next.with("method", system.get("method").or(system.at("preparation.mode")));
    }

    private static Data uses(Data system) {
        Data recovery = system.isOn("recharge.value")
                ? system.get("recharge").with("period", "recharge").with("formula", system.at("recharge.value"))
                : system.get("uses").with("period", system.at("uses.per"));
        return recovery.isOn("period") ? put(system, "uses.recovery", recovery) : system;
    }

    /** Before there were activities, an item itself had one attack, one save and their damage. */
    private static Data activities(Data system, String type) {
        if (system.has("activities") || !(system.isOn("actionType") || system.isOn("activation.type"))) {
            return system;
        }
        String[] attack = ATTACKS.getOrDefault(system.text("actionType"), " ").split(" ", -1);
        List<Data> parts =
                system.at("damage.parts").stream().map(Migration::part).toList();
        Data activity = put(system.without("description"), "damage.parts", Data.ofList(parts, system.position()));
        activity = put(activity, "activation.value", system.at("activation.cost"));
        activity = put(activity, "consumption.targets", system.get("consume"));
        String scaling = system.text("save.scaling");
        Data dc = system.get("save")
                .with("formula", system.at("save.dc"))
                .with("calculation", scaling.equals("flat") ? "" : scaling.equals("spell") ? "spellcasting" : scaling);
        activity = put(activity, "save.dc", dc);
        Data roll = system.get("attack")
                .with("ability", system.get("ability"))
                .with("bonus", system.at("attack.bonus").or(system.get("attackBonus")));
        activity = activity.with(
                "attack",
                roll.with("type", roll.get("type").with("value", attack[0]).with("classification", attack[1])));

        Map<String, Data> activities = new LinkedHashMap<>();
        if (!attack[0].isEmpty()) {
            activities.put("attack", activity.with("type", "attack"));
        }
        activities.put(
                "other",
                activity.with(
                        "type",
                        system.isOn("save.ability")
                                ? "save"
                                : system.text("actionType").equals("heal") ? "utility" : "damage"));
        Data next = system.with("activities", Data.ofMembers(activities, system.position()));
        if (type.equals("weapon") && !parts.isEmpty()) {
            next = put(put(next, "damage.base", parts.get(0)), "damage.versatile", part(system.at("damage.versatile")));
        }
        return next;
    }

    /** A pair of a formula and a damage type. */
    private static Data part(Data pair) {
        List<Data> items = pair.items();
        Data part =
                put(Data.ofMembers(Map.of(), pair.position()), "custom.enabled", Data.ofText("true", pair.position()));
        part = items.isEmpty() ? part : put(part, "custom.formula", items.get(0));
        return items.size() > 1 ? part.with("types", items.get(1)) : part;
    }

    private static Data put(Data data, String path, Data value) {
        int dot = path.indexOf('.');
        return dot < 0
                ? data.with(path, value)
                : data.with(
                        path.substring(0, dot), put(data.get(path.substring(0, dot)), path.substring(dot + 1), value));
    }
}
