package tomewright.site.view;

import java.util.List;

/** A link in a tree of them. */
public record MenuItem(String title, String url, boolean current, List<MenuItem> children) {
    public boolean hasChildren() {
        return !children.isEmpty();
    }
}
