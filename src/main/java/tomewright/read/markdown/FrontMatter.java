package tomewright.read.markdown;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Node;
import tomewright.raw.Yaml;

/** A Markdown text in two parts: the YAML between two lines of dashes at its top, if any, and the rest. */
record FrontMatter(Node.Mapping fields, Excerpt body) {
    private static final Pattern OPENING = Pattern.compile("\\s*+-{3,}+\\h*+\\n");
    private static final Pattern CLOSING = Pattern.compile("(?md)^(?:-{3,}+|\\.{3})\\h*+$");
    private static final Pattern KEY = Pattern.compile("\\s*+(?:[\\w -]{1,40}:(?:\\s|$)|\\{)");

    static FrontMatter split(Excerpt text, Problems problems) {
        Matcher opening = OPENING.matcher(text.text());
        if (opening.lookingAt()) {
            int start = opening.end();
            int end = closing(text.text(), start);
            boolean keyed =
                    KEY.matcher(text.text()).region(start, text.length()).lookingAt();
            if (end >= 0 && (keyed || !text.text().startsWith("\n", start))) {
                int after = text.text().indexOf('\n', end);
                return new FrontMatter(
                        Yaml.parseMapping(text.slice(start, end), "front matter", problems),
                        text.from(after < 0 ? text.length() : after + 1));
            }
            if (keyed) {
                throw new Rejection(
                        text.strip().start(),
                        "this front matter is never closed",
                        "Add a line of three dashes (---) after its last field.");
            }
        }
        return new FrontMatter(new Node.Mapping(List.of(), text.start()), text);
    }

    /** The start of the first closing line from an offset on, or −1. */
    private static int closing(String text, int from) {
        Matcher closing = CLOSING.matcher(text);
        for (int line = from; line > 0 && line < text.length(); line = text.indexOf('\n', line) + 1) {
            if (closing.region(line, text.length()).lookingAt()) {
                return line;
            }
        }
        return -1;
    }
}
