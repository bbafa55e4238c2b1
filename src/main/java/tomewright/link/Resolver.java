package tomewright.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Kinds;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.PlainText;
import tomewright.model.Rewriter;
import tomewright.model.Source;
import tomewright.model.Target;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;

/** Links the prose of one document: mentions become links and requests become blocks. */
final class Resolver extends Rewriter {
    /** What all documents are linked against. */
    record Context(
            Catalog catalog,
            Places places,
            Listings listings,
            TablesOfContents contents,
            DeadReferences dead,
            Kinds kinds,
            Set<Entry.Id> unsound,
            Problems problems) {}

    private final Context context;
    private final WrittenLinks written;
    private final @Nullable Place current;
    private final @Nullable Source source;
    private final Set<String> referred = new HashSet<>();
    private final List<Resolved.Embed> embeds = new ArrayList<>();

    /** Inside a link nothing else is a link or a roll. */
    private boolean inLink;

    private Resolver(Context context, @Nullable Place current, @Nullable Source source) {
        this.context = context;
        this.written = new WrittenLinks(context.places(), context.dead(), context.problems());
        this.current = current;
        this.source = source;
    }

    /** For prose that is in no document. */
    static Resolver apart(Context context) {
        return new Resolver(context, null, null);
    }

    static Resolved<Entry> entry(Outlined<Entry> outlined, Context context) {
        Entry entry = outlined.document();
        if (outlined.linked()) {
            return new Resolved<>(entry, Set.of(), List.of());
        }
        var resolver = new Resolver(context, context.places().entry(entry.id()).orElse(null), entry.source());
        return new Resolved<>(entry.rewrite(resolver), resolver.referred, resolver.embeds);
    }

    static Resolved<Page> page(Outlined<Page> outlined, Context context) {
        Page page = outlined.document();
        var resolver = new Resolver(context, context.places().at(page.address()).orElse(null), null);
        return new Resolved<>(page.rewrite(resolver), resolver.referred, resolver.embeds);
    }

    @Override
    protected void block(Block block, List<Block> into) {
        if (block instanceof Block.Definition definition) {
            into.add(show(
                    context.catalog().id(definition.draft()),
                    false,
                    definition.draft().position()));
        } else if (block instanceof Block.Embed embed) {
            into.add(embed(embed));
        } else if (block instanceof Block.Query query) {
            try {
                into.add(context.listings().query(query, context.problems()));
            } catch (Rejection rejection) {
                context.problems().add(rejection.problem());
            }
        } else if (block instanceof Block.Figure figure) {
            into.add(withoutEcho((Block.Figure) figure.rewrite(this)));
        } else if (block instanceof Block.Contents contents) {
            into.addAll(context.contents().show(contents));
        } else {
            into.add(block.rewrite(this));
        }
    }

    /** A missing picture shows its description, which its caption may say already. */
    private static Block withoutEcho(Block.Figure figure) {
        String description = PlainText.ofLine(figure.picture());
        return !description.isEmpty() && PlainText.of(figure.caption()).startsWith(description)
                ? new Block.Figure(List.of(), figure.caption())
                : figure;
    }

    private Block embed(Block.Embed embed) {
        Optional<Entry.Id> found = find(embed.entry());
        if (found.isEmpty()) {
            context.dead().add(embed.entry());
            return Block.Paragraph.of(embed.entry().name());
        }

        return show(found.get(), embed.collapsed(), embed.entry().position());
    }

    private Block show(Entry.Id id, boolean collapsed, Position position) {
        if (context.unsound().contains(id)) {
            return Block.Paragraph.of(context.catalog().draft(id).name());
        }
        context.places().entry(id).ifPresent(place -> referred.add(place.address()));
        embeds.add(new Resolved.Embed(id, position));
        return new Block.Embedded(id, collapsed);
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        if (inline instanceof Inline.Roll roll && inLink) {
            into.add(new Inline.Text(roll.text()));
        } else if (inline instanceof Inline.Link link && link.target() instanceof Target.Mention mention) {
            addLink(mention, link.label(), into);
        } else if (inline instanceof Inline.Image image && image.source() instanceof Target.Written path) {
            written.image(path)
                    .ifPresentOrElse(
                            found -> into.add(new Inline.Image(found, image.description(), image.width())),
                            () -> into.addAll(Inline.text(image.description())));
        } else {
            into.add(inline.rewrite(this));
        }
    }

