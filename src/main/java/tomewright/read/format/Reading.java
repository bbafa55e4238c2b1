package tomewright.read.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.dice.Notation;
import tomewright.kind.DraftReader;
import tomewright.kind.Kind;
import tomewright.kind.Kinds;
import tomewright.kind.ValueReader;
import tomewright.language.Strings;
import tomewright.model.Block;
import tomewright.model.Draft;
import tomewright.model.Manuscript;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.PlainText;
import tomewright.model.Rolls;
import tomewright.model.Source;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.raw.Data;
import tomewright.raw.Node;

/** The reading of one file: what its format may ask of the project, and what it has found so far. */
public final class Reading {
    private final String stem;
    private final Project project;
    private final List<Node.Mapping> defaults;
    private final @Nullable Original original;
    private final Markup dataMarkup;
    private final Problems problems;
    private final List<Draft> drafts = new ArrayList<>();
    private final List<Page> pages = new ArrayList<>();
    private final List<Manuscript.EntryLabel> labels = new ArrayList<>();
    private final List<Source> sources = new ArrayList<>();
    private final Map<Tool, List<Data>> setAside = new HashMap<>();
    private int depth;

    /**
     * Begins to read a file.
     *
     * @param stem its path in the content, without its language and ending
     * @param defaults those of the folders above it, the outermost first
     * @param original what the file translates, if it does
     * @param dataMarkup makes the markup of prose in YAML and JSON
     */
    public Reading(
            String stem,
            Project project,
            List<Node.Mapping> defaults,
            @Nullable Original original,
            Function<Reading, Markup> dataMarkup,
            Problems problems) {
        this.stem = stem;
        this.project = project;
        this.defaults = defaults;
        this.original = original;
        this.problems = problems;
        this.dataMarkup = dataMarkup.apply(this);
    }

    public Kinds kinds() {
        return project.kinds();
    }

    /** The main language's strings, for the words that a tool's data leaves to the tool. */
    public Strings strings() {
        return project.strings();
    }

    public Notation notation() {
        return project.settings().dice();
    }

    public Problems problems() {
        return problems;
    }

    public Markup dataMarkup() {
        return dataMarkup;
    }

    public boolean translatesOneEntry() {
        return original != null && original.isOneEntry();
    }

    /** Whether the file translates one that has no entries, and so is a page whatever its front matter says. */
    public boolean translatesPage() {
        return original != null && !original.hasEntries();
    }

    public boolean isIndex() {
        return fileName().equalsIgnoreCase("index");
    }

    /** The kind that an entry's fields name, or else its original's, or the kind of the nearest folder that has one. */
    public Optional<Kind> kindOf(Node.Mapping fields) {
        return Stream.concat(defaults.stream(), Stream.of(fields))
                .flatMap(mapping -> mapping.get("kind").stream())
                .reduce((outer, inner) -> inner)
                .map(name -> kinds().require(name.flatten(), name.position()))
                .or(() -> Optional.ofNullable(original)
                        .flatMap(file -> file.kindOf(fields, drafts.size()))
                        .map(kinds()::get))
                .or(() -> folders().stream()
                        .flatMap(folder -> kinds().plural(folder).stream())
                        .reduce((outer, inner) -> inner));
    }

    /** Types an entry's fields, over the folder's defaults, and adds it to the file's entries. */
    public Draft entry(Kind kind, Node.Mapping fields, Markup markup, boolean inline) {
        boolean translation = original != null && original.hasEntries() && !inline;
        return entry(
                new DraftReader(kind, translation ? DraftReader.Mode.TRANSLATION : DraftReader.Mode.STRICT, problems),
                kind,
                fields,
                markup,
                inline);
    }

    /** The same for an entry of another tool's, where a bad value is only a warning. */
    public Draft entry(Kind kind, EntryFields fields, boolean inline) {
        return entry(
                new DraftReader(kind, DraftReader.Mode.LENIENT, problems), kind, fields.mapping(), dataMarkup, inline);
    }

