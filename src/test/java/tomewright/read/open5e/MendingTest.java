package tomewright.read.open5e;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import tomewright.problem.Excerpt;

class MendingTest {
    private static String mended(String text) {
        return Mending.of(Excerpt.ofFile("a.json", text)).text();
    }

    @Test
    void escapedLineFeedsAreLineFeeds() {
        assertThat(mended("One.\\n\\nTwo.\r\n\r\nThree.")).isEqualTo("One.\n\nTwo.\n\nThree.");
    }

    @Test
    void aLineThatBeginsAnewIsAParagraphAndAWrappedOneIsNot() {
        assertThat(mended("It casts:\nAt will: mist\n1/day: fog"))
                .isEqualTo("It casts:\n\nAt will: mist\n\n1/day: fog");
        assertThat(mended("It makes a\nWisdom check.")).isEqualTo("It makes a\nWisdom check.");
    }

    @Test
    void headingsAndLabelsGetTheirSpace() {
        assertThat(mended("###Mud\n\nWet.## Sand\n\n**Dry:**yes"))
                .isEqualTo("### Mud\n\nWet.\n\n## Sand\n\n**Dry:** yes");
    }

    @Test
    void aTableOnOneLineGetsItsRows() {
        assertThat(mended("Roll. | d2 | Find | |---|---| | 1 | Eel | | 2 | Boot | Then rest."))
                .isEqualTo("Roll. \n\n| d2 | Find |\n|---|---|\n| 1 | Eel |\n| 2 | Boot |\n\nThen rest.");
    }

    @Test
    void aSoundTableStaysAsItIs() {
        String table = "| A | B |\n| --- | --- |\n| | x |\n| y \\| z | |";
        assertThat(mended(table)).isEqualTo(table);
    }

    @Test
    void theRemainsOfATagGiveWayToItsWords() {
        assertThat(mended("It has Cover|XPHB|Half Cover here.")).isEqualTo("It has Half Cover here.");
    }
}
