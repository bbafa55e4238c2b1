package tomewright.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Target;
import tomewright.problem.Limits;

/** Puts each page below the page whose {@code toctree} names it, or else below the page of its folder. */
final class NavigationBuilder {
    private record Branch(String title, String address, boolean folder, int depth, List<Branch> children) {}

    private final List<Page> pages;
    private final TablesOfContents contents;
    private final Places places;
    private final Map<String, Branch> placed = new HashMap<>();

    NavigationBuilder(List<Page> pages, TablesOfContents contents, Places places) {
        this.pages = pages;
        this.contents = contents;
        this.places = places;
    }

    Navigation build() {
        var home = new Branch("", "", false, 0, new ArrayList<>());
        placed.put("", home);
        unfold(home);
        Set<Target> listed = pages.stream()
                .flatMap(page -> contents.below(page.address()).stream())
                .map(TablesOfContents.Line::target)
                .collect(Collectors.toSet());
        Comparator<Page> order = Comparator.comparing((Page page) -> listed.contains(Target.Site.of(page.address())))
                .thenComparingLong(
                        page -> page.address().chars().filter(c -> c == '/').count())
                .thenComparing(page -> Names.sortKey(page.address()));
        for (Page page : pages.stream().sorted(order).toList()) {
            if (!placed.containsKey(page.address())) {
                unfold(add(folderOf(page.address()), page.title(), page.address(), false));
            }
        }
        return new Navigation(items(home));
    }

    private void unfold(Branch parent) {
        List<Branch> added = new ArrayList<>();
        for (TablesOfContents.Line line :
                parent.depth() < Limits.NESTING ? contents.below(parent.address()) : List.<TablesOfContents.Line>of()) {
            if (line.target() instanceof Target.Site site && !placed.containsKey(site.address())) {
                added.add(add(parent, line.title(), site.address(), false));
            }
        }
        added.forEach(this::unfold);
    }

    private Branch folderOf(String address) {
        String folder = address.substring(0, address.lastIndexOf('/', address.length() - 2) + 1);
        Branch known = placed.getOrDefault(folder, placed.get(folder + "/"));
        if (known != null) {
            return known;
        }
        String name = folder.substring(folder.lastIndexOf('/', folder.length() - 2) + 1, folder.length() - 1);
        String title = places.list(folder).map(Place::title).orElse(Names.titleOfFile(name));
        // The extra slash keeps a folder apart from a page that is yet to be placed at its address.
        return add(folderOf(folder), title, folder + "/", true);
    }

    private Branch add(Branch parent, String title, String address, boolean folder) {
        var branch = new Branch(title, address, folder, parent.depth() + 1, new ArrayList<>());
        parent.children().add(branch);
        placed.put(address, branch);
        return branch;
    }

    private List<Navigation.Item> items(Branch parent) {
        return parent.children().stream()
                .map(branch -> {
                    List<Navigation.Item> children = items(branch);
                    return new Navigation.Item(
                            branch.title(),
                            branch.folder() ? destination(branch, children) : branch.address(),
                            branch.folder(),
                            children);
                })
                .toList();
    }

    /** A folder leads to the list at its address, or else to its first page. */
    private String destination(Branch folder, List<Navigation.Item> children) {
        return places.list(folder.address().substring(0, folder.address().length() - 1))
                .map(Place::address)
                .orElse(children.get(0).address());
    }
}
