package tomewright.scaffold;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tomewright.link.Directory;
import tomewright.model.Inline;
import tomewright.model.Manuscript;
import tomewright.model.Rewriter;
import tomewright.model.Target;
import tomewright.model.Value;

/** Finds the places inside documents that some link leads to. */
final class Fragments extends Rewriter {
    private final Directory directory;
    private final Set<String> found = new HashSet<>();

    Fragments(Directory directory) {
        this.directory = directory;
    }

    /** Their ids. A repeated name is numbered, and its earlier bearers keep that number right. */
    Set<String> in(Manuscript manuscript) {
        manuscript.drafts().forEach(draft -> new Value.Parts(draft.fields().values()).rewrite(this));
        manuscript.pages().forEach(page -> page.rewrite(this));
        return found;
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        if (inline instanceof Inline.Link link) {
            for (Inline followed : directory.follow(link)) {
                if (followed instanceof Inline.Link to
                        && to.target() instanceof Target.Site site
                        && site.suffix().startsWith("#")) {
                    found.add(site.suffix().substring(1));
                    found.add(site.suffix().substring(1).replaceFirst("-\\d+$", ""));
                }
            }
        }
        super.inline(inline, into);
    }
}
