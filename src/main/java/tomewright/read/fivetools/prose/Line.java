package tomewright.read.fivetools.prose;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.read.format.InlineBuilder;
import tomewright.read.html.HtmlProse;

/** Reads one string: text with tags in it, and sometimes HTML. */
final class Line {
    private static final String OPENING = "{@";
    private static final Pattern HTML = Pattern.compile("</?([a-zA-Z][a-zA-Z0-9]*+)[^<>]*+>");
    private static final Pattern BOLD = Pattern.compile("\\*\\*([^*]++)\\*\\*");

    private final Scope scope;
    private final Tags tags;

    Line(Scope scope) {
        this.scope = scope;
        this.tags = new Tags(scope, this);
    }

    List<Inline> read(Excerpt text) {
        Excerpt written = withoutStars(text);
        var line = new InlineBuilder();
        if (!hasHtml(written.text())) {
            split(written, words -> line.add(HtmlProse.decoded(words)), line::add);
            return line.build();
        }
        var html = new HtmlProse(written, scope.reading());
        split(written, html::addHtml, html::addInlines);
        return html.inlines();
    }

    private void split(Excerpt written, Consumer<String> texts, Consumer<List<Inline>> meanings) {
        String text = written.text();
        int from = 0;
        for (int start = text.indexOf(OPENING); start >= 0; start = text.indexOf(OPENING, from)) {
            texts.accept(text.substring(from, start));
            int close = closing(text, start);
            if (close == text.length()) {
                scope.warn(written.at(start), "this tag is never closed, so it ends with its text", "End it with }.");
            }
            Excerpt tag = written.slice(start + OPENING.length(), close);
            meanings.accept(scope.reading().nested(tag.start(), () -> tags.read(tag)));
            from = Math.min(close + 1, text.length());
        }
        texts.accept(text.substring(from));
    }

    private static int closing(String text, int start) {
        int depth = 0;
        for (int at = start; at < text.length(); at++) {
            depth += text.startsWith(OPENING, at) ? 1 : text.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at;
            }
        }
        return text.length();
    }

    /** Text that was pasted from Markdown often keeps its stars. */
    private static Excerpt withoutStars(Excerpt written) {
        Matcher bold = BOLD.matcher(written.text());
        return written.text().contains("**") && bold.find()
                ? Excerpt.madeAt(written.start(), bold.replaceAll("{@b $1}"))
                : written;
    }

    private static boolean hasHtml(String text) {
        return text.indexOf('<') >= 0
                && HTML.matcher(text)
                        .results()
                        .map(tag -> tag.group(1).toLowerCase(Locale.ROOT))
                        .anyMatch(name -> HtmlProse.isAllowed(name) || HtmlProse.isDropped(name));
    }
}
