package tomewright.read.html;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Comment;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.parser.Parser;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Inline.Style;
import tomewright.model.PlainText;
import tomewright.model.Target;
import tomewright.problem.Excerpt;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Reading;
import tomewright.read.format.Tags;

/** One stretch of HTML, which may have prose that is already read between its tags. */
public final class HtmlProse {
    private static final String SLOT = "tomewright-slot:";

    private static final Map<String, Style> STYLES = Map.ofEntries(
            Map.entry("em", Style.EMPHASIS),
            Map.entry("i", Style.EMPHASIS),
            Map.entry("var", Style.EMPHASIS),
            Map.entry("dfn", Style.EMPHASIS),
            Map.entry("strong", Style.STRONG),
            Map.entry("b", Style.STRONG),
            Map.entry("u", Style.UNDERLINE),
            Map.entry("ins", Style.UNDERLINE),
            Map.entry("s", Style.STRIKE),
            Map.entry("del", Style.STRIKE),
            Map.entry("strike", Style.STRIKE),
            Map.entry("sup", Style.SUPERSCRIPT),
            Map.entry("sub", Style.SUBSCRIPT),
            Map.entry("mark", Style.HIGHLIGHT),
            Map.entry("small", Style.SMALL),
            Map.entry("kbd", Style.KEY),
            Map.entry("cite", Style.TITLE));
    private static final Set<String> OTHER_INLINES =
            Set.of("a", "abbr", "big", "br", "code", "font", "img", "nobr", "q", "samp", "span", "time", "tt", "wbr");

    /** Elements whose content is not prose. Any other unknown element gives way to its content. */
    private static final Set<String> DROPPED = Set.of(
            "script",
            "style",
            "iframe",
            "object",
            "svg",
            "template",
            "textarea",
            "title",
            "noscript",
            "noembed",
            "noframes",
            "xmp",
            "plaintext");

    private static final Pattern REFERENCE = Pattern.compile("&#?\\w{1,32}+;");
    private static final String END = SLOT + "end";

    /** What takes in all that follows it, unless it is closed. */
    private static final Pattern ENCLOSURE = Pattern.compile("(?i)<!--|<(?:" + String.join("|", DROPPED) + ")\\b");

    /** Words with an entity in them are never found, and each such search reads the whole source. */
    private static final int MOST_MISSES = 100;

    private final Excerpt source;
    private final Reading reading;
    private final StringBuilder html = new StringBuilder();
    private final Map<String, List<Block>> blockSlots = new HashMap<>();
    private final Map<String, List<Inline>> inlineSlots = new HashMap<>();
    private int lastFound;
    private int misses;

    /** The source is what problems are located in. */
    public HtmlProse(Excerpt source, Reading reading) {
        this.source = source;
        this.reading = reading;
    }

    /** Whether a word in angle brackets is a tag to act on, and not an author's placeholder such as {@code <name>}. */
    public static boolean isAllowed(String name) {
        return STYLES.containsKey(name) || OTHER_INLINES.contains(name) || HtmlBlocks.NAMES.contains(name);
    }

    public static boolean isDropped(String name) {
        return DROPPED.contains(name);
    }

    /** The text that a browser shows for words with character references. One that lacks its semicolon stays. */
    public static String decoded(String text) {
        return text.indexOf('&') < 0
                ? text
                : REFERENCE
                        .matcher(text)
                        .replaceAll(found -> Matcher.quoteReplacement(Parser.unescapeEntities(found.group(), true)));
    }

    public HtmlProse addHtml(CharSequence markup) {
        html.append(markup);
        return this;
    }

    public void addBlocks(List<Block> blocks) {
        blockSlots.put(slot(), blocks);
    }

    public void addInlines(List<Inline> inlines) {
        inlineSlots.put(slot(), inlines);
    }

    public List<Block> blocks() {
        return blocks(parse());
    }

    public List<Inline> inlines() {
        return inlines(parse());
    }

    /** A comment holds the place, since HTML allows one anywhere. */
    private String slot() {
        String name = SLOT + (blockSlots.size() + inlineSlots.size());
        html.append("<!--").append(name).append("-->");
        return name;
    }

    private Element parse() {
        Element body = Jsoup.parseBodyFragment(html + "<!--" + END + "-->").body();
        if (body.nodeStream(Comment.class).noneMatch(HtmlProse::isVisibleEnd)) {
            int opening = ENCLOSURE
                    .matcher(source.text())
                    .results()
                    .mapToInt(MatchResult::start)
                    .max()
                    .orElse(0);
            reading.problems()
                    .error(
                            source.at(opening),
                            "this HTML is never closed, so the text after it would be lost",
                            "Close the comment, the element or the quote. To show a < as it is, write &lt;.");
        }
        return body;
    }

    private static boolean isVisibleEnd(Comment comment) {
        return comment.getData().equals(END)
                && Stream.iterate(comment.parentNode(), Objects::nonNull, Node::parentNode)
                        .noneMatch(parent -> DROPPED.contains(parent.normalName()));
    }

    List<Block> blocks(Element parent) {
        return reading.nested(source.start(), () -> {
            List<Block> blocks = new ArrayList<>();
            var line = new InlineBuilder();
            for (Node child : parent.childNodes()) {
                List<Block> own = asBlocks(child);
                if (own == null) {
                    line.add(inline(child));
                } else {
                    addParagraph(line.build(), blocks);
                    line = new InlineBuilder();
                    blocks.addAll(own);
                }
            }
            addParagraph(line.build(), blocks);
            return List.copyOf(blocks);
        });
    }

