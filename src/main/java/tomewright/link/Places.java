package tomewright.link;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.language.Wording;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Manuscript;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Target;
import tomewright.problem.Position;
import tomewright.project.Project;

/** Everything that a link can lead to, by the ways of naming it: an entry's id, a label, a title or a path. */
final class Places {
    /** Where a label leads, and what a reference without words of its own shows. */
    record Labelled(Target.Site target, String title, Position position) {}

    private static final String INDEX = "index.html";
    private static final Pattern API_FILE = Pattern.compile("api/(.+?)(/index)?\\.json");

    private final Project project;
    private final Addresses addresses;
    private final Map<Entry.Id, Place> entries = new HashMap<>();
    private final Map<String, Place> byAddress = new HashMap<>();
    private final Map<String, Place> byTitle = new LinkedHashMap<>();
    private final Map<String, Place> byOtherTitle = new HashMap<>();
    private final Map<String, List<Labelled>> labels = new LinkedHashMap<>();
    private final Set<Block.Label> placedLabels = new HashSet<>();
    private final Set<String> lists = new HashSet<>();

    /** By a source file's path in the content without its ending, as a toctree names it. */
    private final NavigableMap<String, Place> documents = new TreeMap<>();

    /** By every path that leads there, as written and in lower case. */
    private final Map<String, Place> byPath = new HashMap<>();

    private final Map<String, Place> byFoldedPath = new HashMap<>();

    Places(
            Project project,
            Translations.Version version,
            List<Outlined<Page>> pages,
            List<Outlined<Entry>> outlined,
            List<Shelf> shelves,
            Catalog catalog,
            Addresses addresses) {
        this.project = project;
        this.addresses = addresses;
        Manuscript manuscript = version.manuscript();
        // All languages share the copied files, which are at the top of the site.
        Stream.concat(manuscript.copied().stream(), project.statics().keySet().stream())
                .forEach(path -> addPath(path, Place.ofFile(project.languages().up() + path)));
        project.themeStatics().keySet().forEach(path -> addPath(path, Place.ofFile(path)));
        for (Outlined<Page> each : pages) {
            Page page = each.document();
            Place place = add(new Place(page.address(), page.title(), false, each.anchors()), page.position());
            each.labels().forEach(label -> addLabel(label, place));
            String stem = project.languages()
                    .stemOf(project.contentPath(page.position()))
                    .path();
            version.otherTitles().getOrDefault(page.address(), List.of()).stream()
                    .filter(title -> !Names.key(title).equals(Names.key(page.title())))
                    .forEach(title -> byOtherTitle.putIfAbsent(Names.key(title), place));
            Stream.of(page.title(), stem, stem.substring(stem.lastIndexOf('/') + 1))
                    .forEach(name -> byTitle.putIfAbsent(Names.key(name), place));
        }
        var wording = new Wording(project.strings());
        for (Shelf shelf : shelves) {
            Place list = byAddress.computeIfAbsent(
                    shelf.kind().address(), address -> Place.generated(address, wording.plural(shelf.kind())));
            byTitle.putIfAbsent(Names.key(list.title()), list);
            lists.add(list.address());
        }
        byAddress.putIfAbsent("", Place.generated("", project.title()));
        for (Outlined<Entry> each : outlined) {
            Entry entry = each.document();
            if (entry.address() != null) {
                entries.put(
                        entry.id(), add(new Place(entry.url(), entry.name(), true, each.anchors()), entry.position()));
            }
        }
        // A copy has the labels of its original's text too, but they stay the original's.
        outlined.stream()
                .sorted(Comparator.comparing(
                        each -> catalog.draft(each.document().id()).original() != null))
                .forEach(each -> entry(each.document().id())
                        .ifPresent(place -> each.labels().forEach(label -> addLabel(label, place))));
        for (Manuscript.EntryLabel label : manuscript.labels()) {
            entry(catalog.id(label.entry()))
                    .ifPresent(place -> addLabel(new Outlined.Label(label.label(), null, null), place));
        }
    }

    /** A file leads to its page, or else to its first entry. */
    private Place add(Place place, Position position) {
        String path = project.contentPath(position);
        byAddress.put(place.address(), place);
        documents.putIfAbsent(project.languages().stemOf(path).path(), place);
        addPath(path, place);
        return place;
    }

    private void addPath(String path, Place place) {
        byPath.putIfAbsent(path, place);
        byFoldedPath.putIfAbsent(path.toLowerCase(Locale.ROOT), place);
    }

    private void addLabel(Outlined.Label label, Place place) {
        if (!placedLabels.add(label.written())) {
            return;
        }
        labels.computeIfAbsent(Names.key(label.written().name()), none -> new ArrayList<>(1))
                .add(new Labelled(
                        place.target(label.anchor()),
                        requireNonNullElse(label.title(), place.title()),
                        label.written().position()));
    }

