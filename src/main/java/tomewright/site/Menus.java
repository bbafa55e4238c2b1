package tomewright.site;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tomewright.html.Links;
import tomewright.link.Navigation;
import tomewright.site.view.LinkView;
import tomewright.site.view.MenuItem;

/** The site's navigation as one page shows it. */
final class Menus {
    /** A menu shows this many pages on either side of the current one, so that it does not grow with the site. */
    private static final int REACH = 30;

    private final Site site;
    private final Links links;
    private final Navigation navigation;
    private final List<Navigation.Step> trail;

    Menus(Renderer renderer) {
        this.site = renderer.site();
        this.links = renderer.links();
        this.navigation = site.compendium().navigation();
        this.trail = navigation.trail(links.address());
    }

    List<LinkView> kinds() {
        return site.compendium().shelves().stream()
                .map(shelf -> new LinkView(
                        site.wording().plural(shelf.kind()),
                        links.to(shelf.kind().address()),
                        site.strings().number(shelf.entries().size()),
                        links.address().startsWith(shelf.kind().address())))
                .toList();
    }

    /** The top pages, unfolded along the way to this one. */
    List<MenuItem> aroundPage() {
        return unfolded(navigation.top(), 0);
    }

    private List<MenuItem> unfolded(List<Navigation.Item> items, int depth) {
        int taken = depth < trail.size() ? trail.get(depth).index() : -1;
        int from = Math.max(0, taken - REACH);
        List<MenuItem> menu = new ArrayList<>();
        for (int index = from; index < Math.min(items.size(), from + 2 * REACH + 1); index++) {
            Navigation.Item item = items.get(index);
            List<MenuItem> children = index == taken ? unfolded(item.children(), depth + 1) : List.of();
            if (depth > 0 || !item.children().isEmpty() || !isList(item.address())) {
                menu.add(new MenuItem(
                        item.title(), links.to(item.address()), index == taken && depth == trail.size() - 1, children));
            }
        }
        return menu;
    }

    /** Every page. */
    List<MenuItem> all() {
        return all(navigation.top().stream()
                .filter(item -> !item.children().isEmpty() || !isList(item.address()))
                .toList());
    }

    private List<MenuItem> all(List<Navigation.Item> items) {
        return items.stream()
                .map(item -> new MenuItem(item.title(), links.to(item.address()), false, all(item.children())))
                .toList();
    }

    List<LinkView> breadcrumbs() {
        return trail.stream()
                .limit(Math.max(0, trail.size() - 1))
                .map(step -> link(step.item()))
                .toList();
    }

    /** The page before or after this one in the book. The kinds' lists are no part of it. */
    @Nullable
    LinkView beside(int direction) {
        Optional<Navigation.Item> next =
                isList(links.address()) ? Optional.empty() : navigation.beside(links.address(), direction);
        while (next.isPresent() && isList(next.get().address())) {
            next = navigation.beside(next.get().address(), direction);
        }
        return next.map(this::link).orElse(null);
    }

    private LinkView link(Navigation.Item item) {
        return new LinkView(item.title(), links.to(item.address()));
    }

    /** A list's introduction is in the menu already, as its kind. */
    private boolean isList(String address) {
        return site.compendium().shelves().stream()
                .anyMatch(shelf -> shelf.kind().address().equals(address));
    }
}
