package tomewright;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;

/** What a run of the command line printed and wrote. Addresses are given without a final slash; the home page's is empty. */
public record BuiltSite(int status, String report, Path folder) {
    private static final ObjectMapper JSON = new ObjectMapper();

    public boolean has(String path) {
        return Files.exists(folder.resolve(path));
    }

    public String read(String path) {
        try {
            return Files.readString(folder.resolve(path));
        } catch (IOException e) {
            throw new AssertionError("no " + path + " after:\n" + report, e);
        }
    }

    public Document page(String address) {
        Document page = Jsoup.parse(read(fileOf(address)));
        page.outputSettings().prettyPrint(false);
        return page;
    }

    public Element main(String address) {
        return page(address).expectFirst("main");
    }

    public String text(String address) {
        return main(address).text();
    }

    /** Where the links in a page's own content lead: from the root of the site, as in {@code spells/glow/#text}. */
    public List<String> links(String address) {
        URI page = URI.create("/" + fileOf(address).replace(" ", "%20"));
        return main(address).select("a[href]").stream()
                .map(link -> page.resolve(link.attr("href")).toString().replaceFirst("^/", ""))
                .toList();
    }

    public JsonNode json(String path) {
        try {
            return JSON.readTree(read(path));
        } catch (IOException e) {
            throw new AssertionError(path + " is not JSON", e);
        }
    }

    /** An entry's fields in the API. */
    public JsonNode fields(String address) {
        return json("api/" + address + ".json").get("fields");
    }

    /** The first line of each problem, from the file's name on: {@code a.md:3:8: error: …}. */
    public List<String> problems() {
        return report.lines()
                .filter(line -> line.matches("\\S.*?:\\d+:\\d+: (error|warning): .*"))
                .map(line -> line.replaceFirst("^[^:]*/", ""))
                .toList();
    }

    private static String fileOf(String address) {
        return address.endsWith(".html") ? address : address.isEmpty() ? "index.html" : address + "/index.html";
    }
}
