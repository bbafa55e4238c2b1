package tomewright.read.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Excerpt;

/** The line below a spell's name: "2nd-level illusion (ritual)", "Evocation Cantrip (Sorcerer, Wizard)". */
final class LevelLine {
    /** The groups are a school, the level in one of two forms, a school again, and what is in brackets. */
    private static final Pattern LINE = Pattern.compile("(?i)(?:(\\p{L}{4,20}),? )?"
            + "(?:(\\d{1,2}) ?(?:st|nd|rd|th)?[-– ]{1,3}level|level (\\d{1,2})|cantrip)"
            + "(?:,? (\\p{L}{4,20}(?: \\p{L}{4,20})?))?(?: ?([(\\[].{0,300}))?\\.?");

    private static final Set<String> SCHOOLS = Set.of(
            "abjuration",
            "conjuration",
            "divination",
            "enchantment",
            "evocation",
            "illusion",
            "necromancy",
            "transmutation");
    private static final Set<String> CLASSES =
            Set.of("artificer", "bard", "cleric", "druid", "paladin", "ranger", "sorcerer", "warlock", "wizard");

    private LevelLine() {}

    static boolean matches(String words) {
        return LINE.matcher(words).matches();
    }

    static void fill(Sheet sheet, Excerpt caption) {
        Matcher line = LINE.matcher(caption.text());
        if (!line.lookingAt()) {
            return;
        }
        sheet.put(
                "level",
                Stream.of(2, 3)
                        .flatMap(group -> Stream.ofNullable(line.group(group)))
                        .findFirst()
                        .orElse("0"),
                caption);
        List<String> school = new ArrayList<>(words(line.group(1), " "));
        school.addAll(words(line.group(4), " "));
        List<String> notes = new ArrayList<>(words(line.group(5), "[,;()\\[\\]]"));
        notes.addAll(words(caption.text().substring(line.end()), ","));
        school.remove("spell");
        boolean ritual = Stream.concat(school.stream(), notes.stream()).anyMatch("ritual"::equals);
        school.remove("ritual");
        notes.remove("ritual");
        if (school.isEmpty()) {
            notes.stream().filter(SCHOOLS::contains).findFirst().ifPresent(school::add);
            notes.removeAll(school);
        }
        sheet.put("school", String.join(" ", school), caption);
        sheet.fields().flag("ritual", ritual);
        boolean classes = line.group(3) != null || notes.stream().anyMatch(CLASSES::contains);
        sheet.put(classes ? "classes" : "tags", String.join(", ", notes), caption);
    }

    private static List<String> words(@Nullable String text, String separator) {
        return Stream.ofNullable(text)
                .flatMap(Pattern.compile(separator)::splitAsStream)
                .map(word -> word.strip().toLowerCase(Locale.ROOT))
                .filter(word -> !LineWords.letters(word).isEmpty())
                .toList();
    }
}
