package tomewright.export.maptool;

import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Resource;
import tomewright.raw.Data;
import tomewright.raw.Node;

/** The author's files in {@code site/maptool/}, read and checked. */
final class OwnFiles {
    private static final Pattern PLAIN_PATH = Pattern.compile("[\\w./-]+");
    private static final Pattern XHTML = Pattern.compile("(?<=<html\\s[^<>]{0,200})xmlns=");

    private final Problems problems;
    private final Map<Manifest, Data> manifests = new EnumMap<>(Manifest.class);
    private final SortedMap<String, Resource> files = new TreeMap<>();

    OwnFiles(SortedMap<String, Resource> folder, Problems problems) {
        this.problems = problems;
        folder.forEach((path, file) -> reporting(() -> Manifest.at(path)
                .ifPresentOrElse(
                        manifest -> manifest.read(file.text(problems), problems)
                                .ifPresent(data -> manifests.put(manifest, data)),
                        () -> place(path, file))));
    }

    /** What the author wrote in a manifest, which is empty if there is none. */
    Data get(Manifest manifest) {
        return manifests.getOrDefault(manifest, new Data(new Node.Nothing(Position.of(manifest.file()))));
    }

    void addTo(Library library) {
        files.forEach((path, file) -> reporting(() -> add(path, file, library)));
    }

    /** The folder is laid out as an add-on is, but {@code library/} may be left out, and a macro that lies loose is public. */
    private void place(String written, Resource file) {
        String path = written.startsWith(Library.FOLDER) ? written.substring(Library.FOLDER.length()) : written;
        if (ends(path, Library.MACRO_ENDING)) {
            String folder = path.startsWith(Library.MACROS)
                    ? ""
                    : Library.MACROS + (path.startsWith(Library.PUBLIC) ? "" : Library.PUBLIC);
            path = folder + path.substring(0, path.length() - Library.MACRO_ENDING.length()) + Library.MACRO_ENDING;
        }
        Resource other = files.putIfAbsent(path, file);
        if (other != null) {
            throw new Rejection(
                    Position.of(file.path()),
                    "this file and " + other.path() + " would both be " + Library.FOLDER + path,
                    "Rename or delete one.");
        }
    }

    private void add(String path, Resource file, Library library) {
        // It is there even if it is faulty, so that what names it gets no second error.
        library.copy(path, file);
        Position whole = Position.of(file.path());
        if (path.startsWith(Library.PUBLIC) && !PLAIN_PATH.matcher(path).matches()) {
            problems.warning(
                    whole,
                    "no lib:// address leads to a file with this name",
                    "Use only ASCII letters, digits, dots, hyphens and underscores.");
        }
        if (ends(path, Library.MACRO_ENDING)) {
            Excerpt macro = file.text(problems);
            if (macro.isBlank()) {
                throw new Rejection(
                        whole, "MapTool cannot load an empty macro", "Write the macro, or delete the file.");
            }
            library.put(path, macro.text());
        } else if (ends(path, ".json")) {
            library.put(path, AsciiJson.strict(file.text(problems)));
        } else if (ends(path, ".html") || ends(path, ".htm")) {
            refuseXhtml(file.text(problems));
        } else if (!Library.keeps(path) && path.lastIndexOf('.') > path.lastIndexOf('/')) {
            problems.warning(
                    whole,
                    "MapTool may not keep a file of this type",
                    "It keeps pictures, sound, text, JSON, JavaScript, XML and PDF.");
        }
    }

    private static void refuseXhtml(Excerpt page) {
        Matcher xhtml = XHTML.matcher(page.text());
        if (xhtml.find()) {
            throw new Rejection(
                    page.at(xhtml.start()),
                    "MapTool cannot show a page that is marked as XHTML",
                    "Remove the xmlns attribute.");
        }
    }

    private static boolean ends(String path, String ending) {
        return path.toLowerCase(Locale.ROOT).endsWith(ending);
    }

    private void reporting(Runnable step) {
        try {
            step.run();
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
        }
    }
}
