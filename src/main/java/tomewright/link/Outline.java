package tomewright.link;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.PlainText;
import tomewright.model.Rewriter;
import tomewright.model.Value;

/** Gives the headings and anchors of one document ids that are its own, and its headings levels without gaps. */
final class Outline extends Rewriter {
    private final Anchors anchors = new Anchors();
    private final List<Outlined.Label> labels = new ArrayList<>();
    private final List<Block.Label> waiting = new ArrayList<>();
    private final Deque<Integer> openLevels = new ArrayDeque<>();
    private boolean atTop = true;
    private boolean linked = true;

    private Outline() {}

    static Outlined<Page> of(Page page) {
        var outline = new Outline();
        return new Outlined<>(page.rewrite(outline), outline.anchors, outline.labels, outline.linked);
    }

    /** An entry's page has its name as its title, so a heading that repeats it at the top is dropped. */
    static Outlined<Entry> of(Entry entry) {
        var outline = new Outline();
        List<Block> text = entry.text();
        boolean repeatsName = !text.isEmpty()
                && text.get(0) instanceof Block.Heading first
                && Names.key(PlainText.ofLine(first.content())).equals(Names.key(entry.name()));
        Entry untitled = repeatsName ? entry.withText(text.subList(1, text.size())) : entry;
        return new Outlined<>(untitled.rewrite(outline), outline.anchors, outline.labels, outline.linked);
    }

    @Override
    public List<Block> blocks(List<Block> blocks) {
        List<Block> all = new ArrayList<>(super.blocks(blocks));
        placeLabels(null, null, all);
        return List.copyOf(all);
    }

    /** Blocks with headings have the first claim on ids, and the headings inside each count from 1. */
    @Override
    protected List<Value.NamedBlock> named(List<Value.NamedBlock> blocks) {
        List<Value.NamedBlock> placed = blocks.stream()
                .map(block -> block.id() == null ? block : block.withId(anchors.add(block.name())))
                .toList();
        return placed.stream().map(block -> block.withText(textOf(block))).toList();
    }

    private List<Block> textOf(Value.NamedBlock block) {
        if (block.id() == null) {
            return blocks(block.text());
        }
        atTop = false;
        openLevels.clear();
        List<Block> text = blocks(block.text());
        openLevels.clear();
        return text;
    }

    @Override
    protected void block(Block block, List<Block> into) {
        if (block instanceof Block.Label label) {
            waiting.add(label);
        } else if (block instanceof Block.Heading heading) {
            String title = PlainText.ofLine(heading.content());
            String id = anchors.add(title);
            placeLabels(id, title, into);
            into.add(new Block.Heading(depthOf(heading.level()), inlines(heading.content()), id));
            atTop = false;
        } else if (block instanceof Block.Anchor anchor) {
            String id = anchors.add(anchor.id());
            placeLabels(atTop ? null : id, null, into);
            into.add(new Block.Anchor(id));
        } else {
            atTop = false;
            linked &= !(block instanceof Block.Request);
            placeLabels(null, captionOf(block), into);
            Block own = block instanceof Block.Footnote note
                    ? new Block.Footnote(anchors.add(note.id()), note.mark(), note.content())
                    : block;
            into.add(own.rewrite(this));
        }
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        linked &= !(inline instanceof Inline.Link || inline instanceof Inline.Image);
        into.add(
                inline instanceof Inline.Anchor anchor
                        ? new Inline.Anchor(anchors.add(anchor.id()))
                        : inline.rewrite(this));
    }

    /** The labels that were waiting lead to what comes next. Each is an anchor too, for links from outside. */
    private void placeLabels(@Nullable String nextId, @Nullable String title, List<Block> into) {
        for (Block.Label label : waiting) {
            String own = anchors.ids().contains(Names.slug(label.name())) && (nextId != null || atTop)
                    ? null
                    : anchors.add(label.name());
            if (own != null) {
                into.add(new Block.Anchor(own));
            }
            labels.add(new Outlined.Label(label, nextId != null || atTop ? nextId : own, title));
        }
        waiting.clear();
    }

    private static @Nullable String captionOf(Block block) {
        String caption = "";
        if (block instanceof Block.Table table) {
            caption = PlainText.ofLine(table.caption());
        } else if (block instanceof Block.Figure figure && !figure.caption().isEmpty()) {
            caption = PlainText.of(figure.caption().subList(0, 1));
        } else if (block instanceof Block.Rubric rubric) {
            caption = PlainText.ofLine(rubric.content());
        } else if (block instanceof Block.Aside aside) {
            caption = PlainText.ofLine(aside.title());
        } else if (block instanceof Block.Definition entry) {
            caption = entry.draft().name();
        } else if (block instanceof Block.Division division
                && !division.content().isEmpty()) {
            return captionOf(division.content().get(0));
        }
        return caption.isEmpty() ? null : caption;
    }

    private int depthOf(int level) {
        while (!openLevels.isEmpty() && openLevels.peek() >= level) {
            openLevels.pop();
        }
        openLevels.push(level);
        return openLevels.size();
    }
}
