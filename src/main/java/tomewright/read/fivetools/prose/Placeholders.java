package tomewright.read.fivetools.prose;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.kind.book.Numerals;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** Fills {@code {=bonusWeapon}} and {@code {{item.resist}}} in all the strings of some entries. */
public final class Placeholders {
    private static final Pattern PLACEHOLDER =
            Pattern.compile("\\{=(\\w++)(?:/(\\w++))?}|\\{\\{ ?(?:\\w++ (?=item\\.))?(?:item\\.)?([\\w.]++) ?}}");

    private Placeholders() {}

    /** A placeholder that has no value shows its name. */
    public static Data fill(Data entries, Data values) {
        if (!entries.isText()) {
            return inTexts(entries, text -> fill(text, values));
        }
        String text = entries.excerpt().text();
        if (!text.contains("{=") && !text.contains("{{")) {
            return entries;
        }
        String filled = PLACEHOLDER.matcher(text).replaceAll(found -> {
            String key = key(found);
            String value = values.at(key).exists() ? values.at(key).node().flatten() : key;
            return Matcher.quoteReplacement(changed(value, requireNonNullElse(found.group(2), "")));
        });
        return Data.ofText(filled, entries.position());
    }

    /** Whether a text has a placeholder for one of these values. */
    public static boolean tellsOf(String text, Data values) {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .anyMatch(found -> values.at(key(found)).exists());
    }

    private static String key(MatchResult placeholder) {
        return requireNonNullElse(placeholder.group(1), placeholder.group(3));
    }

    /** The values, and those that the text of an item's property has besides. */
    public static Data ofProperty(Data values, String name) {
        return values.with("prop_name", name).with("prop_name_lower", name.toLowerCase(Locale.ROOT));
    }

    /** The entries with each string changed, at any depth. */
    public static Data inTexts(Data entries, UnaryOperator<Data> change) {
        if (entries.isList()) {
            return Data.ofList(
                    entries.items().stream().map(item -> inTexts(item, change)).toList(), entries.position());
        } else if (entries.isObject()) {
            Map<String, Data> members = entries.members();
            members.replaceAll((key, member) -> inTexts(member, change));
            return Data.ofMembers(members, entries.position());
        }
        return entries.isText() ? change.apply(entries) : entries;
    }

    /** 5etools applies the letters in a fixed order, whatever order they are written in. */
    private static String changed(String value, String letters) {
        String text = value;
        for (char letter : "rfcvaltu".toCharArray()) {
            text = letters.indexOf(letter) < 0 || text.isEmpty() ? text : changed(text, letter);
        }
        return text;
    }

    private static String changed(String text, char letter) {
        return switch (letter) {
            case 'r' -> number(text, number -> Numerals.plain(Math.floor(number + 0.5)));
            case 'f' -> number(text, number -> Numerals.plain(Math.floor(number)));
            case 'c' -> number(text, number -> Numerals.plain(Math.ceil(number)));
            case 'v' -> number(text, Placeholders::fraction);
            case 'a' -> "aeiouAEIOU".indexOf(text.charAt(0)) >= 0 ? "an" : "a";
            case 'l' -> text.toLowerCase(Locale.ROOT);
            case 't' -> Words.titleCase(text);
            default -> text.toUpperCase(Locale.ROOT);
        };
    }

    private static String number(String text, DoubleFunction<String> form) {
        double number = Numerals.parse(text).orElse(Double.NaN);
        return Double.isFinite(number) ? form.apply(number) : text;
    }

    /** Recipes measure in eighths and thirds. */
    private static String fraction(double number) {
        double whole = Math.floor(number);
        int glyph = List.of(3L, 6L, 8L, 9L, 12L, 15L, 16L, 18L, 21L).indexOf(Math.round((number - whole) * 24));
        return glyph < 0
                ? Numerals.plain(number)
                : (whole == 0 ? "" : Numerals.plain(whole)) + "⅛¼⅓⅜½⅝⅔¾⅞".charAt(glyph);
    }
}
