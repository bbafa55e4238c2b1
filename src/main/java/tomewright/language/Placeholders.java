package tomewright.language;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import tomewright.problem.Problem;
import tomewright.problem.Problems;

/** Holds the placeholders of a project's strings against those of the English strings that they replace. */
public final class Placeholders {
    private Placeholders() {}

    public static void check(Strings strings, Problems problems) {
        Map<String, Phrase> models = new HashMap<>();
        for (Phrase english : strings.english()) {
            models.merge(english.stem(), english, (first, later) -> isModel(later, first) ? later : first);
        }
        for (Phrase phrase : strings.ownPhrases()) {
            Phrase model = models.get(phrase.stem());
            if (model != null && !phrase.isBuiltIn() && !choosesItsFields(phrase)) {
                compare(phrase, model, problems);
            }
        }
    }

    /** The first file with a string says what it is given, and of plural forms "other" shows the most. */
    private static boolean isModel(Phrase later, Phrase first) {
        return later.key().endsWith(".other")
                && later.position().path().equals(first.position().path());
    }

    private static boolean choosesItsFields(Phrase phrase) {
        return phrase.key().startsWith("subtitle.") || phrase.key().startsWith("summary.");
    }

    private static void compare(Phrase phrase, Phrase model, Problems problems) {
        Set<String> unknown = new TreeSet<>(phrase.placeholders());
        unknown.removeAll(model.placeholders());
        Set<String> lacking = new TreeSet<>(model.placeholders());
        lacking.removeAll(phrase.placeholders());
        if (phrase.isPluralForm()) {
            // A form may spell its count out, as "one entry" does.
            unknown.remove("{count}");
            lacking.removeIf(name -> name.equals("{count}") && !phrase.key().endsWith(".other"));
        }
        if (unknown.isEmpty() && lacking.isEmpty()) {
            return;
        }
        String fault = unknown.isEmpty()
                ? " lacks " + String.join(" and ", lacking)
                : " has " + String.join(" and ", unknown) + ", which nothing fills";
        problems.warning(
                phrase.position(),
                "the string " + Problem.quote(phrase.key()) + fault,
                "Keep the placeholders of the English string, untranslated: " + Problem.quote(model.text()) + ".");
    }
}
