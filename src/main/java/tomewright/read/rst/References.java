package tomewright.read.rst;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.kind.book.Phrases;
import tomewright.model.Inline;
import tomewright.model.Target;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.read.directive.Directive;
import tomewright.read.directive.Roles;
import tomewright.read.format.Footnotes;

/** Inline markup that stands for something defined elsewhere in the file. */
final class References {
    private static final Pattern CODE_POINT =
            Pattern.compile("(?i)(?:0x|x|\\\\x|u\\+?|\\\\u|&#x)([0-9a-f]{1,6});?|(\\d{1,7})");

    private final Rst rst;

    References(Rst rst) {
        this.rst = rst;
    }

    /** A reference in backquotes, which may bring its own address: {@code text <address>}. */
    List<Inline> phrase(String content, boolean anonymous, Position position) {
        Roles.Titled titled = Roles.Titled.parse(content);
        if (titled.target().equals(content)) {
            String name = InlineParser.unescape(content);
            return named(name, Inline.text(name), anonymous, position);
        }
        if (!anonymous) {
            rst.definitions().define(titled.title(), titled.target());
        }
        String address = rst.definitions().follow(titled.target());
        return link(
                address,
                Inline.text(titled.title().isEmpty() ? address : InlineParser.unescape(titled.title())),
                position);
    }

    List<Inline> named(String name, List<Inline> label, boolean anonymous, Position position) {
        Optional<String> address = anonymous
                ? rst.definitions().nextAnonymous()
                : Optional.of(rst.definitions().address(name));
        return address.map(found -> link(found, label, position))
                .orElseGet(() ->
                        missing("this link has no address", "Add a line \"__ ADDRESS\" below it.", label, position));
    }

    private static List<Inline> link(String address, List<Inline> label, Position position) {
        boolean mail = address.matches("[^\\s:/@#]+@[^\\s:/@]+");
        return List.of(new Inline.Link(new Target.Written(mail ? "mailto:" + address : address, position), label));
    }

    List<Inline> footnote(String label, Position position) {
        return rst.definitions()
                .nextMark(label)
                .map(note -> List.of(Footnotes.mark(note.id(), note.mark(), position)))
                .orElseGet(() -> missing(
                        "there is no footnote [" + label + "]",
                        "Add it, as in \".. [" + label + "] Its text.\"",
                        Inline.text("[" + label + "]"),
                        position));
    }

    List<Inline> substitution(String name, Position position) {
        Directive directive = rst.definitions()
                .substitution(name, position)
                .flatMap(References::directive)
                .orElse(null);
        List<Inline> asWritten = Inline.text("|" + name + "|");
        if (directive == null) {
            return missing(
                    "there is no substitution " + Problem.quote(name),
                    "Define it, as in \".. |" + name + "| replace:: Its text\".",
                    asWritten,
                    position);
        }
        return rst.reading().nested(position, () -> switch (directive.name()) {
            case "replace" -> rst.inlines(directive.content().strip());
            case "image" -> rst.directives().picture(directive);
            case "unicode" -> Inline.text(characters(directive.content().text()));
            default ->
                missing(
                        "a substitution cannot be a " + Problem.quote(directive.name()),
                        "Use replace, image or unicode.",
                        asWritten,
                        position);
        });
    }

    private static Optional<Directive> directive(List<Excerpt> lines) {
        return ExplicitMarkup.directive(
                lines.get(0).isBlank() && lines.size() > 1 ? lines.subList(1, lines.size()) : lines);
    }

    /** Character codes and plain words, up to a comment. */
    private static String characters(String codes) {
        var text = new StringBuilder();
        for (String word : Phrases.split(codes.replaceFirst("(?s)\\s\\.\\.\\s.*", ""), " \n")) {
            Matcher code = CODE_POINT.matcher(word);
            int c = !code.matches()
                    ? -1
                    : code.group(1) != null ? Integer.parseInt(code.group(1), 16) : Integer.parseInt(word);
            text.append(Character.isValidCodePoint(c) ? Character.toString(c) : word);
        }
        return text.toString();
    }

    private List<Inline> missing(String message, String remedy, List<Inline> shown, Position position) {
        rst.reading().problems().warning(position, message, remedy);
        return shown;
    }
}
