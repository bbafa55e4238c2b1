package tomewright.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

/** The pages as one tree below the home page, which is also their order for reading. */
public final class Navigation {
    /** A page, or a folder of pages that has none of its own and so leads to a list there, or to its first. */
    public record Item(String title, String address, boolean folder, List<Item> children) {}

    /** One step on the way down to a page: a list of items, and which of them is taken. */
    public record Step(List<Item> siblings, int index) {
        public Item item() {
            return siblings.get(index);
        }
    }

    private record Stop(List<Step> trail, int order) {}

    private final List<Item> top;
    private final List<Item> inOrder = new ArrayList<>();
    private final Map<String, Stop> stops = new HashMap<>();

    Navigation(List<Item> top) {
        this.top = top;
        walk(top, List.of());
    }

    private void walk(List<Item> items, List<Step> above) {
        for (int index = 0; index < items.size(); index++) {
            Item item = items.get(index);
            List<Step> trail = Stream.concat(above.stream(), Stream.of(new Step(items, index)))
                    .toList();
            if (!item.folder()) {
                stops.put(item.address(), new Stop(trail, inOrder.size()));
                inOrder.add(item);
            }
            walk(item.children(), trail);
        }
    }

    public List<Item> top() {
        return top;
    }

    /** The way down to an address; empty if it is not in the tree. */
    public List<Step> trail(String address) {
        Stop stop = stops.get(address);
        return stop == null ? List.of() : stop.trail();
    }

    /** The page that is some pages after an address in reading order, or before it. */
    public Optional<Item> beside(String address, int offset) {
        return Optional.ofNullable(stops.get(address))
                .map(stop -> stop.order() + offset)
                .filter(at -> at >= 0 && at < inOrder.size())
                .map(inOrder::get);
    }
}
