package tomewright.scaffold;

import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.regex.Pattern;
import tomewright.html.Links;
import tomewright.link.Directory;
import tomewright.markdown.MarkdownLine;
import tomewright.model.Draft;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.Target;

/** Links as our own sources write them. A name stays a tag, so it finds what is added later; a path becomes an address. */
final class SourceLinks {
    private static final Pattern NOT_IN_TAG = Pattern.compile("[|{}\\\\]");

    private final Directory directory;

    SourceLinks(Directory directory) {
        this.directory = directory;
    }

    String link(Inline.Link link, MarkdownLine writer) {
        if (link.target() instanceof Target.Named named) {
            return tag(named, link.label(), writer);
        }
        List<Inline> followed = directory.follow(link);
        if (followed.size() != 1 || !(followed.get(0) instanceof Inline.Link found)) {
            return dead(link, writer);
        }
        List<Inline> label = link.label().isEmpty() ? found.label() : link.label();
        Draft entry =
                found.target() instanceof Target.Site site && site.suffix().isEmpty()
                        ? directory.entryAt(site.address()).orElse(null)
                        : null;
        if (entry != null && label.stream().allMatch(Inline.Text.class::isInstance)) {
            var named = new Target.Named(entry.kind(), entry.name(), entry.source(), entry.position());
            // The name may be another's too, and then only the address will do.
            if (directory
                    .follow(new Inline.Link(named, label))
                    .equals(List.of(new Inline.Link(found.target(), label)))) {
                return tag(named, label, writer);
            }
        }
        boolean local =
                link.target() instanceof Target.Written path && path.name().startsWith("#");
        return writer.link(label, local ? ((Target.Written) link.target()).name() : url(found.target()));
    }

    String image(Inline.Image image) {
        return image.source() instanceof Target.Written path
                ? directory.image(path).map(SourceLinks::url).orElse(path.name())
                : url(image.source());
    }

    static String url(Target target) {
        return target instanceof Target.Site site
                ? "/" + Links.encode(site.address()) + site.suffix()
                : ((Target.Web) target).url();
    }

    /** It is kept as it was written, for the author to mend or for a later import to meet. */
    private static String dead(Inline.Link link, MarkdownLine writer) {
        String words = PlainText.ofLine(link.label());
        if (link.target() instanceof Target.Label label
                && !(words + label.name()).contains("`")
                && !words.contains("<")) {
            return "{ref}`" + (words.isEmpty() ? label.name() : words + " <" + label.name() + ">") + "`";
        }
        List<Inline> label =
                link.label().isEmpty() ? Inline.text(((Target.Mention) link.target()).name()) : link.label();
        return link.target() instanceof Target.Written path ? writer.link(label, path.name()) : writer.write(label);
    }

    private static String tag(Target.Named target, List<Inline> label, MarkdownLine writer) {
        if (label.size() == 1 && label.get(0) instanceof Inline.Styled styled) {
            return writer.write(
                    List.of(new Inline.Styled(styled.style(), List.of(new Inline.Link(target, styled.children())))));
        }
        String words = PlainText.ofLine(label).replace('\n', ' ');
        String written = writer.write(label);

        String shown = words.equals(target.name()) ? "" : words;
        String source = requireNonNullElse(target.source(), "");
        if (target.name().isEmpty()
                || NOT_IN_TAG.matcher(target.name() + source + shown).find()) {
            return writer.write(label.isEmpty() ? Inline.text(target.name()) : label);
        } else if (target.kind() == null) {
            return MarkdownLine.spacedAs(written, "[[" + target.name() + (shown.isEmpty() ? "" : "|" + shown) + "]]");
        }
        return MarkdownLine.spacedAs(
                written,
                "{@" + target.kind() + " " + (target.name() + "|" + source + "|" + shown).replaceFirst("\\|+$", "")
                        + "}");
    }
}
