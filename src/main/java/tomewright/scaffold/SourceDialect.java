package tomewright.scaffold;

import static java.util.Objects.requireNonNullElse;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tomewright.dice.Formulas;
import tomewright.dice.Notation;
import tomewright.link.Directory;
import tomewright.markdown.Dialect;
import tomewright.markdown.MarkdownLine;
import tomewright.markdown.MarkdownText;
import tomewright.model.Block;
import tomewright.model.Draft;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.PlainText;
import tomewright.model.Target;

/** Markdown as Tomewright reads it, for prose that is not yet linked: tags, and MyST's fences for directives. */
final class SourceDialect implements Dialect {
    private static final Set<String> TITLED = Set.of("admonition", "sidebar", "topic");

    private final Directory directory;
    private final SourceLinks links;
    private final Notation notation;
    private final Predicate<String> isLinkedTo;
    private final Function<Draft, String> inlineEntries;

    /**
     * Begins to write prose.
     *
     * @param isLinkedTo tells which anchors and labels are worth their lines
     * @param inlineEntries gives the fields of one as YAML
     */
    SourceDialect(
            Directory directory,
            Notation notation,
            Predicate<String> isLinkedTo,
            Function<Draft, String> inlineEntries) {
        this.directory = directory;
        this.links = new SourceLinks(directory);
        this.notation = notation;
        this.isLinkedTo = isLinkedTo;
        this.inlineEntries = inlineEntries;
    }

    @Override
    public String reference(Inline reference, MarkdownLine writer) {
        return reference instanceof Inline.Image image
                ? writer.image(image, links.image(image))
                : links.link((Inline.Link) reference, writer);
    }

    /** Dice need a tag only where they would not be found without one. */
    @Override
    public String words(List<Inline> run, MarkdownLine writer) {
        String words = MarkdownLine.wordsOf(run);
        Set<Inline> found = run.size() == 1 && run.get(0) instanceof Inline.Text
                ? Set.of()
                : new HashSet<>(Inline.withRolls(words, notation));
        var text = new StringBuilder();
        var plain = new StringBuilder();
        for (Inline inline : run) {
            String tag = inline instanceof Inline.Roll roll && !found.contains(roll) ? tag(roll) : "";
            if (tag.isEmpty()) {
                plain.append(MarkdownLine.wordsOf(List.of(inline)));
            } else {
                text.append(writer.escape(plain.toString())).append(tag);
                plain.setLength(0);
            }
        }
        return text + writer.escape(plain.toString());
    }

    private String tag(Inline.Roll roll) {
        String text = roll.text();
        if (text.isBlank() || text.matches("(?s).*[|{}].*")) {
            return "";
        }
        boolean itself = notation.parse(text.matches("[-+−] ?\\d+") ? "1d20" + text : text)
                .equals(Optional.of(roll.dice()));
        return itself
                ? "{@dice " + text + "}"
                : Formulas.of(roll.dice())
                        .map(formula -> "{@dice " + formula + "|" + text + "}")
                        .orElse("");
    }

    @Override
    public Optional<String> block(Block block, MarkdownText writer) {
        return Optional.ofNullable(block instanceof Block.Request request ? request(request) : shape(block, writer));
    }

    private @Nullable String shape(Block block, MarkdownText writer) {
        if (block instanceof Block.Anchor anchor) {
            return isLinkedTo.test(anchor.id()) ? "<div id=\"" + Names.slug(anchor.id()) + "\"></div>" : "";
        } else if (block instanceof Block.Rubric rubric) {
            return directive("rubric", writer.line(rubric.content()), "");
        } else if (block instanceof Block.Quote quote && !quote.attribution().isEmpty()) {
            return directive("epigraph", "", writer.attributed(quote));
        } else if (block instanceof Block.Table table && !table.caption().isEmpty()) {
            return directive(
                    "titled-table",
                    writer.line(table.caption()),
                    writer.blocks(List.of(new Block.Table(List.of(), table.head(), table.body()))));
        } else if (block instanceof Block.Division division) {
            return directive("container", String.join(" ", division.classes()), writer.blocks(division.content()));
        } else if (block instanceof Block.Aside aside) {
            boolean ours = TITLED.contains(aside.flavour())
                    || (aside.title().isEmpty() && !aside.flavour().contains("-"));
            return directive(
                    ours ? aside.flavour() : "sidebar",
                    writer.line(aside.title()),
                    option("class", ours ? "" : aside.flavour()) + writer.blocks(aside.content()));
        } else if (block instanceof Block.Figure figure
                && figure.picture().size() == 1
                && figure.picture().get(0) instanceof Inline.Image image) {
            return directive(
                    "figure",
                    links.image(image),
                    option("alt", image.description())
                            + option("width", image.width() > 0 ? image.width() : "")
                            + writer.blocks(figure.caption()));
        }
        return null;
    }

    private String request(Block.Request request) {
        if (request instanceof Block.Label label) {
            return isLinkedTo.test(label.name()) ? "(" + Names.slug(label.name()) + ")=" : "";
        } else if (request instanceof Block.Embed embed) {
            return embed(
                    embed.entry().kind(), embed.entry().name(), embed.entry().source(), embed.collapsed());
        } else if (request instanceof Block.Definition definition) {
            Draft entry = definition.draft();
            return entry.inline()
                    ? directive(entry.kind(), entry.name(), "---\n" + inlineEntries.apply(entry) + "---")
                    : embed(entry.kind(), entry.name(), entry.source(), false);
        } else if (request instanceof Block.Query query) {
            return directive(
                    "list",
                    query.kind(),
                    option("where", query.where())
                            + option("group", query.group())
                            + option("sort", query.sort())
                            + option("columns", query.columns()));
        }
        return toctree((Block.Contents) request);
    }

    private String toctree(Block.Contents contents) {
        String lines = directory.lines(contents).stream()
                .map(line ->
                        PlainText.ofLine(line.label()).replace('\n', ' ') + " <" + destination(line.target()) + ">")
                .collect(Collectors.joining("\n"));
        String options = option("maxdepth", contents.depth() > 0 ? contents.depth() : "")
                + option("hidden", contents.options().contains(Block.Contents.Option.HIDDEN) ? "yes" : "")
                + option("titlesonly", contents.options().contains(Block.Contents.Option.TITLES_ONLY) ? "yes" : "");
        return lines.isEmpty() ? "" : directive("toctree", "", options + lines);
    }

    private static String destination(Target target) {
        return target instanceof Target.Site site ? "/" + site.address() : SourceLinks.url(target);
    }

    private static String embed(@Nullable String kind, String name, @Nullable String source, boolean collapsed) {
        return directive(
                "embed",
                (kind == null ? "" : kind + " ") + name,
                option("source", requireNonNullElse(source, "")) + option("collapsed", collapsed ? "yes" : ""));
    }

    private static String directive(String name, String argument, String body) {
        return MarkdownText.fenced("{" + name + "} " + argument, body.stripTrailing());
    }

    private static String option(String key, Object value) {
        return value.toString().isBlank()
                ? ""
                : ":" + key + ": " + value.toString().replace('\n', ' ').strip() + "\n";
    }
}
