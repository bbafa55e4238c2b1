package tomewright.read.foundry;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/**
 * A document as it is being read.
 *
 * @param embedders the documents whose embeds have led to it, the outermost first
 */
record Scope(Document document, Packs packs, List<Document> embedders) {
    Scope(Document document, Packs packs) {
        this(document, packs, List.of());
    }

    Scope of(Document other) {
        return new Scope(other, packs, embedders);
    }

    Scope embedding(Document other) {
        return new Scope(
                other,
                packs,
                Stream.concat(embedders.stream(), Stream.of(document)).toList());
    }

    /** Whether it is shown inside another document's text or in a stat block. */
    boolean isInset() {
        return !embedders.isEmpty() || (document.shape() == Shape.ITEM && document.isEmbedded());
    }

    Data system() {
        return document.system();
    }

    Words words() {
        return new Words(document.reading().strings(), "foundry");
    }

    List<Block> prose(Data html) {
        return html.text().isEmpty() ? List.of() : new Prose(this, html.excerpt()).blocks();
    }

    /** What the document has to say, without its name and its numbers. */
    List<Block> content() {
        return switch (document.shape()) {
            case PAGE -> Journals.page(this);
            case TABLE -> RollTables.blocks(this);
            default -> prose(document.description());
        };
    }

    Optional<Document> find(String uuid) {
        return packs.find(Uuid.parse(uuid), document);
    }

    Inline link(Document to) {
        return new Links(this).to(to, "", List.of(), document.position());
    }

    /** A link to what a UUID in the data names. */
    Inline link(Data uuid) {
        return new Links(this).to(Uuid.parse(uuid.text()), List.of(), uuid.position());
    }

    void warn(Position position, String message, String remedy) {
        document.reading().problems().warning(position, message, remedy);
    }
}
