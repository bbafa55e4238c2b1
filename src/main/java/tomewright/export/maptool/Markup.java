package tomewright.export.maptool;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.problem.Problems;

/** A built-in piece of HTML with slots such as <code>{{title}}</code>. */
record Markup(String text) {
    private static final Pattern SLOT = Pattern.compile("\\{\\{(\\w+)}}");

    static Markup named(String name) {
        return new Markup(Library.builtIn(name).text(new Problems()).text());
    }

    /** The values are HTML, and are not searched for slots. */
    String fill(Map<String, String> values) {
        return SLOT.matcher(text)
                .replaceAll(slot -> Matcher.quoteReplacement(requireNonNull(values.get(slot.group(1)), slot.group())));
    }
}
