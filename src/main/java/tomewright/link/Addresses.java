package tomewright.link;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Kind;
import tomewright.kind.Kinds;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Source;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Languages;

/**
 * Hands out addresses, each once: first to lists and indexes, then to entries, then to pages. Two that differ only in
 * letter case count as one, since they are on many file systems.
 */
public final class Addresses {
    public static final String NOT_FOUND = "404.html";
    public static final String SEARCH = "search.html";
    public static final String SOURCES = "sources.html";
    public static final String SAVED_LISTS = "saved.html";

    private static final Pattern WINDOWS_DEVICE = Pattern.compile("(?i)(?:con|prn|aux|nul|com\\d|lpt\\d)(?:\\..*)?");

    /** Who has an address, in the words of a warning. */
    private record Holder(String address, Supplier<String> description) {}

    private final Languages languages;
    private final Problems problems;
    private final Map<String, Holder> holders = new HashMap<>();
    private final Map<String, Integer> lastNumber = new HashMap<>();

    Addresses(Languages languages, Problems problems) {
        this.languages = languages;
        this.problems = problems;
        Stream.of(NOT_FOUND, SEARCH, SOURCES, SAVED_LISTS, "api/index.json")
                .forEach(address -> claim(address, () -> "a generated file"));
    }

    /** The address as it was handed out, if it was. */
    Optional<String> find(String address) {
        return Optional.ofNullable(holders.get(key(address))).map(Holder::address);
    }

    /** An address for a generated page, below a folder. */
    String generated(String folder, String slug) {
        Supplier<String> description = () -> "a generated list";
        return isAllowed(slug) && claim(folder + slug + "/", description)
                ? folder + slug + "/"
                : numbered(folder + slug, description);
    }

    void ofList(Kind kind) {
        claim(kind.address(), () -> "the list of " + kind.plural());
    }

    /** Every entry has its wish before any gets a number, so that a "Twin 2" is not pushed aside by a second "Twin". */
    Map<Entry.Id, String> ofEntries(List<Entry> entries, Catalog catalog, Kinds kinds) {
        Map<Entry.Id, String> addresses = new HashMap<>();
        List<Runnable> later = new ArrayList<>();
        for (Entry entry : entries) {
            String slug =
                    Names.slug(requireNonNullElse(catalog.draft(entry.id()).slug(), entry.name()));
            String wish = kinds.get(entry.kind()).address() + folderOf(entry.source()) + slug;
            Supplier<String> description = () -> Problem.quote(entry.name()) + " (" + entry.position() + ")";
            if (isAllowed(slug) && claim(wish + "/", description)) {
                addresses.put(entry.id(), wish + "/");
            } else {
                later.add(() -> {
                    String address = numbered(wish, description);
                    addresses.put(entry.id(), address);
                    warnOfMove(
                            entry.position(),
                            Problem.quote(entry.name()),
                            wish + "/",
                            address,
                            "Rename it, or give it a \"slug\" or a \"source\" of its own.");
                });
            }
        }
        later.forEach(Runnable::run);
        return addresses;
    }

    /** The pages at their addresses. A page at a list's address stays there, as its introduction. */
    List<Page> ofPages(List<Page> pages, List<Shelf> shelves) {
        Map<String, String> withoutIntroduction = new HashMap<>();
        shelves.forEach(shelf ->
                withoutIntroduction.put(shelf.kind().address(), shelf.kind().address()));
        Comparator<Page> indexFilesFirst =
                Comparator.comparing(page -> !page.position().path().matches("(?i)(.*/)?index\\.[^/]*"));
        List<Page> placed = new ArrayList<>();
        for (Page page : pages.stream().sorted(indexFilesFirst).toList()) {
            String list = withoutIntroduction.remove(key(page.address()));
            placed.add(page.at(list != null ? list : ofPage(page)));
        }
        return placed.stream().sorted(Comparator.comparing(Page::address)).toList();
    }

    private String ofPage(Page page) {
        Supplier<String> description = () -> page.position().path();
        String name = page.address().isEmpty()
                ? "index"
                : page.address().substring(0, page.address().length() - 1);
        String top = name.split("/", 2)[0];
        if (languages.tags().stream().skip(1).anyMatch(top::equalsIgnoreCase)) {
            String moved = top + "-page" + page.address().substring(top.length());
            problems.warning(
                    page.position(),
                    "this page is at " + moved + ", because " + top + "/ belongs to that language",
                    "A translation lies beside its original, as rules." + top + ".md beside rules.md.");
            return ofPage(page.at(moved));
        }
        boolean forbidden = WINDOWS_DEVICE
                .matcher(name.substring(name.lastIndexOf('/') + 1))
                .matches();
        if (!forbidden && find(name).isEmpty() && claim(page.address(), description)) {
            return page.address();
        }
        String address = claim(name + "-page/", description) ? name + "-page/" : numbered(name + "-page", description);
        warnOfMove(page.position(), "this page", page.address(), address, "Rename the file.");
        return address;
    }

    private void warnOfMove(Position position, String subject, String wish, String address, String remedy) {
        Holder holder = holders.get(key(wish));
        String reason = holder == null
                ? "is reserved"
                : "belongs to " + holder.description().get();
        problems.warning(
                position,
                subject + " is at " + address + ", because " + (wish.isEmpty() ? "the home page" : wish) + " " + reason,
                remedy);
    }

    private String numbered(String stem, Supplier<String> description) {
        String address;
        do {
            address = stem + "-" + lastNumber.merge(stem, 2, (last, first) -> last + 1) + "/";
        } while (!claim(address, description));
        return address;
    }

    private boolean claim(String address, Supplier<String> description) {
        return holders.putIfAbsent(key(address), new Holder(address, description)) == null;
    }

    /** The part of an entry's address that its source gives. */
    public static String folderOf(@Nullable Source source) {
        return source == null
                ? ""
                : source.slug() + (WINDOWS_DEVICE.matcher(source.slug()).matches() ? "-2/" : "/");
    }

    /** Whether a slug can be a file's name, on any system and without meaning its folder. */
    public static boolean isAllowed(String slug) {
        return !slug.equals("index") && !WINDOWS_DEVICE.matcher(slug).matches();
    }

    private static String key(String address) {
        return address.toLowerCase(Locale.ROOT);
    }
}