    private Draft entry(DraftReader reader, Kind kind, Node.Mapping fields, Markup markup, boolean inline) {
        for (Node.Mapping layer : defaults) {
            reader.add(
                    layer.members().stream()
                            .filter(member -> appliesTo(kind, member))
                            .toList(),
                    values(dataMarkup));
        }
        Draft draft = reader.add(fields.members(), values(markup)).finish(fields.position(), inline);
        drafts.add(draft);
        return draft;
    }

    public void declare(Source source) {
        sources.add(source);
    }

    /** Keeps a document for when all files of its tool are known. */
    public void setAside(Tool tool, Data document) {
        setAside.computeIfAbsent(tool, none -> new ArrayList<>()).add(document);
    }

    public Map<Tool, List<Data>> setAside() {
        return Map.copyOf(setAside);
    }

    /** A folder may hold several kinds, and a default for one of them is nothing to the others. */
    private boolean appliesTo(Kind kind, Node.Member member) {
        return kind.accepts(member.id()) || kinds().all().stream().noneMatch(other -> other.accepts(member.id()));
    }

    private ValueReader values(Markup markup) {
        return new ValueReader(markup::blocks, notation(), problems);
    }

    /** Makes the file a page, unless it has no title and holds only entries. Its first top heading is its title. */
    public void page(@Nullable String givenTitle, String description, List<Block> body, Position position) {
        if (givenTitle == null && holdsOnlyEntries(body)) {
            labelEntries(body);
            return;
        }
        String title = givenTitle;
        List<Block> rest = new ArrayList<>(body);
        Block.Heading first = body.stream()
                .filter(Block.Heading.class::isInstance)
                .map(Block.Heading.class::cast)
                .findFirst()
                .orElse(null);
        String heading = first != null && first.level() == 1 ? PlainText.ofLine(first.content()) : "";
        if (!heading.isEmpty() && (title == null || Names.key(title).equals(Names.key(heading)))) {
            title = heading;
            rest.set(rest.indexOf(first), new Block.Anchor(heading));
        }
        String address = isIndex() ? stem.substring(0, stem.lastIndexOf('/') + 1) : stem + "/";
        page(new Page(
                address,
                Optional.ofNullable(title)
                        .or(() -> Optional.ofNullable(original).flatMap(Original::title))
                        .orElseGet(this::titleFromPath),
                description,
                rest,
                position));
    }

    /** Adds a page at an address of its own, such as a chapter of a book. */
    public void page(Page page) {
        pages.add(page.rewrite(new Rolls(notation())));
    }

    private static boolean holdsOnlyEntries(List<Block> body) {
        return !body.isEmpty()
                && body.get(body.size() - 1) instanceof Block.Definition
                && body.stream()
                        .allMatch(block -> block instanceof Block.Label
                                || (block instanceof Block.Definition entry
                                        && !entry.draft().inline()));
    }

    private void labelEntries(List<Block> body) {
        Draft next = null;
        for (int i = body.size() - 1; i >= 0; i--) {
            if (body.get(i) instanceof Block.Definition definition) {
                next = definition.draft();
            } else {
                labels.add(new Manuscript.EntryLabel((Block.Label) body.get(i), requireNonNull(next)));
            }
        }
    }

    private String titleFromPath() {
        List<String> folders = folders();
        if (isIndex() && folders.isEmpty()) {
            return project.title();
        }
        String name = isIndex() ? folders.get(folders.size() - 1) : fileName();
        return Names.titleOfFile(name);
    }

    private List<String> folders() {
        List<String> parts = List.of(stem.split("/", -1));
        return parts.subList(0, parts.size() - 1);
    }

    private String fileName() {
        return stem.substring(stem.lastIndexOf('/') + 1);
    }

    /** Reads something that stands inside something else, within the limit of nesting. */
    public <T> T nested(Position position, Supplier<T> reader) {
        Limits.checkNesting(depth, position);
        depth++;
        try {
            return reader.get();
        } finally {
            depth--;
        }
    }

    public Manuscript result() {
        return new Manuscript(
                List.copyOf(drafts),
                List.copyOf(pages),
                List.copyOf(labels),
                List.of(),
                List.copyOf(sources),
                setAside.values().stream()
                        .map(documents -> documents.get(0).position().path())
                        .toList());
    }
}
