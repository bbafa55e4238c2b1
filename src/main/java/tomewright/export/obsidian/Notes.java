package tomewright.export.obsidian;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.language.Wording;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.PlainText;
import tomewright.project.Resource;

/** Where each note and attachment lies. Notes are named as readers would look for them, as far as file systems allow. */
final class Notes {
    /** What Windows keeps from names, and what would break a link in Obsidian. */
    private static final Pattern FORBIDDEN = Pattern.compile("[\\p{Cc}\\\\/:*?\"<>|#^\\[\\]%\\s]++");

    private static final int LONGEST_NAME = 60;
    private static final String ATTACHMENTS = "Attachments";

    private final Volume volume;
    private final Sheets sheets;
    private final Map<String, String> paths = new HashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();
    private final Map<String, String> folders = new HashMap<>();
    private final Map<String, Map<String, String>> headings = new HashMap<>();
    private final SortedMap<String, Resource> attachments = new TreeMap<>();

    Notes(Volume volume, Sheets sheets, List<Shelf> shelves) {
        this.volume = volume;
        this.sheets = sheets;
        place("", List.of(), volume.title());
        place(Addresses.SOURCES, List.of(), volume.credits().title());
        for (Shelf shelf : shelves) {
            String plural = sheets.wording().plural(shelf.kind());
            Wording words = sheets.wording().of(shelf.kind());
            place(shelf.kind().address(), List.of(), plural);
            shelf.indexes()
                    .forEach(index -> place(
                            index.address(),
                            List.of(plural, words.label(index.field())),
                            words.title(index.field(), index.value().value())));
            shelf.entries().stream()
                    .map(volume.compendium()::entry)
                    .forEach(entry -> place(
                            entry.url(),
                            entry.source() == null
                                    ? List.of(plural)
                                    : List.of(plural, entry.source().shortName()),
                            entry.name()));
        }
        for (Page page : volume.pages()) {
            List<String> above = List.of(page.address().split("/", -1));
            place(
                    page.address(),
                    above.subList(0, Math.max(0, above.size() - 2)).stream()
                            .map(Names::titleOfFile)
                            .toList(),
                    page.title());
        }
    }

    /** A note's path without its ending. */
    Optional<String> pathOf(String address) {
        return Optional.ofNullable(paths.get(address));
    }

    /** The path of a picture or another file, which is then copied into the vault. */
    Optional<String> attach(String address) {
        return volume.fileAt(address).map(file -> {
            int dot = address.lastIndexOf('.');
            String ending = dot > address.lastIndexOf('/') ? "." + safe(address.substring(dot + 1)) : "";
            place(
                    ATTACHMENTS + "/" + address,
                    List.of(ATTACHMENTS),
                    address.substring(address.lastIndexOf('/') + 1, ending.isEmpty() ? address.length() : dot));
            String path = paths.get(ATTACHMENTS + "/" + address) + ending;
            attachments.put(path, file);
            return path;
        });
    }

    SortedMap<String, Resource> attachments() {
        return attachments;
    }

    /** Obsidian knows a heading by its words, so only one whose words are plain and its own can be linked to. */
    Optional<String> heading(String address, String id) {
        return Optional.ofNullable(
                headings.computeIfAbsent(address, this::headingsOf).get(id));
    }

    private Map<String, String> headingsOf(String address) {
        List<Block> body = volume.entryAt(address)
                .map(sheets::prose)
                .or(() -> volume.pageAt(address).map(Page::body))
                .orElse(List.of());
        Set<String> seen = new HashSet<>();
        Map<String, String> byId = new HashMap<>();
        for (Block block : body) {
            if (block instanceof Block.Heading heading) {
                String words = PlainText.ofLine(heading.content());
                if (seen.add(Names.key(words))
                        && heading.content().equals(Inline.text(words))
                        && words.matches("[\\p{L}\\p{N} ,.'’()!?/-]+")) {
                    byId.put(heading.id(), words);
                }
            }
        }
        return byId;
    }

    /** Names that differ only in letter case are one on many systems. */
    private void place(String address, List<String> above, String name) {
        paths.computeIfAbsent(address, none -> {
            String folder = "";
            for (String each : above) {
                String wish = folder + safe(each) + "/";
                folder = folders.computeIfAbsent(wish.toLowerCase(Locale.ROOT), same -> wish);
            }
            String wish = folder + safe(name);
            String path = wish;
            while (taken.putIfAbsent(path.toLowerCase(Locale.ROOT), 1) != null) {
                path = wish + " " + taken.merge(wish.toLowerCase(Locale.ROOT), 1, Integer::sum);
            }
            return path;
        });
    }

    private static String safe(String name) {
        String plain = FORBIDDEN.matcher(name).replaceAll(" ");
        String cut = plain.substring(
                        0, plain.offsetByCodePoints(0, Math.min(LONGEST_NAME, plain.codePointCount(0, plain.length()))))
                .replaceAll("^[ .]+|[ .]+$", "");
        return cut.isEmpty() ? "_" : Addresses.isAllowed(cut) ? cut : "_" + cut;
    }
}