    /** Null for a node that belongs in a line. */
    private @Nullable List<Block> asBlocks(Node node) {
        if (node instanceof Comment comment) {
            return blockSlots.remove(comment.getData());
        }
        if (!(node instanceof Element element) || DROPPED.contains(element.normalName())) {
            return null;
        }
        if (HtmlBlocks.NAMES.contains(element.normalName())) {
            return new HtmlBlocks(this).read(element);
        }
        if (!isAllowed(element.normalName())) {
            warnOf(element, "its text is kept");
            return blocks(element);
        }
        return element.stream().anyMatch(this::holdsBlocks) ? blocks(element) : null;
    }

    private boolean holdsBlocks(Element element) {
        return element.childNodes().stream()
                .anyMatch(child -> child instanceof Comment slot && blockSlots.containsKey(slot.getData()));
    }

    private static void addParagraph(List<Inline> line, List<Block> into) {
        if (!line.stream()
                .allMatch(inline ->
                        inline instanceof Inline.Text text && text.text().isBlank())) {
            into.add(new Block.Paragraph(line));
        }
    }

    List<Inline> inlines(Element parent) {
        return reading.nested(source.start(), () -> {
            var line = new InlineBuilder();
            parent.childNodes().forEach(child -> line.add(inline(child)));
            return line.build();
        });
    }

    private List<Inline> inline(Node node) {
        if (node instanceof TextNode text) {
            String words = text.text();
            return words.contains(Tags.OPENING)
                    ? new Tags(reading).text(source.decoded(find(words.strip()), words))
                    : Inline.text(words);
        }
        if (node instanceof Comment comment) {
            List<Block> blocks = blockSlots.remove(comment.getData());
            return blocks != null
                    ? inOneLine(blocks)
                    : requireNonNullElse(inlineSlots.remove(comment.getData()), List.of());
        }
        return node instanceof Element element ? inline(element) : List.of();
    }

    /** Blocks inside an element that holds only a line, such as a heading or a figure. */
    private static List<Inline> inOneLine(List<Block> blocks) {
        var line = new InlineBuilder();
        for (Block block : blocks) {
            line.add(
                            block instanceof Block.Paragraph paragraph
                                    ? paragraph.content()
                                    : Inline.text(PlainText.of(List.of(block))))
                    .add(' ');
        }
        return line.build();
    }

    /** The text of an element with its own spacing, and that of the prose between its tags. */
    String preformatted(Element element) {
        return element.nodeStream()
                .map(node -> node instanceof TextNode text
                        ? text.getWholeText()
                        : node.nameIs("br") ? "\n" : node instanceof Comment ? wordsOf(node) : "")
                .collect(Collectors.joining())
                .stripTrailing();
    }

    private String wordsOf(Node slot) {
        List<Block> blocks = asBlocks(slot);
        return blocks == null ? PlainText.ofLine(inline(slot)) : PlainText.of(blocks) + "\n";
    }

    private List<Inline> inline(Element element) {
        String name = element.normalName();
        if (DROPPED.contains(name)) {
            warnOf(element, "it is left out");
            return List.of();
        }
        List<Inline> content = inlines(element);
        Style style = STYLES.get(name);
        if (style != null) {
            return List.of(new Inline.Styled(style, content));
        }
        return switch (name) {
            case "br" -> List.of(new Inline.LineBreak());
            case "code", "samp", "tt" -> List.of(new Inline.Code(PlainText.ofLine(content)));
            case "abbr" -> List.of(new Inline.Abbreviation(PlainText.ofLine(content), element.attr("title")));
            case "q" -> new InlineBuilder().add('“').add(content).add('”').build();
            case "img" ->
                List.of(new Inline.Image(
                        written(element.attr("src")), element.attr("alt"), HtmlBlocks.number(element, "width", 0)));
            case "a", "span" -> anchored(element, content);
            default ->
                HtmlBlocks.NAMES.contains(name)
                        ? new InlineBuilder().add(content).add(' ').build()
                        : content;
        };
    }

    private List<Inline> anchored(Element element, List<Inline> content) {
        var line = new InlineBuilder();
        String id = element.hasAttr("id") ? element.id() : element.attr("name");
        if (!id.isEmpty()) {
            line.add(new Inline.Anchor(id));
        }
        return (element.hasAttr("href")
                        ? line.add(new Inline.Link(written(element.attr("href")), content))
                        : line.add(content))
                .build();
    }

    private Target written(String address) {
        return new Target.Written(address, source.at(find(address)));
    }

    private void warnOf(Element element, String outcome) {
        reading.problems()
                .warning(
                        source.at(find("<" + element.normalName())),
                        "the HTML element <" + element.normalName() + "> is not allowed in prose; " + outcome,
                        "Use HTML for formatting only. To show a < as it is, write &lt;.");
    }

    /** Where some words were written, as nearly as can be told. They are mostly asked for in their order. */
    private int find(String words) {
        if (misses > MOST_MISSES) {
            return lastFound;
        }
        int found = source.text().indexOf(words, lastFound);
        misses += found < 0 ? 1 : 0;
        lastFound = found < 0 ? lastFound : found;
        return found < 0 ? Math.max(0, source.text().indexOf(words)) : found;
    }
}
