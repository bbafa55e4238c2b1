package tomewright.read.fivetools;

import tomewright.fivetools.Codes;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** Converts a {@code trap} and a {@code hazard}. */
final class Dangers {
    private Dangers() {}

    static void convert(Conversion danger) {
        Words words = danger.words();
        Data data = danger.data();
        danger.coded("category", "trapHazType", Codes.DANGER_TYPE)
                .line("threat", "threat", any -> rating(data, words))
                .line("threat", "rating", all -> ratings(all, words))
                .line("duration", "duration", durations -> Spells.duration(durations, words))
                .line("initiative", "initiative", count -> initiative(data, words))
                .lines("hauntBonus")
                .text()
                .sections("trigger", "effect", "countermeasures")
                .section("active_elements", "eActive")
                .section("dynamic_elements", "eDynamic")
                .section("constant_elements", "eConstant");
    }

    private static String ratings(Data all, Words words) {
        return words.or(all.stream().map(one -> rating(one, words)).toList());
    }

    private static String rating(Data rating, Words words) {
        String threat = words.find("threat." + rating.text("threat")).orElse(rating.text("threat"));
        if (rating.has("level")) {
            return Words.noted(threat, words.say("book.levels", rating.text("level.min"), rating.text("level.max")));
        }
        return Words.noted(threat, rating.has("tier") ? words.say("tier", rating.text("tier")) : "");
    }

    private static String initiative(Data danger, Words words) {
        String count = danger.text("initiative");
        return Words.join(" ", words.find("initiative." + count).orElse(count), danger.text("initiativeNote"));
    }
}
