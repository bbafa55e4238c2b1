package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.dice.DiceSum;
import tomewright.kind.book.Numerals;
import tomewright.read.format.Words;

/** A roll formula with its {@code @variables} filled in and its arithmetic done: {@code 1d6 + @mod + 1} is {@code 1d6 + 3}. */
record Formula(String text) {
    private static final int LONGEST = 500;
    private static final Pattern VARIABLE = Pattern.compile("@([a-zA-Z][\\w.-]*\\w)");
    private static final Pattern FLAVOR = Pattern.compile("\\[[^\\[\\]]*+]|#.*");
    private static final Pattern CALL = Pattern.compile("(floor|ceil|round|abs|min|max)?\\(([-+*/., \\d]++)\\)");
    private static final Pattern FACTOR = Pattern.compile("\\G *([*/]?)([-+ ]*+)(\\d++(?:\\.\\d++)?) *");

    /** A variable without a value stays as it is. */
    static Formula of(String written, Function<String, Optional<String>> variables) {
        if (written.length() > LONGEST) {
            return new Formula(written);
        }
        String text = VARIABLE.matcher(FLAVOR.matcher(written).replaceAll(""))
                .replaceAll(variable -> Matcher.quoteReplacement(variables
                        .apply(variable.group(1))
                        .filter(value -> value.length() < LONGEST)
                        .orElse(variable.group().replace('-', '_'))));
        for (String before = ""; !text.equals(before) && text.length() <= LONGEST; ) {
            before = text;
            text = CALL.matcher(text).replaceAll(Formula::call);
        }
        return new Formula(sum(text));
    }

    OptionalDouble number() {
        return arithmetic(text);
    }

    /** Nothing counts as 0, and so does what is not a number. */
    int integer() {
        return (int) number().orElse(0);
    }

    /** Empty unless it is plain dice and a constant. */
    Optional<Long> average() {
        return DiceSum.parse(text).map(DiceSum::average);
    }

    /** With words for the variables that only a character could fill. */
    String worded(Words words) {
        return VARIABLE.matcher(text)
                .replaceAll(variable -> Matcher.quoteReplacement(wordsFor(variable.group(1), words)));
    }

    static String wordsFor(String path, Words words) {
        List<String> parts = List.of(path.split("\\.", -1));
        if (parts.size() == 3
                && parts.get(0).equals("abilities")
                && parts.get(2).equals("mod")) {
            return words.say("variable.ability", words.ability(parts.get(1)));
        }
        if (parts.size() == 3 && parts.get(0).equals("classes")) {
            return words.say("variable.class", Words.spelled(parts.get(1)));
        }
        String last = parts.get(parts.size() > 2 && parts.get(0).equals("scale") ? 2 : parts.size() - 1);
        return words.find("variable." + path.replace('.', '_')).orElse(Words.spelled(last));
    }

    private static String call(MatchResult call) {
        List<OptionalDouble> arguments = Arrays.stream(call.group(2).split(",", -1))
                .map(Formula::arithmetic)
                .toList();
        if (arguments.stream().anyMatch(OptionalDouble::isEmpty)) {
            return call.group();
        }
        var values = arguments.stream().mapToDouble(OptionalDouble::getAsDouble).summaryStatistics();
        return Numerals.plain(
                switch (String.valueOf(call.group(1))) {
                    case "floor" -> Math.floor(values.getMax());
                    case "ceil" -> Math.ceil(values.getMax());
                    case "round" -> Math.floor(values.getMax() + 0.5);
                    case "abs" -> Math.abs(values.getMax());
                    case "min" -> values.getMin();
                    default -> values.getMax();
                });
    }

    /** The terms that are not numbers in their order, and then the total of those that are. */
    private static String sum(String text) {
        var rest = new StringBuilder();
        double constant = 0;
        for (String term : terms(text)) {
            OptionalDouble number = arithmetic(term);
            String bare = term.replaceFirst("^[-+ ]+", "").strip();
            if (number.isPresent()) {
                constant += number.getAsDouble();
            } else if (!bare.isEmpty()) {
                rest.append(term.stripLeading().startsWith("-") ? " - " : " + ").append(bare);
            }
        }
        if (constant != 0 || (rest.isEmpty() && !text.isBlank())) {
            rest.append(constant < 0 ? " - " : " + ").append(Numerals.plain(Math.abs(constant)));
        }
        return rest.isEmpty() ? "" : (rest.charAt(1) == '-' ? "-" : "") + rest.substring(3);
    }

    /** Cuts before each sign that is outside brackets and follows a value. */
    private static List<String> terms(String text) {
        List<String> terms = new ArrayList<>();
        int depth = 0;
        int from = 0;
        boolean afterValue = false;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            depth += c == '(' ? 1 : c == ')' ? -1 : 0;
            if (depth == 0 && afterValue && (c == '+' || c == '-')) {
                terms.add(text.substring(from, i));
                from = i;
            }
            afterValue = c == ' ' ? afterValue : "+-*/".indexOf(c) < 0;
        }
        terms.add(text.substring(from));
        return terms;
    }

    /** Works out numbers joined by {@code + - * /}. */
    private static OptionalDouble arithmetic(String text) {
        double total = 0;
        double term = 0;
        int end = 0;
        for (Matcher factor = FACTOR.matcher(text); factor.find(); end = factor.end()) {
            boolean negative =
                    factor.group(2).chars().filter(sign -> sign == '-').count() % 2 == 1;
            double value = Double.parseDouble(factor.group(3)) * (negative ? -1 : 1);
            total += factor.group(1).isEmpty() ? term : 0;
            term = factor.group(1).isEmpty() ? value : factor.group(1).equals("*") ? term * value : term / value;
        }
        boolean sound = end > 0 && end == text.length() && Math.abs(total + term) < Integer.MAX_VALUE;
        return sound ? OptionalDouble.of(total + term) : OptionalDouble.empty();
    }
}
