package tomewright.read.format;

import java.util.List;
import java.util.Optional;
import tomewright.model.Counterparts;
import tomewright.model.Draft;
import tomewright.model.Manuscript;
import tomewright.model.Page;
import tomewright.raw.Node;

/** What the file that is being translated holds, as far as reading its translation depends on that. */
public final class Original {
    private final List<Draft> entries;
    private final Counterparts counterparts;
    private final List<Page> pages;

    public Original(Manuscript manuscript) {
        this.entries =
                manuscript.drafts().stream().filter(draft -> !draft.inline()).toList();
        this.counterparts = new Counterparts(entries);
        this.pages = manuscript.pages();
    }

    boolean isOneEntry() {
        return pages.isEmpty() && entries.size() == 1;
    }

    boolean hasEntries() {
        return !entries.isEmpty();
    }

    /** The kind of the entry that some fields translate, at a place in their file. */
    Optional<String> kindOf(Node.Mapping fields, int place) {
        return counterparts
                .find(fields.text("slug").orElse(null), fields.text("name").orElse(""), place)
                .or(() -> entries.stream().findFirst())
                .map(Draft::kind);
    }

    Optional<String> title() {
        return pages.stream().findFirst().map(Page::title);
    }
}
