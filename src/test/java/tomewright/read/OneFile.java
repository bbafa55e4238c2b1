package tomewright.read;

import java.nio.file.Path;
import org.jsoup.nodes.Element;
import tomewright.BuiltSite;
import tomewright.SmallProject;

/** Projects whose content is a single file. */
public final class OneFile {
    private OneFile() {}

    public static BuiltSite build(Path root, String path, String text) {
        return project(root, path, text).build("--keep-going");
    }

    public static BuiltSite buildCleanly(Path root, String path, String text) {
        return project(root, path, text).buildCleanly();
    }

    /** The content of a page that builds without any problem. */
    public static Element page(Path root, String ending, String text) {
        return buildCleanly(root, "page." + ending, text).main("page");
    }

    private static SmallProject project(Path root, String path, String text) {
        return new SmallProject(root).file("content/" + path, text);
    }
}
