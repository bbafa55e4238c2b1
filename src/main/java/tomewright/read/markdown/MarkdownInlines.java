package tomewright.read.markdown;

import static java.util.Objects.requireNonNullElse;

import com.vladsch.flexmark.ast.AutoLink;
import com.vladsch.flexmark.ast.Code;
import com.vladsch.flexmark.ast.Emphasis;
import com.vladsch.flexmark.ast.HardLineBreak;
import com.vladsch.flexmark.ast.HtmlInlineBase;
import com.vladsch.flexmark.ast.HtmlInlineComment;
import com.vladsch.flexmark.ast.Image;
import com.vladsch.flexmark.ast.ImageRef;
import com.vladsch.flexmark.ast.InlineLinkNode;
import com.vladsch.flexmark.ast.MailLink;
import com.vladsch.flexmark.ast.RefNode;
import com.vladsch.flexmark.ast.SoftLineBreak;
import com.vladsch.flexmark.ast.StrongEmphasis;
import com.vladsch.flexmark.ext.footnotes.Footnote;
import com.vladsch.flexmark.ext.gfm.strikethrough.Strikethrough;
import com.vladsch.flexmark.ext.tables.TableCell;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.kind.Kind;
import tomewright.model.Inline;
import tomewright.model.Inline.Style;
import tomewright.model.PlainText;
import tomewright.model.Target;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.read.directive.Roles;
import tomewright.read.format.BareLinks;
import tomewright.read.format.Footnotes;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Reading;
import tomewright.read.format.Tags;
import tomewright.read.html.HtmlProse;

/** Turns flexmark's inline nodes into ours. */
final class MarkdownInlines {
    private static final Pattern TAG_NAME = Pattern.compile("</?([A-Za-z][A-Za-z0-9-]*)");
    private static final Map<Class<?>, Style> STYLES = Map.of(
            Emphasis.class, Style.EMPHASIS, StrongEmphasis.class, Style.STRONG, Strikethrough.class, Style.STRIKE);

    private final Excerpt source;
    private final Markdown markdown;
    private final Reading reading;

    MarkdownInlines(Excerpt source, Markdown markdown, Reading reading) {
        this.source = source;
        this.markdown = markdown;
        this.reading = reading;
    }

    Excerpt excerpt(BasedSequence chars) {
        return source.decoded(chars.getStartOffset(), chars.toString());
    }

    List<Inline> children(Node parent) {
        return reading.nested(position(parent), () -> {
            if (parent.getFirstChildAny(HtmlInlineBase.class) != null) {
                return withHtml(parent);
            }
            var line = new InlineBuilder();
            MarkdownBlocks.each(parent).forEach(child -> line.add(inline(child)));
            return line.build();
        });
    }

    private List<Inline> withHtml(Node parent) {
        Excerpt whole = excerpt(parent.getChildChars());
        Set<String> closed = MarkdownBlocks.each(parent)
                .filter(child ->
                        child instanceof HtmlInlineBase && child.getChars().startsWith("</"))
                .map(MarkdownInlines::tagName)
                .collect(Collectors.toSet());
        var html = new HtmlProse(whole, reading);
        MarkdownBlocks.each(parent).forEach(child -> {
            String name = child instanceof HtmlInlineBase ? tagName(child) : "";
            if (HtmlProse.isAllowed(name) || (HtmlProse.isDropped(name) && closed.contains(name))) {
                html.addHtml(child.getChars());
            } else {
                html.addInlines(inline(child));
            }
        });
        return html.inlines();
    }

    private static String tagName(Node tag) {
        Matcher name = TAG_NAME.matcher(tag.getChars());
        return name.lookingAt() ? name.group(1).toLowerCase(Locale.ROOT) : "";
    }

