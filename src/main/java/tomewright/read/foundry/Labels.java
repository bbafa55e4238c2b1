package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.List;
import tomewright.foundry.Codes;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** An activity's range, targets and duration in words. */
record Labels(Activity activity, Words words) {
    /** "reach 5 ft. or range 20/60 ft." */
    String reach() {
        Data own = activity.part("range");
        boolean weapon = activity.item().type().equals("weapon");
        Data range = weapon && !own.isOn("override") ? activity.item().system().get("range") : own;
        List<String> parts = new ArrayList<>();
        if (activity.isMelee()) {
            String usual = activity.item().has("rch") ? "10" : "5";
            Data stated = range.isOn("reach") || activity.isRanged() ? range.get("reach") : own.get("value");
            parts.add(words.say(
                    "attack.reach", length(stated.isOn() ? number(stated) : usual, range.text("units"), words)));
        }
        Data far = range.isOn("value") ? range : own;
        if (activity.isRanged() && far.isOn("value")) {
            String limit = far.isOn("long") && !far.text("long").equals(far.text("value")) ? far.text("long") : "";
            parts.add(words.say(
                    "attack.range",
                    length(Words.join("/", number(far.get("value")), limit), far.text("units"), words)));
        }
        return words.or(parts);
    }

    String range() {
        Data range = activity.part("range");
        return range.isOn("value") && Codes.LENGTHS.containsKey(range.text("units"))
                ? length(number(range.get("value")), range.text("units"), words)
                : words.find("range." + range.text("units")).orElse(range.text("special"));
    }

    /** "one target", or "each creature" if there is an area. */
    String targets() {
        Data target = activity.part("target");
        Data affects = target.get("affects");
        String noun = "target."
                + (words.find("target." + affects.text("type") + ".one").isPresent() ? affects.text("type") : "any");
        int count = activity.formula(affects.text("count")).integer();
        if (count == 0 && target.isOn("template.type")) {
            return words.say("each", words.count(affects.isOn("type") ? noun : "target.creature", 1));
        }
        int number = Math.max(1, count);
        return words.say("counted", words.name("number", String.valueOf(number)), words.count(noun, number));
    }

    /** "20-foot-radius Sphere" */
    String area() {
        Data template = activity.part("target").get("template");
        String size = words.say(
                "measure." + (Codes.LENGTHS.containsKey(template.text("units")) ? template.text("units") : "ft"),
                number(template.get("size")));
        return Codes.SHAPES.containsKey(template.text("type")) ? words.say("area." + template.text("type"), size) : "";
    }

    /** Of its {@code duration} or its {@code activation}. */
    String time(String part) {
        Data time = activity.part(part);
        String unit = time.get("units").or(time.get("type")).text();
        return words.find("time." + unit + ".one").isPresent()
                ? words.count(
                        "time." + unit,
                        Math.max(1, activity.formula(time.text("value")).integer()))
                : words.name("time", unit);
    }

    private String number(Data formula) {
        return activity.formula(formula.text()).worded(words);
    }

    /** "30 ft." */
    static String length(String amount, String units, Words words) {
        return words.say("length." + (Codes.LENGTHS.containsKey(units) ? units : "ft"), amount);
    }
}
