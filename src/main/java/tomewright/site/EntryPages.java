package tomewright.site;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import tomewright.html.Links;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.PlainText;
import tomewright.model.Source;
import tomewright.model.Value;
import tomewright.output.Output;
import tomewright.site.view.EntryView;
import tomewright.site.view.LinkView;
import tomewright.site.view.Pages;

/** Each entry's page, and its file in the API. */
final class EntryPages {
    /** Each of a name's entries lists the others, so without a bound the site would grow as their square. */
    private static final int MOST_NAMESAKES = 50;

    private final Site site;
    private final Map<String, List<Entry>> byName;

    EntryPages(Site site) {
        this.site = site;
        this.byName = site.compendium().entries().stream().collect(Collectors.groupingBy(EntryPages::name));
    }

    void write(Entry entry, Output.Sink sink) {
        var renderer = new Renderer(site, entry.url());
        Kind kind = site.compendium().kind(entry);
        EntryView view = new EntryViews(renderer, entry, 1).view();
        String card = renderer.card(view);

        Layout layout = new Layout(renderer, entry.name())
                .describedAs(description(kind, entry, view))
                .writtenAt(entry.position())
                .outlining(headings(entry))
                .below(kind);
        if (entry.fields().get("image") instanceof Value.Picture picture) {
            layout.picturedBy(picture.image().source());
        }
        if (!view.textLang().isEmpty()
                || view.sections().stream().anyMatch(section -> !section.lang().isEmpty())) {
            layout.partlyTranslated();
        }
        layout.write(
                "entry",
                new Pages.OfEntry(view, card, otherSources(entry, renderer.links()), backlinks(entry, renderer)),
                sink);
        new Api(site).writeEntry(entry, card, sink);
    }

    /** What someone needs at a glance: the subtitle, then the text, or the first facts of an entry that has none. */
    private String description(Kind kind, Entry entry, EntryView view) {
        String text = PlainText.opening(entry.text());
        if (text.isEmpty()) {
            List<String> columns = kind.fieldsThatAre(Field.Trait.COLUMN).stream()
                    .map(Field::name)
                    .toList();
            text = view.facts().stream()
                    .sorted(Comparator.comparingInt(
                            fact -> columns.contains(fact.name()) ? columns.indexOf(fact.name()) : columns.size()))
                    .limit(4)
                    .map(fact -> fact.label() + " " + fact.text())
                    .collect(Collectors.joining(" · "));
        }
        return (view.subtitle().isEmpty() ? view.kindLabel() : view.subtitle()) + (text.isEmpty() ? "" : " · " + text);
    }

    private List<LinkView> otherSources(Entry entry, Links links) {
        return byName.getOrDefault(name(entry), List.of()).stream()
                .limit(MOST_NAMESAKES)
                .filter(other -> !Source.areSame(other.source(), entry.source()))
                .map(other -> new LinkView(
                        other.source() == null
                                ? site.compendium().project().title()
                                : other.source().name(),
                        links.to(other.url())))
                .toList();
    }

    private List<LinkView> backlinks(Entry entry, Renderer renderer) {
        return site.compendium().backlinks().to(entry).stream()
                .map(from -> renderer.linkFrom(entry, from))
                .toList();
    }

    /** The headings of the text, then each block that has a heading, with those in its own text below it. */
    private static List<Block> headings(Entry entry) {
        List<Block> all = new ArrayList<>(entry.text());
        for (Value value : entry.fields().values()) {
            if (value instanceof Value.Blocks blocks) {
                blocks.blocks().forEach(block -> addHeadings(block, all));
            }
        }
        return all;
    }

    private static void addHeadings(Value.NamedBlock block, List<Block> into) {
        if (block.id() != null) {
            into.add(new Block.Heading(1, Inline.text(block.name()), block.id()));
            for (Block inner : block.text()) {
                if (inner instanceof Block.Heading heading) {
                    into.add(new Block.Heading(heading.level() + 1, heading.content(), heading.id()));
                }
            }
        }
    }

    private static String name(Entry entry) {
        return entry.kind() + " " + Names.key(entry.name());
    }
}
