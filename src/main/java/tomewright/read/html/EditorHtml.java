package tomewright.read.html;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.jsoup.nodes.Entities;
import org.jsoup.nodes.Node;
import org.jsoup.nodes.TextNode;
import org.jsoup.select.NodeVisitor;
import tomewright.model.Names;

/** HTML from another tool's editor. It is read as a browser reads it, and what prose cannot hold is left out quietly. */
public final class EditorHtml {
    /** What the tool means by its markup. */
    public interface Dialect {
        /** The element of ours that one with these classes stands for, or else its own name. */
        String element(String name, Set<String> classes, boolean first);

        /** The title of what {@link #element} has made a {@code details}. */
        String summary();

        /** Where an image is in the project, if it is to be shown. */
        Optional<String> image(String path);

        /** Adds a run of text to the prose, with whatever commands it holds. */
        void text(String text);
    }

    /** The name for an element that is left out with all that it holds. */
    public static final String NOTHING = "template";

    private static final Set<String> VOID = Set.of("br", "hr", "img", "col", "wbr");
    private static final List<String> ATTRIBUTES =
            List.of("id", "href", "src", "alt", "title", "width", "colspan", "rowspan", "align", "start", "type");

    private EditorHtml() {}

    public static void read(String html, Dialect dialect, HtmlProse into) {
        Element body = Jsoup.parseBodyFragment(html).body();
        body.getAllElements().forEach(element -> tidy(element, dialect));
        body.traverse(new NodeVisitor() {
            @Override
            public void head(Node node, int depth) {
                if (node instanceof TextNode text) {
                    dialect.text(text.getWholeText());
                } else if (HtmlProse.isAllowed(node.normalName())) {
                    into.addHtml(openingTag(node));
                }
            }

            @Override
            public void tail(Node node, int depth) {
                if (HtmlProse.isAllowed(node.normalName()) && !VOID.contains(node.normalName())) {
                    into.addHtml("</" + node.normalName() + ">");
                }
            }
        });
    }

    public static String escape(String text) {
        return Entities.escape(text).replace("\"", "&quot;");
    }

    private static void tidy(Element element, Dialect dialect) {
        String name =
                dialect.element(element.normalName(), element.classNames(), element.previousElementSibling() == null);
        if (HtmlProse.isDropped(name)) {
            element.remove();
        } else if (name.equals("img")) {
            dialect.image(element.attr("src")).ifPresentOrElse(path -> element.attr("src", path), element::remove);
        } else if (!element.nameIs(name) && element.hasText()) {
            element.tagName(name);
            if (name.equals("details")) {
                element.prependElement("summary").text(dialect.summary());
            }
        } else if (element.hasAttr("data-anchor") && !Names.slug(element.text()).equals(element.attr("data-anchor"))) {
            element.id(element.attr("data-anchor"));
        }
    }

    private static String openingTag(Node element) {
        var tag = new StringBuilder("<").append(element.normalName());
        for (String name : ATTRIBUTES) {
            if (element.hasAttr(name)) {
                tag.append(' ')
                        .append(name)
                        .append("=\"")
                        .append(escape(element.attr(name)))
                        .append('"');
            }
        }
        return tag.append('>').toString();
    }
}
