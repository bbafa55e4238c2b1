package tomewright.read.fivetools.copy;

import java.util.Optional;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Limits;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.raw.Data;

/** An author's regular expression, which searches and replaces as JavaScript's do, in a bounded number of steps. */
final class Regex {
    private static final Pattern REFERENCE = Pattern.compile("\\$(?:[$&`']|\\d\\d?|<(\\w+)>)");

    private final Data source;
    private final Budget budget;
    private final Problems problems;
    private @Nullable Pattern pattern;
    private boolean found;
    private int steps;

    /** One that is not valid is sought as plain text, with a warning. */
    Regex(Data source, String flags, Budget budget, Problems problems) {
        this.source = source;
        this.budget = budget;
        this.problems = problems;
        String text = source.excerpt().text();
        if (text.length() > Limits.PATTERN_CHARACTERS) {
            giveUp("is longer than the limit of " + Limits.PATTERN_CHARACTERS + " characters");
            return;
        }
        try {
            pattern = JavaScriptPatterns.compile(text, flags);
        } catch (PatternSyntaxException invalid) {
            problems.warning(
                    source.position(),
                    Problem.quote(text) + " is not a valid regular expression, so it is sought as plain text",
                    "Put two backslashes before each of ( ) [ ] * + ? that stands for itself.");
            pattern = Pattern.compile(text, Pattern.LITERAL | JavaScriptPatterns.flags(flags));
        }
    }

    /** Whether every search so far ran to its end without a match. */
    boolean foundNothing() {
        return !found && pattern != null;
    }

    boolean isIn(String text) {
        return search(text, Matcher::find, false);
    }

    /** Replaces every match; {@code with} may cite it by {@code $&}, {@code $1} and the like. */
    String replace(String text, String with) {
        return search(
                text,
                matcher -> {
                    var result = new StringBuilder();
                    int from = 0;
                    while (matcher.find()) {
                        found = true;
                        budget.add(with.length(), source.position());
                        result.append(text, from, matcher.start());
                        result.append(REFERENCE.matcher(with).replaceAll(reference -> {
                            String cited = cited(reference, matcher, text);
                            budget.add(cited.length(), source.position());
                            return Matcher.quoteReplacement(cited);
                        }));
                        from = matcher.end();
                    }
                    return result.append(text, from, text.length()).toString();
                },
                text);
    }

    private String cited(MatchResult reference, Matcher match, String text) {
        String written = reference.group();
        return switch (written.charAt(1)) {
            case '$' -> "$";
            case '&' -> match.group();
            case '`' -> text.substring(0, match.start());
            case '\'' -> text.substring(match.end());
            case '<' -> named(match, reference.group(1)).orElse(written);
            default -> numbered(match, written);
        };
    }

    private static Optional<String> named(Matcher match, String name) {
        try {
            return Optional.of(orEmpty(match.group(name)));
        } catch (IllegalArgumentException noSuchGroup) {
            return Optional.empty();
        }
    }

    /** With fewer than ten groups, {@code $10} is the first and a zero. */
    private static String numbered(Matcher match, String written) {
        for (int end = written.length(); end > 1; end--) {
            int group = Integer.parseInt(written.substring(1, end));
            if (group >= 1 && group <= match.groupCount()) {
                return orEmpty(match.group(group)) + written.substring(end);
            }
        }
        return written;
    }

    private static String orEmpty(@Nullable String group) {
        return group == null ? "" : group;
    }

    private <T> T search(String text, Function<Matcher, T> action, T otherwise) {
        if (pattern == null) {
            return otherwise;
        }
        int before = steps;
        T result = otherwise;
        try {
            result = action.apply(pattern.matcher(new Metered(text)).useTransparentBounds(true));
        } catch (Exhausted | StackOverflowError tooHard) {
            giveUp("takes too many steps to match");
        }
        budget.look(steps - before, source.position());
        return result;
    }

    private void giveUp(String reason) {
        pattern = null;
        problems.warning(
                source.position(),
                "this regular expression " + reason + ", so it is left out",
                "Make it simpler, and do not repeat a group that has a repetition or a choice in it.");
    }

    private static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    /** Text that counts each look at it. */
    private final class Metered implements CharSequence {
        private final String text;

        Metered(String text) {
            this.text = text;
        }

        @Override
        public char charAt(int index) {
            step();
            return text.charAt(index);
        }

        @Override
        public int length() {
            step();
            return text.length();
        }

        @Override
        public CharSequence subSequence(int start, int end) {
            return text.substring(start, end);
        }

        @Override
        public String toString() {
            return text;
        }

        private void step() {
            if (++steps > Limits.PATTERN_STEPS) {
                throw new Exhausted();
            }
        }
    }
}
