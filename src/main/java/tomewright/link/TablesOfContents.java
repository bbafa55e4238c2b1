package tomewright.link;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Block.Contents.Option;
import tomewright.model.Inline;
import tomewright.model.Page;
import tomewright.model.PlainText;
import tomewright.model.Rewriter;
import tomewright.model.Target;
import tomewright.problem.Limits;
import tomewright.problem.Problem;
import tomewright.project.Settings;

/** What each {@code toctree} names, and the nested list of links that shows for it. */
final class TablesOfContents {
    /** One line of a table of contents. */
    record Line(String title, Target target) {}

    private final Places places;
    private final DeadReferences dead;
    private final Map<Block.Contents, List<Line>> lines = new ConcurrentHashMap<>();
    private final Map<String, Skeleton> byAddress = new HashMap<>();

    TablesOfContents(Places places, List<Outlined<Page>> pages, DeadReferences dead) {
        this.places = places;
        this.dead = dead;
        for (Outlined<Page> page : pages) {
            var skeleton = new Skeleton();
            skeleton.blocks(page.document().body());
            byAddress.put(page.document().address(), skeleton);
        }
    }

    /** All that the tables of contents on a page name, hidden ones too. */
    List<Line> below(String address) {
        Skeleton page = byAddress.get(address);
        return page == null
                ? List.of()
                : page.contents.stream()
                        .flatMap(contents -> lines(contents).stream())
                        .toList();
    }

    List<Block> show(Block.Contents contents) {
        List<Line> top = lines(contents);
        if (top.isEmpty() || contents.options().contains(Option.HIDDEN)) {
            return List.of();
        }
        // A page is unfolded once, which also ends any cycle.
        Set<String> unfolded = new HashSet<>();
        places.fileOf(contents.items().get(0).page().position()).ifPresent(own -> unfolded.add(own.address()));
        int depth = contents.depth() == 0 ? Limits.STEPS : Math.min(contents.depth(), Limits.STEPS);
        return List.of(new Block.Division(
                List.of(Block.Contents.CLASS),
                list(top, depth, contents.options().contains(Option.TITLES_ONLY), unfolded)));
    }

    private List<Block> list(List<Line> shown, int depth, boolean titlesOnly, Set<String> unfolded) {
        List<List<Block>> items = new ArrayList<>();
        for (Line line : shown) {
            List<Block> item = new ArrayList<>(
                    List.of(new Block.Paragraph(List.of(new Inline.Link(line.target(), Inline.text(line.title()))))));
            if (depth > 1
                    && line.target() instanceof Target.Site site
                    && site.suffix().isEmpty()
                    && unfolded.add(site.address())) {
                item.addAll(list(inside(site.address(), titlesOnly), depth - 1, titlesOnly, unfolded));
            }
            items.add(List.copyOf(item));
        }
        return items.isEmpty() ? List.of() : List.of(new Block.ItemList(Block.Marker.BULLET, 1, List.copyOf(items)));
    }

    private List<Line> inside(String address, boolean titlesOnly) {
        Skeleton page = byAddress.getOrDefault(address, new Skeleton());
        Stream<Line> sections = page.sections.stream()
                .map(heading -> new Line(
                        PlainText.ofLine(heading.content()), new Target.Site(address, "#" + heading.id(), false)));
        Stream<Line> pages = page.contents.stream()
                .filter(contents -> !contents.options().contains(Option.HIDDEN))
                .flatMap(contents -> lines(contents).stream());
        return (titlesOnly ? pages : Stream.concat(sections, pages)).toList();
    }

    List<Line> lines(Block.Contents contents) {
        return lines.computeIfAbsent(contents, this::resolve);
    }

    private List<Line> resolve(Block.Contents contents) {
        List<Line> found = new ArrayList<>();
        Set<Target> listed = new HashSet<>();
        for (Block.Contents.Item item : contents.items()) {
            String name = item.page().name();
            boolean pattern =
                    contents.options().contains(Option.GLOB) && item.title() == null && name.matches(".*[*?\\[].*");
            if (Settings.isWebAddress(name)) {
                found.add(new Line(requireNonNullElse(item.title(), name), new Target.Web(name)));
                continue;
            }
            for (Place place : pattern ? matches(item.page()) : named(item.page())) {
                if (listed.add(place.target())) {
                    found.add(new Line(requireNonNullElse(item.title(), place.title()), place.target()));
                }
            }
        }
        if (contents.options().contains(Option.REVERSED)) {
            Collections.reverse(found);
        }
        return found;
    }

    private List<Place> named(Target.Written page) {
        Optional<Place> place =
                page.name().equals("self") ? places.fileOf(page.position()) : places.path(page.name(), page.position());
        if (place.isEmpty()) {
            String file = page.name().substring(page.name().lastIndexOf('/') + 1);
            String otherwise =
                    file.contains("*") ? "Add the option :glob: to use a pattern." : "Give its path from this file.";
            dead.add(
                    page.position(),
                    "there is no page at " + Problem.quote(page.name()),
                    file,
                    () -> places.neighbours(page.name(), page.position()),
                    otherwise);
        }
        return place.stream().toList();
    }

    private List<Place> matches(Target.Written pattern) {
        var glob = new Glob(places.inContent(pattern.name(), pattern.position()).orElse("/"));
        Place own = places.fileOf(pattern.position()).orElse(null);
        List<Place> found = places.documents(glob.prefix()).entrySet().stream()
                .filter(document ->
                        glob.matches(document.getKey()) && !document.getValue().equals(own))
                .map(Map.Entry::getValue)
                .toList();
        if (found.isEmpty()) {
            dead.add(
                    pattern.position(),
                    "no page matches " + Problem.quote(pattern.name()),
                    pattern.name(),
                    List::of,
                    "A pattern is a path from this file, without an ending.");
        }
        return found;
    }

    /** A page's top sections and its tables of contents. */
    private static final class Skeleton extends Rewriter {
        private final List<Block.Heading> sections = new ArrayList<>();
        private final List<Block.Contents> contents = new ArrayList<>();

        @Override
        protected void block(Block block, List<Block> into) {
            if (block instanceof Block.Heading heading && heading.level() == 1) {
                sections.add(heading);
            } else if (block instanceof Block.Contents table) {
                contents.add(table);
            } else {
                block.rewrite(this);
            }
        }

        @Override
        public List<Inline> inlines(List<Inline> inlines) {
            return inlines;
        }
    }
}