    Optional<Place> entry(Entry.Id id) {
        return Optional.ofNullable(entries.get(id));
    }

    Optional<Place> titled(String title) {
        return Optional.ofNullable(byTitle.getOrDefault(Names.key(title), byOtherTitle.get(Names.key(title))));
    }

    /** The title as it was written, unless that is the page's title in another language than the reader's. */
    String shownTitle(Place page, String written) {
        return page.equals(byOtherTitle.get(Names.key(written))) ? page.title() : written;
    }

    Stream<String> titles() {
        return byTitle.values().stream().map(Place::title);
    }

    /** The list of a kind, if one is at this address. */
    Optional<Place> list(String address) {
        return Optional.ofNullable(lists.contains(address) ? byAddress.get(address) : null);
    }

    /** The places with this label; there should be one. */
    List<Labelled> labelled(String name) {
        return labels.getOrDefault(Names.key(name), List.of());
    }

    Set<String> labelNames() {
        return labels.keySet();
    }

    /** The page or entry that the file of a position gives. */
    Optional<Place> fileOf(Position position) {
        return file(project.contentPath(position));
    }

    /** What a path written in a file leads to: a file, a source without its ending, or an address. */
    Optional<Place> path(String written, Position position) {
        return inContent(written, position)
                .flatMap(
                        path -> (written.endsWith("/") ? at(path + "/") : Optional.<Place>empty()).or(() -> find(path)))
                .or(() -> fileOf(position)
                        // Other generators have authors write links from the page's address, which is one folder
                        // deeper.
                        .flatMap(own -> resolve(own.address(), written))
                        .flatMap(this::find));
    }

    /** The path in the content that a path written in a file means; empty if it leaves the content. */
    Optional<String> inContent(String written, Position position) {
        String file = project.contentPath(position);
        return resolve(file.substring(0, file.lastIndexOf('/') + 1), written);
    }

    /** The sources whose paths begin in a certain way, by their paths without endings. */
    SortedMap<String, Place> documents(String prefix) {
        return documents.subMap(prefix, prefix + Character.MAX_VALUE);
    }

    /** The names of the other files beside the one that a path would lead to. */
    List<String> neighbours(String written, Position position) {
        String path = inContent(written, position).orElse("");
        String folder = path.substring(0, path.lastIndexOf('/') + 1);
        return project.content().subMap(folder, folder + Character.MAX_VALUE).keySet().stream()
                .map(file -> file.substring(folder.length()))
                .filter(name -> !name.contains("/"))
                .map(name -> path.contains(".") ? name : stem(name))
                .filter(name -> !path.equals(folder + name))
                .toList();
    }

    /** A source and its translations all lead to the one that the reader's language has. */
    private Optional<Place> file(String path) {
        return Optional.ofNullable(byPath.get(path))
                .or(() -> Optional.ofNullable(
                        project.languages().all().size() > 1
                                        && project.content().containsKey(path)
                                ? documents.get(project.languages().stemOf(path).path())
                                : null));
    }

    private Optional<Place> find(String path) {
        return file(path)
                .or(() -> Optional.ofNullable(documents.get(path)))
                .or(() -> Optional.ofNullable(byFoldedPath.get(path.toLowerCase(Locale.ROOT))))
                .or(() -> at(path))
                .or(() -> at(path + "/"))
                .or(() -> Optional.ofNullable(byPath.get(path + "/" + INDEX)))
                .or(() -> Optional.ofNullable(path.endsWith(".html") ? documents.get(stem(path)) : null))
                .or(() -> ("/" + path).endsWith("/" + INDEX)
                        ? at(path.substring(0, path.length() - INDEX.length()))
                        : apiFile(path));
    }

    Optional<Place> at(String address) {
        return Optional.ofNullable(byAddress.get(address))
                .or(() -> addresses.find(address).map(given -> byAddress.getOrDefault(given, Place.ofFile(given))));
    }

    private Optional<Place> apiFile(String path) {
        Matcher file = API_FILE.matcher(path);
        return Optional.ofNullable(file.matches() ? byAddress.get(file.group(1) + "/") : null)
                .filter(place -> file.group(2) == null ? place.entry() : lists.contains(place.address()))
                .map(place -> Place.ofFile(path));
    }

    private static Optional<String> resolve(String folder, String written) {
        String path = written.replace('\\', '/');
        Deque<String> parts = new ArrayDeque<>();
        for (String part : ((path.startsWith("/") ? "" : folder) + path).split("/", -1)) {
            if (part.equals("..") && parts.pollLast() == null) {
                return Optional.empty();
            }
            if (!part.isEmpty() && !part.equals(".") && !part.equals("..")) {
                parts.add(part);
            }
        }
        return Optional.of(String.join("/", parts));
    }

    private static String stem(String path) {
        int dot = path.lastIndexOf('.');
        return dot > path.lastIndexOf('/') ? path.substring(0, dot) : path;
    }
}
