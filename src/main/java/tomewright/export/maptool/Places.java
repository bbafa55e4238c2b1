package tomewright.export.maptool;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.export.Volume;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Names;
import tomewright.project.Resource;

/** Where each page and attachment lies in {@code public/}. MapTool does not decode a URL, so the paths are plain ASCII. */
final class Places {
    private static final String PAGE_ENDING = ".html";
    private static final Pattern NOT_PLAIN = Pattern.compile("[^a-z0-9]+");

    private final Volume volume;
    private final Map<String, String> stems = new HashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();
    private final Map<String, String> attached = new HashMap<>();
    private final SortedMap<String, Resource> attachments = new TreeMap<>();

    Places(Volume volume) {
        this.volume = volume;
        stems.put("", free("index"));
        stems.put(Addresses.SOURCES, free("sources"));
        volume.entries().forEach(entry -> place(entry.url()));
        for (Shelf shelf : volume.shelves()) {
            place(shelf.kind().address());
            shelf.indexes().forEach(index -> place(index.address()));
        }
        volume.pages().forEach(page -> place(page.address()));
    }

    /** A name in lower-case ASCII. One that loses letters by that gets a checksum, to stay apart from others. */
    static String ascii(String name) {
        String slug = Names.slug(name);
        String plain = NOT_PLAIN.matcher(slug).replaceAll("-").replaceAll("^-|-$", "");
        return plain.equals(slug)
                ? plain
                : (plain.isEmpty() ? "x" : plain + "-") + Integer.toHexString(slug.hashCode());
    }

    /** The path of the page for an address, if it is exported. */
    Optional<String> page(String address) {
        return Optional.ofNullable(stems.get(address)).map(stem -> stem + PAGE_ENDING);
    }

    /** The path of an exported page without its ending, which also serves as an id. */
    String stem(String address) {
        return requireNonNull(stems.get(address), address);
    }

    /** The path of a picture or another file that MapTool can show and will not run, which is then copied into the add-on. */
    Optional<String> attach(String address) {
        return volume.fileAt(address)
                .filter(file -> Library.isMedia(address))
                .map(file -> attached.computeIfAbsent(address, none -> {
                    int dot = address.lastIndexOf('.');
                    String path = free("files/" + asciiPath(address.substring(0, dot)))
                            + address.substring(dot).toLowerCase(Locale.ROOT);
                    attachments.put(path, file);
                    return path;
                }));
    }

    SortedMap<String, Resource> attachments() {
        return attachments;
    }

    private void place(String address) {
        stems.computeIfAbsent(address, none -> free(asciiPath(address)));
    }

    private String free(String wish) {
        String stem = wish;
        while (taken.putIfAbsent(stem, 1) != null) {
            stem = wish + "-" + taken.merge(wish, 1, Integer::sum);
        }
        return stem;
    }

    private static String asciiPath(String path) {
        return Stream.of(path.split("/")).map(Places::ascii).collect(Collectors.joining("/"));
    }
}
