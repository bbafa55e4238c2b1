package tomewright.project;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import tomewright.language.Strings;
import tomewright.model.Names;
import tomewright.problem.Position;

/**
 * A project's languages, and the one that it is seen in.
 *
 * @param all the main one first
 */
public record Languages(List<Strings> all, Strings current) {
    private static final String NAME = "language.name";
    private static final Set<String> RIGHT_TO_LEFT = Set.of(
            "ar", "ckb", "dv", "fa", "he", "iw", "ks", "ps", "sd", "syr", "ug", "ur", "yi", "Arab", "Hebr", "Nkoo",
            "Syrc", "Thaa");

    /** A source's path without its ending, taken apart: {@code spells/glow.fr} is {@code spells/glow} in French. */
    public record Stem(String path, String language) {}

    static Languages of(List<Strings> all) {
        return new Languages(all, all.get(0));
    }

    Languages in(String language) {
        return new Languages(all, all.get(tags().indexOf(language)));
    }

    public List<String> tags() {
        return all.stream().map(Strings::language).toList();
    }

    public String main() {
        return all.get(0).language();
    }

    public String tag() {
        return current.language();
    }

    public boolean isMain() {
        return tag().equals(main());
    }

    /** Where a language's pages are in the site: nothing, or its tag and a slash. */
    public String folder(String language) {
        return language.equals(main()) ? "" : language + "/";
    }

    /** What leads from the root of the current language to the root of the whole site. */
    public String up() {
        return isMain() ? "" : "../";
    }

    public Stem stemOf(String file) {
        int ending = file.lastIndexOf('.');
        String stem = ending > file.lastIndexOf('/') ? file.substring(0, ending) : file;
        int dot = stem.lastIndexOf('.');
        if (all.size() > 1 && dot > stem.lastIndexOf('/') + 1) {
            String suffix = stem.substring(dot + 1).replace('_', '-');
            for (Strings each : all) {
                if (each.language().equalsIgnoreCase(suffix)) {
                    return new Stem(stem.substring(0, dot), each.language());
                }
            }
        }
        return new Stem(stem, main());
    }

    /** The language of the file that something was written in. */
    public String of(Position position) {
        return all.size() == 1 ? main() : stemOf(position.path()).language();
    }

    /** A language's name in itself: from its strings, unless another has the same, or else as Java knows it. */
    public String name(String language) {
        Locale locale = Locale.forLanguageTag(language);
        Strings strings = all.get(tags().indexOf(language));
        List<String> given = all.stream()
                .filter(each -> each.own(NAME))
                .map(each -> each.get(NAME))
                .toList();
        boolean distinct = strings.own(NAME) && Collections.frequency(given, strings.get(NAME)) == 1;
        return distinct ? strings.get(NAME) : Names.capitalise(locale.getDisplayName(locale));
    }

    /** The value of HTML's {@code dir} for a language. */
    public static String direction(String language) {
        Locale locale = Locale.forLanguageTag(language);
        return RIGHT_TO_LEFT.contains(
                        locale.getScript().isEmpty()
                                ? language.split("-", 2)[0].toLowerCase(Locale.ROOT)
                                : locale.getScript())
                ? "rtl"
                : "ltr";
    }

    /** Whether a word is the tag of some language. */
    public static boolean isKnown(String word) {
        return word.matches("[a-z]{2}(?:[-_][A-Za-z]{2,4})?")
                && List.of(Locale.getISOLanguages()).contains(word.substring(0, 2));
    }
}
