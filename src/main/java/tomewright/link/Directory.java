package tomewright.link;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tomewright.model.Block;
import tomewright.model.Draft;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Target;

/** Tells where an author's links would lead, for writing sources anew somewhere else. It reports nothing. */
public final class Directory {
    private final Resolver.Context context;
    private final WrittenLinks written;
    private final Map<String, Draft> byAddress = new HashMap<>();

    Directory(Resolver.Context context) {
        this.context = context;
        this.written = new WrittenLinks(context.places(), context.dead(), context.problems());
        for (int number = 0; number < context.catalog().size(); number++) {
            var id = new Entry.Id(number);
            context.places()
                    .entry(id)
                    .ifPresent(place ->
                            byAddress.put(place.address(), context.catalog().draft(id)));
        }
    }

    /** A link with its target found and its words filled in; text, if it leads nowhere. */
    public List<Inline> follow(Inline.Link link) {
        return Resolver.apart(context).inlines(List.of(link));
    }

    public Optional<Target> image(Target.Written path) {
        return written.image(path);
    }

    /** What a table of contents names, in its order. */
    public List<Inline.Link> lines(Block.Contents contents) {
        return context.contents().lines(contents).stream()
                .map(line -> new Inline.Link(line.target(), Inline.text(line.title())))
                .toList();
    }

    public Optional<Draft> entryAt(String address) {
        return Optional.ofNullable(byAddress.get(address));
    }

    /** Whether there is another entry for a copy to start from. */
    public boolean hasOriginal(Draft copy) {
        return copy.original() != null
                && context.catalog()
                        .original(copy.original(), context.catalog().id(copy), other -> true)
                        .isPresent();
    }
}
