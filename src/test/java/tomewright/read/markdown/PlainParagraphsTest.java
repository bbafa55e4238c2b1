package tomewright.read.markdown;

import static org.assertj.core.api.Assertions.assertThat;

import com.vladsch.flexmark.util.ast.Node;
import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.model.Block;
import tomewright.read.Scraps;

class PlainParagraphsTest {
    @Property(seed = "21", tries = 1_000)
    void agreesWithFlexmark(@ForAll("prose") String text) {
        List<Block> quick = PlainParagraphs.read(text);

        if (quick != null) {
            List<Node> slow = MarkdownBlocks.each(Flexmark.parse(text)).toList();
            assertThat(slow).allMatch(block -> block.getNodeName().equals("Paragraph"));
            assertThat(quick)
                    .isEqualTo(slow.stream().map(PlainParagraphsTest::paragraph).toList());
        }
    }

    @Provide
    Arbitrary<String> prose() {
        return Scraps.of(
                8, "tar", "Rope", "é", "\nand", "\n\nSo", " a", "\n", " ", "1.", "2", ")", "•", "\"", "-", "=", "#",
                "!", "(", ":", "+");
    }

    @Test
    void readsParagraphs() {
        assertThat(PlainParagraphs.read("Tar and\nrope.\n\n\nNails.\n"))
                .containsExactly(Block.Paragraph.of("Tar and rope."), Block.Paragraph.of("Nails."));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a *b*", "1. a", "a\n===", "a  \nb", "see https://example.org", "    a"})
    void leavesMarkupToFlexmark(String text) {
        assertThat(PlainParagraphs.read(text)).isNull();
    }

    /** Any markup shows as its name, and so equals no plain paragraph. */
    private static Block paragraph(Node block) {
        return Block.Paragraph.of(MarkdownBlocks.each(block)
                .map(inline -> switch (inline.getNodeName()) {
                    case "Text" -> inline.getChars().toString();
                    case "SoftLineBreak" -> " ";
                    default -> inline.getNodeName();
                })
                .collect(Collectors.joining()));
    }
}
