package tomewright.read.open5e;

import java.util.List;
import tomewright.language.Strings;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** The words that rows leave to whoever shows them. Most fields may be empty, and then so is the phrase around them. */
final class Phrases {
    private static final int COPPER_PER_SILVER = 10;
    private static final int COPPER_PER_GOLD = 100;

    private final Words words;

    Phrases(Strings strings) {
        this.words = new Words(strings, "open5e");
    }

    /** Empty if one of the values is. */
    String say(String key, String... values) {
        return List.of(values).contains("") ? "" : words.say(key, (Object[]) values);
    }

    String sayIf(boolean condition, String key) {
        return condition ? say(key) : "";
    }

    String count(String key, int count) {
        return words.count(key, count);
    }

    String signed(int bonus) {
        return words.strings().signed(bonus);
    }

    /** A number of gold pieces, in the largest coin that makes it whole; empty for none. */
    String price(Data gold) {
        long copper = Math.round(gold.number().orElse(0) * COPPER_PER_GOLD);
        if (copper <= 0) {
            return "";
        } else if (copper % COPPER_PER_GOLD == 0) {
            return say("coin.gold", words.strings().number((double) copper / COPPER_PER_GOLD));
        }
        return copper % COPPER_PER_SILVER == 0
                ? say("coin.silver", words.strings().number((double) copper / COPPER_PER_SILVER))
                : say("coin.copper", words.strings().number((double) copper));
    }

    /** The words with a remark in brackets, or whichever of the two there is. */
    static String noted(String words, String remark) {
        return words.isEmpty() ? remark : Words.noted(words, remark);
    }
}
