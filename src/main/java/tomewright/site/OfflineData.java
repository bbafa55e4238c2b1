package tomewright.site;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Set;
import tomewright.link.Addresses;
import tomewright.output.Digests;
import tomewright.output.JsonBytes;
import tomewright.output.Output;

/** What a browser needs to install the site and keep it: its app manifest, its version, and the list of its files. */
final class OfflineData {
    private static final String VERSION = "theme/version.json";
    private static final String FILES = "theme/files.json";

    static final String APP = "site.webmanifest";
    static final Output.Summary SUMMARY = new Output.Summary(Set.of(VERSION, FILES), OfflineData::writeVersion);

    record App(
            String name,
            @JsonProperty("start_url") String startUrl,
            String scope,
            String display,
            String lang,
            List<Icon> icons) {}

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
                        site.settings().language(),
                        List.of(icon))));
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
        return !path.startsWith(".")
                && !path.startsWith("sitemap")
                && !path.endsWith(".schema.json")
                && !path.equals("sw.js")
                && !path.equals(Addresses.NOT_FOUND);
    }
}
