package tomewright.read.book;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The parts of a stat block that hold named blocks. Each is called as its field is. */
enum Section {
    TRAITS("traits", "specialtraits", "features"),
    ACTIONS("actions", "action"),
    BONUS_ACTIONS("bonusactions", "bonusaction"),
    REACTIONS("reactions", "reaction"),
    LEGENDARY_ACTIONS("legendaryactions"),
    MYTHIC_ACTIONS("mythicactions"),
    LAIR_ACTIONS("lairactions"),
    REGIONAL_EFFECTS("regionaleffects");

    private static final Pattern TITLE = Pattern.compile("\\p{Lu}[\\p{L} ]{4,40}:?");

    private final Pattern titles;

    Section(String... titles) {
        this.titles = Pattern.compile(String.join("|", titles));
    }

    /** The section that a line is the title of. */
    static Optional<Section> of(Line line) {
        if (!line.isWorded() || !TITLE.matcher(line.words()).matches()) {
            return Optional.empty();
        }
        String letters = LineWords.letters(line.words());
        // "Action" alone is also a casting time.
        boolean title = letters.endsWith("s") || line.is(Line.Role.HEADING);
        return Arrays.stream(values())
                .filter(section -> title && section.titles.matcher(letters).matches())
                .findFirst();
    }

    String field() {
        return name().toLowerCase(Locale.ROOT);
    }
}
