package tomewright.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Titles that a book sets in bold at the start of a paragraph. */
public final class RunIns {
    private RunIns() {}

    /** The text with a title before the words of its first paragraph, or above it if it begins otherwise. */
    public static List<Block> titled(List<Inline> title, List<Block> text) {
        if (title.isEmpty()) {
            return text;
        }
        List<Inline> line = new ArrayList<>(List.of(new Inline.Styled(Inline.Style.STRONG, title)));
        List<Block> rest = text;
        if (!text.isEmpty() && text.get(0) instanceof Block.Paragraph first) {
            line.add(new Inline.Text(" "));
            line.addAll(first.content());
            rest = text.subList(1, text.size());
        }
        return Stream.concat(Stream.of(new Block.Paragraph(List.copyOf(line))), rest.stream())
                .toList();
    }
}
