package tomewright.export.maptool;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.Path;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.apache.tika.Tika;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** An exported add-on, and the nearest that a test can come to importing it into MapTool. */
record AddOn(SortedMap<String, byte[]> files) {
    private static final String PUBLIC = "library/public/";
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String KEPT = "(image|audio|text)/.*|application/(json|javascript|xml|pdf)";
    private static final Map<String, String> TYPES =
            Map.of("json", "application/json", "html", "text/html", "css", "text/css", "mts", "text/.*");

    static AddOn at(Path file) throws IOException {
        SortedMap<String, byte[]> files = new TreeMap<>();
        try (var zip = new ZipFile(file.toFile())) {
            for (ZipEntry entry : Collections.list(zip.entries())) {
                files.put(entry.getName(), zip.getInputStream(entry).readAllBytes());
            }
        }
        return new AddOn(files);
    }

    String text(String path) {
        assertThat(files.containsKey(path)).as(path).isTrue();
        return new String(files.get(path), UTF_8);
    }

    JsonNode json(String path) {
        try {
            return JSON.readTree(text(path));
        } catch (IOException e) {
            throw new UncheckedIOException(path, e);
        }
    }

    JsonNode data(String name) {
        return json("library/compendium/" + name + ".json");
    }

    Document page(String path) {
        return Jsoup.parse(text(PUBLIC + path));
    }

    AddOn verify() throws IOException {
        assertThat(files.keySet()).contains("library.json").allMatch(path -> path.matches("[\\w./-]+"));
        var tika = new Tika();
        Map<String, Document> pages = new HashMap<>();
        for (String path : files.keySet()) {
            String ending = path.substring(path.lastIndexOf('.') + 1);
            assertThat(tika.detect(new ByteArrayInputStream(files.get(path)), path))
                    .as(path)
                    .matches(TYPES.getOrDefault(ending, KEPT));
            if (!path.contains("/")) {
                Descriptors.parse(path, text(path));
            } else if (ending.equals("json")) {
                json(path).findValuesAsText("url").forEach(this::verifyUrl);
                json(path)
                        .findValues("token")
                        .forEach(token -> verifyUrl(token.get("image").asText()));
            } else if (ending.equals("html")) {
                verifyLinks(path.substring(PUBLIC.length()), pages);
            }
        }
        return this;
    }

    private void verifyUrl(String url) {
        URI uri = URI.create(url);
        assertThat(uri.getHost())
                .isEqualTo(json("library.json").get("namespace").asText());
        assertThat(files.containsKey(PUBLIC + uri.getRawPath().substring(1)))
                .as(url)
                .isTrue();
    }

    /** MapTool looks a path up as it is written. */
    private void verifyLinks(String path, Map<String, Document> pages) {
        for (Element link : pages.computeIfAbsent(path, this::page).select("[href], [src]")) {
            String url = link.attr(link.hasAttr("href") ? "href" : "src");
            if (!url.matches("(?is)(https?|mailto|ftp|tel):.*")) {
                String[] parts = url.split("#", 2);
                String target = URI.create(path).resolve(parts[0]).toString();
                assertThat(url).as(path).matches("\\.\\.?/.*");
                assertThat(files.containsKey(PUBLIC + target))
                        .as("%s in %s", url, path)
                        .isTrue();
                if (parts.length > 1 && target.endsWith(".html")) {
                    assertThat(pages.computeIfAbsent(target, this::page).getElementById(parts[1]))
                            .as("%s in %s", url, path)
                            .isNotNull();
                }
            }
        }
    }
}
