package tomewright.read.fivetools.prose;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.Target;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Suggestions;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.format.InlineBuilder;
import tomewright.read.html.HtmlProse;

/** Gives each tag its meaning. Colours, fonts and preset looks are the theme's to decide, so those keep just their text. */
final class Tags {
    private static final Map<String, Inline.Style> STYLES = new HashMap<>();
    private static final Set<String> LOOKS = Set.of(
            "color",
            "font",
            "style",
            "comic",
            "comicH1",
            "comicH2",
            "comicH3",
            "comicH4",
            "comicNote",
            "c",
            "center",
            "loader",
            "5etoolsImg",
            "5etoolsAudio");
    private static final Pattern SCHEME = Pattern.compile("[a-zA-Z][a-zA-Z+.-]*:(?!\\d).*");

    static {
        style(Inline.Style.STRONG, "b", "bold");
        style(Inline.Style.EMPHASIS, "i", "italic", "note");
        style(Inline.Style.UNDERLINE, "u", "underline", "u2", "underlineDouble");
        style(Inline.Style.STRIKE, "s", "strike", "s2", "strikeDouble");
        style(Inline.Style.SUPERSCRIPT, "sup");
        style(Inline.Style.SUBSCRIPT, "sub");
        style(Inline.Style.KEY, "kbd");
    }

    private final Scope scope;
    private final Line line;
    private final RuleTags rules;
    private final References references;

    Tags(Scope scope, Line line) {
        this.scope = scope;
        this.line = line;
        this.rules = new RuleTags(scope.words(), line);
        this.references = new References(scope);
    }

    private static void style(Inline.Style style, String... names) {
        Arrays.stream(names).forEach(name -> STYLES.put(name, style));
    }

    /** A tag without its braces and its at sign. */
    List<Inline> read(Excerpt tag) {
        int gap = 0;
        while (gap < tag.length() && tag.text().charAt(gap) > ' ' && tag.text().charAt(gap) != '\u00a0') {
            gap++;
        }
        String name = tag.text().substring(0, gap);
        Excerpt content = tag.from(gap + 1);
        if (STYLES.containsKey(name)) {
            return styled(STYLES.get(name), line.read(content));
        }
        Uid slots = Uid.of(content);
        return Optional.ofNullable(formatting(name, slots))
                .or(() -> rules.read(name, slots))
                .or(() -> references.read(name, slots).map(this::link))
                .orElseGet(() -> unknown(name, slots, tag.start()));
    }

    private @Nullable List<Inline> formatting(String name, Uid slots) {
        return switch (name) {
            case "highlight" -> styled(Inline.Style.HIGHLIGHT, line.read(slots.first(0)));
            case "code" ->
                List.of(new Inline.Code(slots.slots().stream()
                        .map(Excerpt::text)
                        .map(HtmlProse::decoded)
                        .collect(Collectors.joining("|"))));
            case "tip", "help" -> List.of(new Inline.Abbreviation(plain(slots.first(0)), plain(slots.first(1))));
            case "footnote" -> withRemark(line.read(slots.first(0)), line.read(slots.first(1)));
            case "homebrew" ->
                withRemark(
                        slots.get(0).isEmpty() ? Inline.text(scope.words().say("removed")) : line.read(slots.first(0)),
                        styled(Inline.Style.STRIKE, line.read(slots.first(1))));
            case "link" -> {
                String url = slots.get(1, slots.get(0));
                var target =
                        new Target.Written(SCHEME.matcher(url).matches() ? url : "http://" + url, slots.position());
                yield List.of(new Inline.Link(target, line.read(slots.first(0))));
            }
            default -> LOOKS.contains(name) ? line.read(slots.first(0)) : null;
        };
    }

    private List<Inline> link(References.Reference reference) {
        List<Inline> label =
                new InlineBuilder().add(line.read(reference.label())).build();
        return reference.target() == null ? label : List.of(new Inline.Link(reference.target(), label));
    }

    private List<Inline> unknown(String name, Uid slots, Position position) {
        List<String> known = Stream.of(
                        STYLES.keySet().stream(),
                        RuleTags.COMMON.stream(),
                        Property.all().stream().map(Property::tag))
                .flatMap(names -> names)
                .sorted()
                .toList();
        scope.warn(
                position,
                "unknown tag " + Problem.quote(name) + "; its text is shown",
                Suggestions.remedy(name, known, "Check its name, and that a space follows it."));
        // Without its space, as in {@dice1d6}, all of a tag's text is taken for its name.
        return slots.get(0).isEmpty() ? Inline.text(name) : line.read(slots.first(0));
    }

    /** A note that 5etools shows on hovering stands in the text, where a phone and paper have it too. */
    private static List<Inline> withRemark(List<Inline> text, List<Inline> remark) {
        List<Inline> bracketed =
                new InlineBuilder().add(" (").add(remark).add(")").build();
        return remark.isEmpty()
                ? text
                : new InlineBuilder()
                        .add(text)
                        .add(styled(Inline.Style.SMALL, bracketed))
                        .build();
    }

    private String plain(Excerpt text) {
        return PlainText.ofLine(line.read(text));
    }

    static List<Inline> styled(Inline.Style style, List<Inline> children) {
        return children.isEmpty() ? children : List.of(new Inline.Styled(style, children));
    }
}
