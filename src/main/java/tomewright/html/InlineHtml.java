package tomewright.html;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import tomewright.model.Inline;
import tomewright.model.Target;

/** Writes lines of prose. */
final class InlineHtml {
    static final Map<Inline.Style, String> TAGS = new EnumMap<>(Map.of(
            Inline.Style.EMPHASIS,
            "em",
            Inline.Style.STRONG,
            "strong",
            Inline.Style.UNDERLINE,
            "u",
            Inline.Style.STRIKE,
            "s",
            Inline.Style.SUPERSCRIPT,
            "sup",
            Inline.Style.SUBSCRIPT,
            "sub",
            Inline.Style.HIGHLIGHT,
            "mark",
            Inline.Style.SMALL,
            "small",
            Inline.Style.KEY,
            "kbd",
            Inline.Style.TITLE,
            "cite"));

    private final Links links;
    private final boolean withIds;

    /** Prose that is shown away from its own page has no ids, which could clash with that page's. */
    InlineHtml(Links links, boolean withIds) {
        this.links = links;
        this.withIds = withIds;
    }

    void write(List<Inline> inlines, StringBuilder html) {
        for (Inline inline : inlines) {
            write(inline, html);
        }
    }

    private void write(Inline inline, StringBuilder html) {
        if (inline instanceof Inline.Text text) {
            Html.append(html, text.text());
        } else if (inline instanceof Inline.Roll roll) {
            html.append("<span class=\"roll\" data-dice='")
                    .append(DiceJson.of(roll.dice()))
                    .append("'>");
            Html.append(html, roll.text()).append("</span>");
        } else if (inline instanceof Inline.Styled styled) {
            html.append('<').append(TAGS.get(styled.style())).append('>');
            write(styled.children(), html);
            html.append("</").append(TAGS.get(styled.style())).append('>');
        } else if (inline instanceof Inline.Link link) {
            link(link, html);
        } else if (inline instanceof Inline.Code code) {
            Html.append(html.append("<code>"), code.text()).append("</code>");
        } else if (inline instanceof Inline.Image image) {
            attribute(html.append("<img"), "src", links.to(image.source()));
            attribute(html, "alt", image.description())
                    .append(image.width() > 0 ? " width=\"" + image.width() + "\"" : "")
                    .append(" loading=\"lazy\">");
        } else if (inline instanceof Inline.Abbreviation abbreviation) {
            Html.append(
                            attribute(html.append("<abbr"), "title", abbreviation.meaning())
                                    .append('>'),
                            abbreviation.text())
                    .append("</abbr>");
        } else if (inline instanceof Inline.Anchor anchor) {
            anchor(anchor.id(), html);
        } else {
            html.append("<br>");
        }
    }

    private void link(Inline.Link link, StringBuilder html) {
        String url = links.to(link.target());
        attribute(html.append("<a"), "href", url);
        if (link.target() instanceof Target.Site site && site.entry()) {
            html.append(" class=\"ref\"");
        }
        // A picture without a description would leave its link with no name at all.
        if (link.label().size() == 1
                && link.label().get(0) instanceof Inline.Image image
                && image.description().isEmpty()) {
            attribute(html, "aria-label", url.replaceFirst(".*/(?=.)", ""));
        }
        write(link.label(), html.append('>'));
        html.append("</a>");
    }

    void anchor(String id, StringBuilder html) {
        if (withIds) {
            id(id, html.append("<span")).append("></span>");
        }
    }

    StringBuilder id(String id, StringBuilder html) {
        return withIds ? attribute(html, "id", id) : html;
    }

    static StringBuilder attribute(StringBuilder html, String name, String value) {
        return Html.append(html.append(' ').append(name).append("=\""), value).append('"');
    }
}
