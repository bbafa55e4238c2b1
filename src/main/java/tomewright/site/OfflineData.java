package tomewright.site;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.link.Addresses;
import tomewright.output.Digests;
import tomewright.output.JsonBytes;
import tomewright.output.Output;

/** What a browser needs to install the site and keep it: its app manifest, its version, and the list of its files. */
final class OfflineData {
    private static final String VERSION = "theme/version.json";
    private static final String FILES = "theme/files.json";

    static final String APP = "site.webmanifest";

    /** Its components are named as the web app manifest's members are. */
    record App(String name, String start_url, String scope, String display, String lang, List<Icon> icons) {}

    record Icon(String src, String sizes, String type) {}

    record Version(String version) {}

    record FileList(String version, long bytes, List<String> files) {}

    private OfflineData() {}

    static void writeApp(Site site, Output.Sink sink) {
        var icon = new Icon("theme/icon.svg", "any", "image/svg+xml");
        sink.put(
                APP,
                JsonBytes.of(new App(
                        site.compendium().project().title(),
                        "./",
                        "./",
                        "standalone",
                        site.languages().tag(),
                        List.of(icon))));
    }

    /** Each language's folder gets the list of its own files, and of those that all share. */
    static Output.Summary summary(List<String> folders, Set<String> shared) {
        Set<String> paths = folders.stream()
                .flatMap(folder -> Stream.of(folder + VERSION, folder + FILES))
                .collect(Collectors.toSet());
        return new Output.Summary(
                paths,
                (files, sink) -> folders.forEach(folder -> writeVersion(
                        files.stream()
                                .flatMap(file -> seenFrom(folder, file, folders, shared).stream())
                                .toList(),
                        (path, content) -> sink.put(folder + path, content))));
    }

    private static Optional<Output.Written> seenFrom(
            String folder, Output.Written file, List<String> folders, Set<String> shared) {
        String path = file.path();
        if (folder.isEmpty()) {
            return Optional.of(file).filter(own -> folders.stream().skip(1).noneMatch(path::startsWith));
        }
        boolean own = path.startsWith(folder);
        return own || (shared.contains(path) && isForReaders(path))
                ? Optional.of(new Output.Written(
                        own ? path.substring(folder.length()) : "../" + path, file.size(), file.checksum()))
                : Optional.empty();
    }

    /** The version changes whenever any file does. */
    private static void writeVersion(List<Output.Written> files, Output.Sink sink) {
        var checksums = new StringBuilder();
        files.forEach(file -> checksums
                .append(file.path())
                .append(' ')
                .append(file.checksum())
                .append('\n'));
        String version = Digests.of(checksums.toString().getBytes(StandardCharsets.UTF_8));
        List<Output.Written> kept =
                files.stream().filter(file -> isForReaders(file.path())).toList();
        List<String> addresses = kept.stream()
                .map(Output.Written::path)
                .map(path -> ("/" + path).endsWith("/index.html") ? path.substring(0, path.lastIndexOf('/') + 1) : path)
                .toList();
        sink.put(VERSION, JsonBytes.of(new Version(version)));
        sink.put(
                FILES,
                JsonBytes.of(new FileList(
                        version, kept.stream().mapToLong(Output.Written::size).sum(), addresses)));
    }

    private static boolean isForReaders(String path) {
        return (!path.startsWith(".") || path.startsWith("../"))
                && !path.startsWith("sitemap")
                && !path.endsWith(".schema.json")
                && !path.equals("sw.js")
                && !path.equals(Addresses.NOT_FOUND);
    }
}
