package tomewright.link;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import tomewright.kind.Completion;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Collation;
import tomewright.model.Block;
import tomewright.model.Draft;
import tomewright.model.Entry;
import tomewright.model.Manuscript;
import tomewright.model.Page;
import tomewright.model.Value;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Languages;
import tomewright.project.Project;

/** Links a manuscript, one step after another. Entries with errors are checked like the rest, but get no page. */
public final class Linker {
    private final Project project;
    private final Translations.Version version;
    private final Manuscript manuscript;
    private final LinkCache.OneLanguage cache;
    private final Problems problems;
    private final SourceTable sources;
    private final Leniency leniency;
    private final Catalog catalog;
    private final Set<Entry.Id> unsound = ConcurrentHashMap.newKeySet();

    private Linker(Project project, Translations.Version version, LinkCache.OneLanguage cache, Problems problems) {
        this.project = project;
        this.version = version;
        this.manuscript = version.manuscript();
        this.cache = cache;
        this.problems = problems;
        this.sources = new SourceTable(project.settings().sources(), manuscript);
        this.leniency = new Leniency(manuscript, problems);
        this.catalog = new Catalog(version, sources, project);
    }

    /** A compendium for each language. A further one adds only the problems that are in its own files. */
    public static List<Compendium> link(Project project, Manuscript manuscript, LinkCache cache, Problems problems) {
        var translations = new Translations(project, manuscript, problems);
        Languages languages = project.languages();
        List<Compendium> compendia = new ArrayList<>();
        for (String language : languages.tags()) {
            var found = new Problems();
            compendia.add(
                    new Linker(project.in(language), translations.in(language), cache.in(language), found).link());
            found.toList().stream()
                    .filter(problem -> language.equals(languages.main())
                            || language.equals(
                                    languages.stemOf(problem.location().path()).language()))
                    .forEach(problems::add);
        }
        return List.copyOf(compendia);
    }

    /** Where links lead in the main language. */
    public static Directory directory(Project project, Manuscript manuscript) {
        var unheard = new Problems();
        String main = project.languages().main();
        Translations.Version version = new Translations(project, manuscript, unheard).in(main);
        return new Directory(new Linker(project, version, new LinkCache().in(main), unheard)
                .place()
                .context());
    }

    /** Everything has its address and its anchors, and nothing is linked yet. */
    private record Placed(
            List<Shelf> shelves, List<Outlined<Entry>> entries, List<Outlined<Page>> pages, Resolver.Context context) {}

    private Placed place() {
        List<Entry> entries = complete(new Copies(catalog, leniency, problems).resolve(unsound));
        List<Entry> published = entries.stream()
                .filter(entry -> !unsound.contains(entry.id())
                        && !catalog.draft(entry.id()).inline())
                .toList();
        var listings = new Listings(
                published,
                project.kinds(),
                sources,
                new Collation(project.languages().tag()));

        var addresses = new Addresses(project.languages(), problems);
        List<Shelf> shelves = listings.shelves(addresses);
        Map<Entry.Id, String> entryAddresses = addresses.ofEntries(published, catalog, project.kinds());
        List<Outlined<Page>> pages = addresses.ofPages(manuscript.pages(), shelves).parallelStream()
                .map(Outline::of)
                .toList();
        List<Outlined<Entry>> outlined = entries.parallelStream()
                .map(entry -> cache.outlined(entry, entryAddresses.get(entry.id())))
                .toList();

        var places = new Places(project, version, pages, outlined, shelves, catalog, addresses);
        var dead = new DeadReferences(catalog, sources, places, leniency);
        var contents = new TablesOfContents(places, pages, dead);
        var context =
                new Resolver.Context(catalog, places, listings, contents, dead, project.kinds(), unsound, problems);
        return new Placed(shelves, outlined, pages, context);
    }

    private Compendium link() {
        Placed placed = place();
        Resolver.Context context = placed.context();
        List<Resolved<Entry>> linkedEntries = placed.entries().parallelStream()
                .map(entry -> Resolver.entry(entry, context))
                .toList();
        List<Resolved<Page>> linkedPages = placed.pages().parallelStream()
                .map(page -> Resolver.page(page, context))
                .toList();
        List<Page> finishedPages = linkedPages.stream().map(Resolved::document).toList();
        Navigation navigation = new NavigationBuilder(finishedPages, context.contents(), context.places()).build();
        context.dead().report(problems);

        return new Compendium(
                project,
                new Embeds(linkedEntries, leniency, problems).withoutCycles(),
                placed.shelves(),
                finishedPages,
                navigation,
                sources.all(),
                backlinks(placed.shelves(), linkedEntries, linkedPages),
                manuscript.copied());
    }

    private List<Entry> complete(List<Draft> drafts) {
        return IntStream.range(0, drafts.size())
                .parallel()
                .mapToObj(Entry.Id::new)
                .map(id -> cache.completed(id, catalog.draft(id), catalog.source(id))
                        .orElseGet(() -> complete(id, drafts.get(id.number()))))
                .toList();
    }

    private Entry complete(Entry.Id id, Draft copied) {
        Draft draft = catalog.draft(id);
        Kind kind = project.kinds().get(draft.kind());
        Map<String, Value> values = Completion.of(kind, copied.fields().values());
        // What a broken copy or translation lacks may well be in its original.
        boolean translation = !project.languages()
                .of(draft.position())
                .equals(project.languages().main());
        boolean lostOriginal = (translation && !draft.sound())
                || (draft.original() != null && (unsound.contains(id) || leniency.covers(draft.position())));
        List<Field> missing = kind.fieldsThatAre(Field.Trait.REQUIRED).stream()
                .filter(field -> !lostOriginal && !values.containsKey(field.name()))
                .toList();
        for (Field field : missing) {
            String subject = draft.name().isEmpty() ? "this " + kind.id() : Problem.quote(draft.name());
            if (!leniency.excuses(
                    draft.position(),
                    subject + " has no " + field.name().replace('_', ' '),
                    "Every " + kind.id() + " needs the field \"" + field.name() + "\".")) {
                unsound.add(id);
            }
        }
        List<Block> text = values.remove(Kind.TEXT) instanceof Value.Prose prose ? prose.blocks() : List.of();
        var entry = new Entry(
                id,
                kind.id(),
                draft.name(),
                catalog.source(id),
                null,
                Collections.unmodifiableMap(values),
                text,
                draft.position(),
                copied.translation());
        if (draft.original() == null && missing.isEmpty() && !unsound.contains(id)) {
            cache.keep(draft, entry);
        }
        return entry;
    }

    private static Backlinks backlinks(List<Shelf> shelves, List<Resolved<Entry>> entries, List<Resolved<Page>> pages) {
        var backlinks = new Backlinks();
        for (Shelf shelf : shelves) {
            shelf.entries().forEach(id -> backlinks.add(shelf.kind(), entries.get(id.number())));
        }
        for (Resolved<Page> page : pages) {
            backlinks.add(
                    new Backlinks.Referrer(
                            page.document().title(), page.document().address(), false, null),
                    page.referred());
        }
        return backlinks;
    }
}