    private List<Inline> inline(Node node) {
        Style style = STYLES.get(node.getClass());
        if (style != null) {
            return List.of(new Inline.Styled(style, children(node)));
        } else if (node instanceof SoftLineBreak) {
            return Inline.text(" ");
        } else if (node instanceof HardLineBreak) {
            return List.of(new Inline.LineBreak());
        } else if (node instanceof Code code) {
            return List.of(code(code));
        } else if (node instanceof Bracketed) {
            return bracketed(excerpt(node.getChars()));
        } else if (node instanceof InlineLinkNode link) {
            return link(node, link.getUrl().unescape(), node instanceof Image);
        } else if (node instanceof RefNode link) {
            return reference(link);
        } else if (node instanceof AutoLink link) {
            return List.of(BareLinks.link(link.getText().toString(), position(node)));
        } else if (node instanceof MailLink link) {
            return List.of(new Inline.Link(
                    new Target.Written("mailto:" + link.getText(), position(node)),
                    Inline.text(link.getText().toString())));
        } else if (node instanceof Footnote mark) {
            String label = mark.getText().toString();
            return markdown.definition(document -> mark.getReferenceNode(document))
                    .map(note -> List.of(Footnotes.mark(Footnotes.id(label), label, position(node))))
                    .orElseGet(() -> withTags(node.getChars()));
        }
        return node instanceof HtmlInlineComment
                ? List.of()
                : BareLinks.text(node.getChars().unescape(), position(node));
    }

    private List<Inline> link(Node node, String address, boolean image) {
        var target = new Target.Written(address, position(node));
        return List.of(
                image
                        ? new Inline.Image(target, PlainText.ofLine(children(node)), 0)
                        : new Inline.Link(target, children(node)));
    }

    /** Brackets that no definition gives an address are just brackets. */
    private List<Inline> reference(RefNode link) {
        return markdown.definition(document -> link.getReferenceNode(document))
                .map(definition -> link(link, definition.getUrl().unescape(), link instanceof ImageRef))
                .orElseGet(() -> asWritten(link));
    }

    /** What flexmark took for a link, with its brackets. */
    private List<Inline> asWritten(RefNode link) {
        if (!link.hasChildren()) {
            return withTags(link.getChars());
        }
        return new InlineBuilder()
                .add(link.getChars().prefixOf(link.getChildChars()).unescape())
                .add(children(link))
                .add(withTags(link.getChars().suffixOf(link.getChildChars())))
                .build();
    }

    private List<Inline> withTags(BasedSequence unread) {
        return new Tags(reading).text(source.decoded(unread.getStartOffset(), unread.unescape()));
    }

    /** In a table even code has its pipes escaped. */
    private static Inline code(Code code) {
        String text = code.getText().toString().replace('\n', ' ').strip();
        return new Inline.Code(code.getAncestorOfType(TableCell.class) == null ? text : text.replace("\\|", "|"));
    }

    private List<Inline> bracketed(Excerpt text) {
        if (text.text().startsWith(Tags.OPENING)) {
            return new Tags(reading).tag(text);
        }
        Matcher role = Bracketed.ROLE.matcher(text.text());
        if (role.matches()) {
            return new Roles(reading).read(role.group(1), role.group(2), text.start());
        }
        Matcher picture = Bracketed.PICTURE.matcher(text.text());
        if (picture.matches()) {
            return List.of(picture(picture.group(1), requireNonNullElse(picture.group(2), ""), text.start()));
        }
        String[] parts = text.text()
                .substring(text.text().indexOf("[[") + 2, text.length() - 2)
                .replace("\\|", "|")
                .replace('\n', ' ')
                .split("\\|", 2);
        int colon = parts[0].indexOf(':');
        Optional<Kind> kind = colon < 0 ? Optional.empty() : reading.kinds().singular(parts[0].substring(0, colon));
        String name = parts[0].substring(kind.isPresent() ? colon + 1 : 0).strip();
        var target = new Target.Named(kind.map(Kind::id).orElse(null), name, null, text.start());
        return List.of(new Inline.Link(target, Inline.text(parts.length > 1 ? parts[1].strip() : "")));
    }

    /** As in Obsidian, a width or a description may follow the path. */
    private static Inline picture(String path, String detail, Position position) {
        boolean width = detail.matches("\\d{1,5}");
        return new Inline.Image(
                new Target.Written(path, position),
                width || detail.isBlank() ? path : detail,
                width ? Integer.parseInt(detail) : 0);
    }

    private Position position(Node node) {
        return source.at(node.getStartOffset());
    }
}
