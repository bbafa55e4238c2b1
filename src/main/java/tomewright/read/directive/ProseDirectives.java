package tomewright.read.directive;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.book.Numerals;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.problem.Excerpt;
import tomewright.raw.Node;
import tomewright.read.format.Markup;
import tomewright.read.format.Reading;
import tomewright.read.html.HtmlProse;

/** The directives that shape prose: boxes, pictures, tables and tables of contents. */
final class ProseDirectives {
    private static final List<String> ADMONITIONS = List.of(
            "attention", "caution", "danger", "error", "hint", "important", "note", "seealso", "tip", "warning");

    /** These instruct other tools, or ask for what the theme gives anyway. */
    private static final List<String> SILENT =
            List.of("contents", "highlight", "index", "meta", "sectionauthor", "sectnum");

    private static final List<String> WITHOUT_OPTIONS =
            List.of("rubric", "container", "class", "rst_class", "compound", "epigraph", "highlights", "pull_quote");

    static final List<String> NAMES = Stream.of(
                    ADMONITIONS,
                    SILENT,
                    WITHOUT_OPTIONS,
                    List.of("admonition", "sidebar", "topic", "code", "code_block", "sourcecode", "raw"),
                    List.of("image", "figure", "table", "titled_table", "list_table", "toctree"))
            .flatMap(List::stream)
            .toList();

    private static final Pattern PIXELS = Pattern.compile("(\\d{1,4}) ?(?:px)?");

    private final Reading reading;
    private final Markup markup;

    ProseDirectives(Reading reading, Markup markup) {
        this.reading = reading;
        this.markup = markup;
    }

    /** The directive's blocks, with the label and the classes that any of them may be given. */
    List<Block> read(Directive directive) {
        List<Block> blocks = new ArrayList<>();
        if (!directive.option("name").isBlank()) {
            blocks.add(new Block.Label(directive.option("name").text(), directive.position()));
        }
        String align = directive.option("align").isBlank() ? "" : "align-" + directive.option("align");
        blocks.addAll(Directives.classed(
                directive.option("class") + " " + directive.option("figclass") + " " + align, meaning(directive)));
        return blocks;
    }

    private List<Block> meaning(Directive directive) {
        String name = directive.name();
        if (SILENT.contains(name)) {
            return List.of();
        }
        if (ADMONITIONS.contains(name) || WITHOUT_OPTIONS.contains(name)) {
            directive.expectOptions(reading.problems());
        }
        if (ADMONITIONS.contains(name)) {
            return List.of(new Block.Aside(name, List.of(), markup.blocks(directive.content())));
        }
        return switch (name) {
            case "admonition", "sidebar", "topic" -> List.of(aside(directive));
            case "rubric" -> followedBy(new Block.Rubric(markup.inlines(directive.argument())), directive.body());
            case "container", "class", "rst_class" ->
                Directives.classed(directive.argument().text(), markup.blocks(directive.body()));
            case "compound" -> markup.blocks(directive.content());
            case "epigraph", "highlights", "pull_quote" ->
                List.of(Directives.quote(markup.blocks(directive.content())));
            case "code", "code_block", "sourcecode" -> captioned(literal(directive), directive);
            case "raw" -> raw(directive);
            case "image" -> followedBy(new Block.Figure(picture(directive), List.of()), directive.body());
            case "figure" -> List.of(new Block.Figure(picture(directive), markup.blocks(directive.body())));
            case "table", "titled_table" -> new TableDirectives(reading, markup).table(directive);
            case "list_table" -> new TableDirectives(reading, markup).listTable(directive);
            default -> captioned(contents(directive), directive);
        };
    }

    private Block aside(Directive directive) {
        directive.expectOptions(reading.problems(), "subtitle");
        List<Block> content = new ArrayList<>();
        if (!directive.option("subtitle").isBlank()) {
            content.add(new Block.Rubric(markup.inlines(directive.option("subtitle"))));
        }
        content.addAll(markup.blocks(directive.body()));
        return new Block.Aside(directive.name(), markup.inlines(directive.argument()), List.copyOf(content));
    }

    private static Block literal(Directive directive) {
        return new Block.Literal(
                directive.body().text().replaceFirst("\\A\\n+", "").stripTrailing());
    }

    private List<Block> raw(Directive directive) {
        if (!directive.option("file").isBlank() || !directive.option("url").isBlank()) {
            reading.problems()
                    .warning(
                            directive.position(),
                            "raw content is not read from a file or a URL",
                            "Write it in the directive's body.");
        }
        return directive.argument().text().toLowerCase(Locale.ROOT).contains("html")
                ? new HtmlProse(directive.body(), reading)
                        .addHtml(directive.body().text())
                        .blocks()
                : List.of();
    }

    List<Inline> picture(Directive directive) {
        directive.expectOptions(
                reading.problems(),
                "alt",
                "width",
                "height",
                "scale",
                "align",
                "target",
                "figclass",
                "figwidth",
                "loading");
        Matcher width = PIXELS.matcher(directive.option("width").text());
        var image = new Inline.Image(
                written(directive.argument()),
                new Node.Scalar(directive.option("alt")).flatten(),
                width.matches() ? Integer.parseInt(width.group(1)) : 0);
        return List.of(
                directive.option("target").isBlank()
                        ? image
                        : new Inline.Link(written(directive.option("target")), List.of(image)));
    }

    private static Target.Written written(Excerpt address) {
        return new Target.Written(address.text().replace("\n", "").replace("\\ ", " "), address.start());
    }

    private Block contents(Directive directive) {
        directive.expectOptions(
                reading.problems(),
                "maxdepth",
                "glob",
                "hidden",
                "reversed",
                "titlesonly",
                "caption",
                "numbered",
                "includehidden");
        List<Block.Contents.Item> items = new ArrayList<>();
        for (Excerpt line : directive.content().lines()) {
            if (!line.isBlank()) {
                Roles.Titled item = Roles.Titled.parse(line.text().strip());
                items.add(new Block.Contents.Item(
                        item.title().isEmpty() ? null : item.title(),
                        new Target.Written(item.target(), line.strip().start())));
            }
        }
        Set<Block.Contents.Option> options = Arrays.stream(Block.Contents.Option.values())
                .filter(option -> directive.isOn(Names.identifier(option.name()).replace("_", "")))
                .collect(Collectors.toUnmodifiableSet());
        return new Block.Contents(
                List.copyOf(items),
                options,
                Math.max(
                        0,
                        Numerals.parseWhole(directive.option("maxdepth").text()).orElse(0)));
    }

    private List<Block> captioned(Block block, Directive directive) {
        Excerpt caption = directive.option("caption");
        return caption.isBlank() || directive.isOn("hidden")
                ? List.of(block)
                : List.of(new Block.Rubric(markup.inlines(caption)), block);
    }

    private List<Block> followedBy(Block block, Excerpt text) {
        return Stream.concat(Stream.of(block), markup.blocks(text).stream()).toList();
    }
}
