package tomewright.project;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.stream.Stream;
import tomewright.problem.Fault;

/** The themes and game systems that are packed with Tomewright's classes. */
final class Bundle {
    private static final String ROOT = "tomewright/";

    private Bundle() {}

    /** The files below a folder, by their paths from it. */
    static SortedMap<String, Resource> list(String folder) {
        SortedMap<String, Resource> files = new TreeMap<>();
        URL url = Bundle.class.getResource("/" + ROOT + folder);
        try {
            for (String name : url == null ? List.<String>of() : names(url, ROOT + folder + "/")) {
                files.put(name, new Resource.BuiltIn(folder + "/" + name));
            }
        } catch (IOException e) {
            throw new Fault("cannot read the built-in " + folder, e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
        return files;
    }

    private static List<String> names(URL folder, String prefix) throws IOException, URISyntaxException {
        if (folder.openConnection() instanceof JarURLConnection jar) {
            return jar.getJarFile().stream()
                    .map(JarEntry::getName)
                    .filter(name -> name.startsWith(prefix) && !name.endsWith("/"))
                    .map(name -> name.substring(prefix.length()))
                    .toList();
        }
        Path root = Path.of(folder.toURI());
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(Files::isRegularFile)
                    .map(file -> root.relativize(file).toString().replace('\\', '/'))
                    .toList();
        }
    }

    static byte[] read(String name) {
        try (InputStream in = requireNonNull(Bundle.class.getResourceAsStream("/" + ROOT + name), name)) {
            return in.readAllBytes();
        } catch (IOException e) {
            throw new Fault("cannot read the built-in " + name, e);
        }
    }
}
