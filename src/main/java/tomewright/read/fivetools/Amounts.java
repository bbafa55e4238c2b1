package tomewright.read.fivetools;

import java.util.List;
import java.util.Map;
import tomewright.raw.Data;

/** Amounts and ranges of numbers, in a book's words. */
final class Amounts {
    private static final List<Map.Entry<String, Double>> COINS =
            List.of(Map.entry("gp", 0.01), Map.entry("sp", 0.1), Map.entry("cp", 1.0));

    private Amounts() {}

    /** A price in copper pieces as the largest coin that it is a whole number of, in a file's own money if it has some. */
    static String price(Data copper, Conversion entity) {
        if (copper.number().isEmpty()) {
            return copper.text();
        }
        double value = copper.number().getAsDouble();
        List<Map.Entry<String, Double>> coins = entity.definition(
                        "currencyConversions", entity.data().text("currencyConversion"))
                .map(own -> own.stream()
                        .map(coin -> Map.entry(
                                coin.text("coin"), coin.get("mult").number().orElse(1)))
                        .sorted(Map.Entry.comparingByValue())
                        .toList())
                .filter(own -> !own.isEmpty())
                .orElse(COINS);
        Map.Entry<String, Double> coin = coins.stream()
                .filter(each -> Math.abs(value * each.getValue() - Math.rint(value * each.getValue())) < 1e-9)
                .findFirst()
                .orElse(coins.get(coins.size() - 1));
        double amount = Math.rint(value * coin.getValue() * 1e4) / 1e4;
        String unit = entity.words().find("coin." + coin.getKey()).orElse(coin.getKey());
        return Double.isFinite(amount) ? entity.words().strings().number(amount) + " " + unit : copper.text();
    }

    /** A number, or an object with {@code exact}, or with {@code min} and {@code max}. */
    static String range(Data count) {
        String low = count.get("exact").or(count.get("min")).or(count).text();
        return count.has("max") && !count.text("max").equals(low) ? low + "–" + count.text("max") : low;
    }
}
