package tomewright.read.directive;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tomewright.kind.Kind;
import tomewright.kind.book.Phrases;
import tomewright.model.Inline;
import tomewright.model.Inline.Style;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Suggestions;
import tomewright.read.format.Reading;
import tomewright.read.format.Tags;

/** Gives each role its meaning. */
public final class Roles {
    private static final Map<String, Style> STYLES = Map.of(
            "emphasis",
            Style.EMPHASIS,
            "dfn",
            Style.EMPHASIS,
            "strong",
            Style.STRONG,
            "sub",
            Style.SUBSCRIPT,
            "subscript",
            Style.SUBSCRIPT,
            "sup",
            Style.SUPERSCRIPT,
            "superscript",
            Style.SUPERSCRIPT,
            "title",
            Style.TITLE,
            "title_reference",
            Style.TITLE,
            "kbd",
            Style.KEY);

    private final Reading reading;
    private final Set<String> declared = new HashSet<>();

    /** {@code Title <target>}, or a target alone, whose title is then empty. */
    public record Titled(String title, String target) {
        public static Titled parse(String text) {
            int open = text.lastIndexOf('<');
            return text.endsWith(">") && open >= 0 && (open == 0 || Character.isWhitespace(text.charAt(open - 1)))
                    ? new Titled(
                            text.substring(0, open).strip(),
                            text.substring(open + 1, text.length() - 1).strip())
                    : new Titled("", text);
        }
    }

    public Roles(Reading reading) {
        this.reading = reading;
    }

    /** Makes known a role that the file defines for its own styling. Its text is shown plain. */
    public void declare(String name) {
        declared.add(Names.identifier(name));
    }

    public List<Inline> read(String role, String content, Position position) {
        String name = Names.identifier(role);
        String text = content.replace('\n', ' ').strip();
        Titled titled = Titled.parse(text);
        List<Inline> label = Inline.text(titled.title());
        Kind kind = reading.kinds().singular(name).orElse(null);
        if (kind != null) {
            return List.of(new Inline.Link(Target.Named.parse(kind.id(), titled.target(), position), label));
        }
        Style style = STYLES.get(name);
        if (style != null) {
            return List.of(new Inline.Styled(style, Inline.text(text)));
        }
        return List.of(
                switch (name) {
                    case "ref" -> new Inline.Link(new Target.Label(titled.target(), position), label);
                    case "doc", "download" -> new Inline.Link(new Target.Written(titled.target(), position), label);
                    case "dice" -> new Tags(reading).roll(titled.target(), titled.title(), position);
                    case "literal", "code", "math" -> new Inline.Code(text);
                    case "abbr" ->
                        Phrases.noted(text)
                                .<Inline>map(noted -> new Inline.Abbreviation(noted.words(), noted.note()))
                                .orElse(new Inline.Text(text));
                    default -> unknown(role, text, position);
                });
    }

    private Inline unknown(String name, String text, Position position) {
        if (!declared.contains(Names.identifier(name))) {
            List<String> known = Stream.of(
                            reading.kinds().ids(), List.of("ref", "doc", "dice"), new TreeSet<>(STYLES.keySet()))
                    .flatMap(Collection::stream)
                    .toList();
            reading.problems()
                    .warning(
                            position,
                            "unknown role " + Problem.quote(name) + "; its text is shown",
                            Suggestions.remedy(name, known));
        }
        return new Inline.Text(text);
    }
}
