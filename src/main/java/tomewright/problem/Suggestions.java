package tomewright.problem;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Finds the known word that an author probably meant. */
public final class Suggestions {
    private static final int LISTED = 16;

    private Suggestions() {}

    /** The nearest known word, if one is within a slip or two; the first of several that are as near. */
    public static Optional<String> nearest(String word, Iterable<String> known) {
        String typed = word.toLowerCase(Locale.ROOT);
        int allowed = Math.min(3, (typed.length() + 1) / 3);
        String best = null;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - typed.length()) <= allowed) {
                int distance = distance(typed, candidate.toLowerCase(Locale.ROOT), allowed);
                if (distance <= allowed) {
                    best = candidate;
                    allowed = distance - 1;
                }
            }
        }
        return Optional.ofNullable(best);
    }

    /** Asks whether the nearest word was meant, or else gives the other advice. */
    public static String remedy(String word, Iterable<String> known, String otherwise) {
        return nearest(word, known)
                .map(near -> "Did you mean \"" + near + "\"?")
                .orElse(otherwise);
    }

    /** Asks whether the nearest word was meant, or else lists the known ones. */
    public static String remedy(String word, Collection<String> known) {
        String listed = known.stream().limit(LISTED).collect(Collectors.joining(", "));
        return remedy(word, known, "Use one of: " + listed + (known.size() > LISTED ? ", …" : "."));
    }

    /** Edits between two words, with a swap of neighbours as one. Gives up above the bound. */
    private static int distance(String a, String b, int bound) {
        int[] older = new int[b.length() + 1];
        int[] previous = IntStream.rangeClosed(0, b.length()).toArray();
        int[] current = new int[b.length() + 1];
        for (int i = 1; i <= a.length(); i++) {
            int from = Math.max(1, i - bound);
            int to = Math.min(b.length(), i + bound);
            current[from - 1] = from == 1 ? i : bound + 1;
            int least = current[from - 1];
            for (int j = from; j <= to; j++) {
                int cost = previous[j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost = Math.min(cost, Math.min(previous[j], current[j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost = Math.min(cost, older[j - 2] + 1);
                }
                current[j] = cost;
                least = Math.min(least, cost);
            }
            if (least > bound) {
                return least;
            }
            if (to < b.length()) {
                current[to + 1] = bound + 1;
            }
            int[] spare = older;
            older = previous;
            previous = current;
            current = spare;
        }
        return previous[b.length()];
    }
}
