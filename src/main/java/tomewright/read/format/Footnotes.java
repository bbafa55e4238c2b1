package tomewright.read.format;

import java.util.List;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.problem.Position;

/** How a footnote and the marks that lead to it find each other. */
public final class Footnotes {
    private Footnotes() {}

    public static String id(String label) {
        return "note-" + Names.slug(label);
    }

    public static Inline mark(String id, String shown, Position position) {
        var link = new Inline.Link(new Target.Written("#" + id, position), Inline.text("[" + shown + "]"));
        return new Inline.Styled(Inline.Style.SUPERSCRIPT, List.of(link));
    }
}