    private void addLink(Target.Mention mention, List<Inline> label, List<Inline> into) {
        boolean nested = inLink;
        Optional<WrittenLinks.Found> found = nested ? Optional.empty() : follow(mention);
        inLink = true;
        boolean justTheName = mention instanceof Target.Named && label.equals(Inline.text(mention.name()));
        List<Inline> shown = label.isEmpty() || justTheName
                ? Inline.text(found.map(WrittenLinks.Found::title).orElse(mention.name()))
                : inlines(label);
        inLink = nested;
        if (found.isEmpty() || shown.isEmpty()) {
            into.addAll(shown);
            return;
        }
        if (found.get().target() instanceof Target.Site site && site.entry()) {
            referred.add(site.address());
        }
        into.add(new Inline.Link(found.get().target(), shown));
    }

    private Optional<WrittenLinks.Found> follow(Target.Mention mention) {
        if (mention instanceof Target.Named named) {
            return named(named);
        }
        if (mention instanceof Target.Filtered list) {
            return context.places()
                    .list(context.kinds().get(list.kind()).address())
                    .map(place -> new WrittenLinks.Found(
                            new Target.Site(place.address(), list.query(), false), place.title()));
        }
        return mention instanceof Target.Written path ? written.link(path, current) : labelled(mention);
    }

    /** A name may have a # of its own, so it is read as {@code Name#Heading} only if nothing has the whole of it. */
    private Optional<WrittenLinks.Found> named(Target.Named named) {
        if (exists(named)) {
            return placeOf(named)
                    .map(place -> new WrittenLinks.Found(
                            place.target(),
                            find(named)
                                    .map(id -> context.catalog().shownName(id, named.name()))
                                    .orElseGet(() -> context.places().shownTitle(place, named.name()))));
        }
        int mark = named.name().lastIndexOf('#');
        String heading = named.name().substring(mark + 1).strip();
        if (mark == 0 && !heading.isEmpty()) {
            return written.local(heading, named.position(), current);
        }
        var document = new Target.Named(
                named.kind(), named.name().substring(0, Math.max(0, mark)), named.source(), named.position());
        if (mark <= 0 || !exists(document)) {
            context.dead().add(named);
            return Optional.empty();
        }
        return placeOf(document)
                .map(place -> new WrittenLinks.Found(written.heading(place, heading, named.position()), named.name()));
    }

    /** An entry with an error exists but has no place, so it is not reported again where it is mentioned. */
    private boolean exists(Target.Named named) {
        return find(named).isPresent() || page(named).isPresent();
    }

    private Optional<Place> placeOf(Target.Named named) {
        return find(named).map(context.places()::entry).orElseGet(() -> page(named));
    }

    private Optional<Place> page(Target.Named named) {
        return named.kind() == null ? context.places().titled(named.name()) : Optional.empty();
    }

    private Optional<Entry.Id> find(Target.Named named) {
        return context.catalog().find(named, source);
    }

    private Optional<WrittenLinks.Found> labelled(Target.Mention label) {
        List<Places.Labelled> found = context.places().labelled(label.name());
        if (found.isEmpty()) {
            context.dead()
                    .add(
                            label.position(),
                            "there is no label " + Problem.quote(label.name()),
                            label.name(),
                            context.places()::labelNames,
                            DeadReferences.SHOWN_AS_TEXT);
        } else if (found.size() > 1) {
            context.problems()
                    .warning(
                            found.get(1).position(),
                            "the label " + Problem.quote(Names.key(label.name())) + " is also at "
                                    + found.get(0).position() + ", where references to it lead",
                            "Rename one of the two.");
        }
        return found.stream().findFirst().map(first -> new WrittenLinks.Found(first.target(), first.title()));
    }
}
