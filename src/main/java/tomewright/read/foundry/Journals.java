package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Target;
import tomewright.raw.Data;

/** A journal as pages: one for its contents, and one for each of its own pages that is not a rule. */
final class Journals {
    static final String FOLDER = "journals/";

    /** The parts of a book, as the system's table of contents orders them. */
    private static final List<String> PARTS = List.of("header", "chapter", "appendix", "special", "");

    /** A page that has moved may hold only the UUID of its successor. */
    private static final Pattern STUB = Pattern.compile("<p>([\\w.-]+\\.JournalEntryPage\\.\\w+)</p>");

    private Journals() {}

    static void convert(Scope scope) {
        Document journal = scope.document();
        List<Document> pages = journal.children().stream()
                .filter(page -> page.kind().isEmpty())
                .toList();
        if (pages.size() == 1 && journal.children().size() == 1) {
            add(scope, journal, scope.of(pages.get(0)).content());
            return;
        }
        List<Block> cover = new ArrayList<>(List.of(listing(pages, scope.packs())));
        List<List<Block>> rules = journal.children().stream()
                .filter(page -> page.kind().isPresent())
                .map(rule -> List.<Block>of(new Block.Paragraph(List.of(scope.link(rule)))))
                .toList();
        if (!rules.isEmpty()) {
            cover.add(new Block.ItemList(Block.Marker.BULLET, 1, rules));
        }
        add(scope, journal, cover);
        pages.forEach(page -> add(scope, page, scope.of(page).content()));
    }

    /** The page that leads to all journals, in the order of their book. */
    static void contents(Packs packs) {
        List<Document> journals = packs.all().stream()
                .filter(document -> document.shape() == Shape.JOURNAL)
                .sorted(Comparator.comparingInt((Document journal) ->
                                PARTS.indexOf(journal.data().text("flags.dnd5e.type")))
                        .thenComparingInt(journal ->
                                journal.data().at("flags.dnd5e.position").integer(0))
                        .thenComparing(journal -> Names.sortKey(journal.name())))
                .toList();
        if (journals.size() > 1) {
            Document first = journals.get(0);
            first.reading()
                    .page(new Page(
                            FOLDER,
                            new Scope(first, packs).words().say("journals"),
                            "",
                            List.of(listing(journals, packs)),
                            first.position()));
        }
    }

    /** The content of one page of a journal. */
    static List<Block> page(Scope scope) {
        Document page = scope.document();
        Data data = page.data();
        Matcher stub = STUB.matcher(page.description().text());
        if (stub.matches() && scope.find(stub.group(1)).isPresent()) {
            return List.of(see(Data.ofText(stub.group(1), page.position()), List.of(), scope));
        }
        List<Block> blocks = new ArrayList<>(
                page.description().text().isEmpty() && data.isOn("text.markdown")
                        ? page.reading()
                                .dataMarkup()
                                .blocks(data.at("text.markdown").excerpt())
                        : scope.prose(page.description()));
        switch (page.type()) {
            case "spells" -> blocks.addAll(SpellLists.ofPage(scope));
            case "class", "subclass" -> blocks.addAll(ofClass(scope));
            case "image" ->
                Pictures.address(data.text("src"))
                        .ifPresent(address -> blocks.add(new Block.Figure(
                                List.of(new Inline.Image(new Target.Written(address, page.position()), page.name(), 0)),
                                scope.prose(data.at("image.caption")))));
            case "pdf", "video" ->
                Pictures.address(data.text("src"))
                        .ifPresent(address -> blocks.add(new Block.Paragraph(List.of(new Inline.Link(
                                new Target.Written(address, page.position()), Inline.text(page.name()))))));
            default -> {}
        }
        return List.copyOf(blocks);
    }

    /** The table and the features are on the page of the class itself. */
    private static List<Block> ofClass(Scope scope) {
        Data system = scope.system();
        List<Block> blocks = new ArrayList<>();
        system.get("item").stream()
                .forEach(item ->
                        blocks.add(see(item, Inline.text(scope.document().name()), scope)));
        Stream.of("additionalHitPoints", "additionalTraits", "additionalEquipment")
                .forEach(part ->
                        blocks.addAll(scope.prose(system.get("description").get(part))));
        if (system.isOn("subclassHeader")) {
            blocks.add(new Block.Heading(2, Inline.text(system.text("subclassHeader"))));
        }
        blocks.addAll(scope.prose(system.at("description.subclass")));
        system.get("subclassItems").stream()
                .forEach(item -> blocks.add(new Block.Paragraph(List.of(scope.link(item)))));
        return blocks;
    }

    private static Block see(Data uuid, List<Inline> label, Scope scope) {
        Inline link = new Links(scope).to(Uuid.parse(uuid.text()), label, uuid.position());
        return new Block.Paragraph(scope.words().line("see", List.of(List.of(link))));
    }

    private static Block listing(List<Document> documents, Packs packs) {
        return new Block.Contents(
                documents.stream()
                        .map(each -> new Block.Contents.Item(
                                null, new Target.Written("/" + packs.address(each), each.position())))
                        .toList(),
                Set.of(Block.Contents.Option.TITLES_ONLY),
                2);
    }

    private static void add(Scope scope, Document document, List<Block> body) {
        document.reading()
                .page(new Page(scope.packs().address(document), document.name(), "", body, document.position()));
    }
}
