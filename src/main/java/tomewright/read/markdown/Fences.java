package tomewright.read.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tomewright.problem.Excerpt;
import tomewright.raw.Yaml;
import tomewright.read.directive.Directive;
import tomewright.read.directive.Lines;

/** Fenced blocks, and the work on Markdown's lines that has to step over them. */
final class Fences {
    private static final Pattern DIRECTIVE = Pattern.compile("\\s*\\{([\\w-]+)}");
    private static final Pattern SEPARATOR = Pattern.compile("([ >]*+)(?=.*\\|)(?=.*-)[-|: \\t]++");

    private Fences() {}

    /** The directive that a fence gives, from the rest of its first line and the lines inside it. */
    static Optional<Directive> directive(Excerpt info, List<Excerpt> lines) {
        Matcher name = DIRECTIVE.matcher(info.text());
        if (!name.lookingAt()) {
            return Optional.empty();
        }
        List<Excerpt> content = Lines.dedent(lines);
        int closing = endOfOptionBlock(content);
        Directive directive = Directive.parse(
                name.group(1), info.start(), info.from(name.end()), content.subList(closing + 1, content.size()));
        return Optional.of(
                closing < 0 ? directive : directive.withOptions(options(Excerpt.join(content.subList(0, closing)))));
    }

    /** MyST may give options as YAML between two lines of dashes. This is the index of the second, or −1. */
    private static int endOfOptionBlock(List<Excerpt> lines) {
        return lines.isEmpty() || !isDashes(lines.get(0))
                ? -1
                : IntStream.range(1, lines.size())
                        .filter(at -> isDashes(lines.get(at)))
                        .findFirst()
                        .orElse(-1);
    }

    private static boolean isDashes(Excerpt line) {
        return line.text().stripTrailing().equals("---");
    }

    private static List<Directive.Option> options(Excerpt yaml) {
        return Yaml.parseMapping(yaml, "these options").members().stream()
                .map(member -> Directive.Option.of(member, yaml))
                .toList();
    }

    /** How many backticks or tildes a line begins with. */
    static int length(Excerpt line) {
        String text = line.text();
        int length = 0;
        while (length < text.length()
                && (text.charAt(0) == '`' || text.charAt(0) == '~')
                && text.charAt(length) == text.charAt(0)) {
            length++;
        }
        return length;
    }

    /** The index of the line that closes the fence opening at an index; that index itself if none opens there. */
    static int closing(List<Excerpt> lines, int opening) {
        Excerpt first = lines.get(opening);
        int length = length(first);
        if (length < 3 || (first.text().charAt(0) == '`' && first.text().indexOf('`', length) >= 0)) {
            return opening;
        }
        for (int at = opening + 1; at < lines.size(); at++) {
            Excerpt line = lines.get(at).strip();
            if (length(line) >= length
                    && length(line) == line.length()
                    && line.text().charAt(0) == first.text().charAt(0)) {
                return at;
            }
        }
        return lines.size();
    }

    /** Puts a blank line between prose and a table right below it, which flexmark would take for more of the prose. */
    static Excerpt setTablesApart(Excerpt text) {
        List<Excerpt> lines = text.lines();
        List<Excerpt> bare = lines.stream().map(Excerpt::strip).toList();
        List<Excerpt> spaced = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            Matcher separator =
                    SEPARATOR.matcher(at + 1 < lines.size() ? lines.get(at + 1).text() : "");
            if (at > 0
                    && lines.get(at).text().contains("|")
                    && isProse(lines.get(at - 1))
                    && separator.matches()
                    && !bare.get(at).text().matches("[-*+] .*")) {
                spaced.add(lines.get(at + 1).slice(0, separator.end(1)));
            }
            int next = Math.min(closing(bare, at) + 1, lines.size());
            spaced.addAll(lines.subList(at, next));
            at = next;
        }
        return spaced.size() == lines.size() ? text : Excerpt.join(spaced);
    }

    private static boolean isProse(Excerpt line) {
        return !line.isBlank()
                && !line.text().strip().startsWith("|")
                && !line.text().startsWith("    ");
    }
}
