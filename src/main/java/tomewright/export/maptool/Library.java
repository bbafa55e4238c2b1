package tomewright.export.maptool;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tomewright.problem.Fault;
import tomewright.project.Resource;

/** The files in an add-on's {@code library/}, by their paths there. A later file replaces an earlier one. */
final class Library {
    static final String FOLDER = "library/";
    static final String PUBLIC = "public/";
    static final String MACROS = "mtscript/";
    static final String MACRO_ENDING = ".mts";

    /** The folder of our own macros and data, which keeps them apart from the author's. */
    static final String OURS = "compendium/";

    static final String INIT_MACRO = OURS + "init";
    static final String TOKEN_IMAGE = "token.png";

    /** The public macros, each of which the init macro defines as a function. */
    static final List<String> FUNCTIONS = List.of("open", "browse", "pick", "find", "entry", "token");

    private static final Pattern MEDIA =
            Pattern.compile("(?is).*\\.(?:png|jpe?g|gif|webp|svg|bmp|mp3|wav|ogg|m4a|aiff?|pdf|txt|csv)");
    private static final Pattern CODE = Pattern.compile("(?is).*\\.(?:md|html?|css|js|json|xml|mts)");

    private final SortedMap<String, byte[]> files = new TreeMap<>();

    static boolean isMedia(String path) {
        return MEDIA.matcher(path).matches();
    }

    /** Whether MapTool keeps a file, as far as its ending tells. Any other becomes a picture of a broken image. */
    static boolean keeps(String path) {
        return isMedia(path) || CODE.matcher(path).matches();
    }

    static Resource builtIn(String name) {
        return new Resource.BuiltIn("maptool/" + name);
    }

    /** Adds what is the same in every add-on. */
    void addBuiltIn() {
        copy(MACROS + INIT_MACRO + MACRO_ENDING, builtIn("macros/init" + MACRO_ENDING));
        FUNCTIONS.forEach(
                name -> copy(MACROS + PUBLIC + OURS + name + MACRO_ENDING, builtIn("macros/" + name + MACRO_ENDING)));
        List.of("frame.css", TOKEN_IMAGE).forEach(name -> copy(PUBLIC + name, builtIn(name)));
    }

    void put(String path, byte[] content) {
        files.put(path, content);
    }

    void put(String path, String text) {
        put(path, text.getBytes(StandardCharsets.UTF_8));
    }

    void copy(String path, Resource file) {
        try (InputStream content = file.open()) {
            put(path, content.readAllBytes());
        } catch (IOException e) {
            throw new Fault("cannot read " + file.path(), e);
        }
    }

    SortedMap<String, byte[]> files() {
        return files;
    }

    /** The paths of the files below a folder, from it. */
    List<String> below(String folder) {
        return files.subMap(folder, folder + Character.MAX_VALUE).keySet().stream()
                .map(path -> path.substring(folder.length()))
                .toList();
    }

    /** The names that macros are called by. */
    List<String> macros() {
        return below(MACROS).stream()
                .filter(path -> path.endsWith(MACRO_ENDING))
                .map(path -> path.substring(
                        path.startsWith(PUBLIC) ? PUBLIC.length() : 0, path.length() - MACRO_ENDING.length()))
                .toList();
    }
}
