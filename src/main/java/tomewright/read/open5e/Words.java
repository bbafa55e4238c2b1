package tomewright.read.open5e;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Collectors;
import tomewright.language.Strings;
import tomewright.raw.Data;

/** The words that rows leave to whoever shows them, from the language files' section {@code open5e}. */
record Words(Strings strings) {
    private static final String SECTION = "open5e.";
    private static final int COPPER_PER_SILVER = 10;
    private static final int COPPER_PER_GOLD = 100;

    /** The string with its placeholders {@code {1}}, {@code {2}} and so on filled; empty if one of the values is. */
    String say(String key, String... values) {
        Map<String, String> byNumber = new HashMap<>();
        for (String value : values) {
            byNumber.put(String.valueOf(byNumber.size() + 1), value);
        }
        return byNumber.containsValue("") ? "" : strings.format(SECTION + key, byNumber);
    }

    String sayIf(boolean condition, String key) {
        return condition ? say(key) : "";
    }

    String count(String key, int count) {
        return strings.count(SECTION + key, count);
    }

    /** A number of gold pieces, in the largest coin that makes it whole; empty for none. */
    String price(Data gold) {
        long copper = Math.round(gold.number().orElse(0) * COPPER_PER_GOLD);
        if (copper <= 0) {
            return "";
        } else if (copper % COPPER_PER_GOLD == 0) {
            return say("coin.gold", strings.number((double) copper / COPPER_PER_GOLD));
        }
        return copper % COPPER_PER_SILVER == 0
                ? say("coin.silver", strings.number((double) copper / COPPER_PER_SILVER))
                : say("coin.copper", strings.number((double) copper));
    }

    /** The parts that are not empty, with something between them. */
    static String join(String between, String... parts) {
        return Arrays.stream(parts).filter(part -> !part.isEmpty()).collect(Collectors.joining(between));
    }

    /** The words with a remark in brackets, if there is one. */
    static String noted(String words, String remark) {
        return words.isEmpty() || remark.isEmpty() ? words + remark : words + " (" + remark + ")";
    }
}
