package tomewright.build;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import tomewright.model.Inline;
import tomewright.model.Manuscript;
import tomewright.model.Rewriter;
import tomewright.model.Target;
import tomewright.read.Sources;

/** Finds the paths by which sources show a picture, or link to another file that is no source. */
final class NamedFiles extends Rewriter {
    private final List<Target.Written> found = new ArrayList<>();

    private NamedFiles() {}

    /** Each is decoded, and has no query or fragment. */
    static List<Target.Written> in(Manuscript manuscript) {
        var finder = new NamedFiles();
        manuscript.pages().forEach(page -> page.rewrite(finder));
        manuscript.drafts().forEach(draft -> draft.fields().values().values().forEach(value -> value.rewrite(finder)));
        return List.copyOf(finder.found);
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        if (inline instanceof Inline.Image image) {
            note(image.source());
        } else if (inline instanceof Inline.Link link) {
            note(link.target());
        }
        super.inline(inline, into);
    }

    private void note(Target target) {
        if (target instanceof Target.Written written) {
            String path = decode(written.name().strip().split("[?#]", 2)[0]);
            if (!Sources.isSource(path)) {
                found.add(new Target.Written(path, written.position()));
            }
        }
    }

    private static String decode(String path) {
        try {
            return URLDecoder.decode(path.replace("+", "%2B"), StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return path;
        }
    }
}
