package tomewright.read.markdown;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tomewright.kind.Kind;
import tomewright.problem.Excerpt;
import tomewright.problem.Problem;
import tomewright.raw.Node;
import tomewright.read.format.Format;
import tomewright.read.format.Reading;

/** A Markdown file, which its front matter makes an entry or a page. */
public final class MarkdownFormat implements Format {
    private static final List<String> PAGE_KEYS =
            List.of("title", "description", "name", "kind", "tags", "aliases", "image", "slug");

    @Override
    public void read(Excerpt text, Reading reading) {
        FrontMatter file = FrontMatter.split(text, reading.problems());
        Node.Mapping fields = file.fields();
        boolean entry = !reading.isIndex()
                && !reading.translatesPage()
                && (reading.translatesOneEntry()
                        || fields.get("kind").isPresent()
                        || fields.get("name").isPresent());
        Optional<Kind> kind = entry ? reading.kindOf(fields) : Optional.empty();
        var markdown = new Markdown(reading);
        if (kind.isPresent()) {
            List<Node.Member> members = new ArrayList<>(fields.members());
            if (!file.body().isBlank()) {
                members.add(new Node.Member(Kind.TEXT, file.body().start(), new Node.Scalar(file.body())));
            }
            reading.entry(kind.get(), new Node.Mapping(members, fields.position()), markdown, false);
            return;
        }
        warnIfMeantAsEntry(fields, reading);
        String title = fields.text("title").or(() -> fields.text("name")).orElse(null);
        reading.page(title, fields.text("description").orElse(""), markdown.blocks(file.body()), text.start());
    }

    /** Other tools keep keys of their own in front matter, so only an entry's fields are worth a warning. */
    private static void warnIfMeantAsEntry(Node.Mapping fields, Reading reading) {
        fields.filled().stream()
                .filter(member -> !PAGE_KEYS.contains(member.id())
                        && !member.id().equals("weight")
                        && !member.id().equals("type"))
                .filter(member -> reading.kinds().all().stream().anyMatch(kind -> kind.accepts(member.id())))
                .findFirst()
                .ifPresent(
                        member -> reading.problems()
                                .warning(
                                        member.position(),
                                        "this file is a page, so its field " + Problem.quote(member.key())
                                                + " is not used",
                                        reading.isIndex()
                                                ? "An index file is always a page. Rename it to make it an entry."
                                                : "To make it an entry, give it a \"name\", and a \"kind\" or a folder such as spells/."));
    }
}
