package tomewright.export;

import java.util.ArrayList;
import java.util.List;
import tomewright.language.Strings;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.Source;

/** Whose work a volume holds, and on what terms. */
public final class Credits {
    private final Volume volume;
    private final Strings strings;

    Credits(Volume volume) {
        this.volume = volume;
        this.strings = volume.project().strings();
    }

    public String title() {
        return strings.get("sources.title");
    }

    /** Each source under a heading, with its authors, licence and attribution. */
    public List<Block> prose() {
        List<Block> blocks = new ArrayList<>();
        for (Source source : volume.sources()) {
            blocks.add(new Block.Heading(1, Inline.text(source.name()), source.slug()));
            blocks.addAll(fact("authors", String.join(strings.comma(), source.authors())));
            blocks.addAll(fact("version", source.version()));
            blocks.addAll(fact("license", source.license()));
            blocks.addAll(fact("url", source.url()));
            source.attribution()
                    .lines()
                    .filter(line -> !line.isBlank())
                    .forEach(line -> blocks.add(Block.Paragraph.of(line.strip())));
        }
        return blocks.isEmpty() ? List.of(Block.Paragraph.of(strings.get("sources.none"))) : blocks;
    }

    /** The title and the prose, as a text file. */
    public String text() {
        return title() + "\n\n" + PlainText.of(prose()) + "\n";
    }

    private List<Block> fact(String key, String value) {
        return value.isEmpty()
                ? List.of()
                : List.of(new Block.Paragraph(Layouts.labelled(strings.get("sources." + key), Inline.text(value))));
    }
}
