package tomewright.site;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.html.Links;

/** Where "edit this page" leads. */
final class EditLinks {
    private static final Pattern BRANCH = Pattern.compile("(.*?)(?:/-)?/(?:tree|blob|edit)/(.+)");

    private EditLinks() {}

    /**
     * The editor for a file of the project. The repository is a URL with {@code {path}} in it, or that of a repository
     * or one of its branches on a host that is laid out like GitHub or GitLab. Empty if there is none.
     */
    static String to(String repository, String path) {
        String file = Links.encode(path);
        if (repository.isEmpty() || repository.contains("{path}")) {
            return repository.replace("{path}", file);
        }
        String url = repository.replaceFirst("(?:\\.git)?/*$", "");
        Matcher branch = BRANCH.matcher(url);
        String edit = url.contains("gitlab") || url.contains("/-/") ? "/-/edit/" : "/edit/";
        return (branch.matches() ? branch.group(1) + edit + branch.group(2) : url + edit + "main") + "/" + file;
    }
}
