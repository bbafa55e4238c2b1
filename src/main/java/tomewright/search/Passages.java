package tomewright.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Stream;
import tomewright.kind.Facet;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.language.Wording;
import tomewright.link.Compendium;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.PlainText;
import tomewright.model.Rewriter;
import tomewright.model.Stat;
import tomewright.model.Value;

/** Cuts a compendium into what can be found. Inline entries are not among it. */
final class Passages {
    private final Compendium compendium;
    private final Wording wording;

    Passages(Compendium compendium) {
        this.compendium = compendium;
        this.wording = new Wording(compendium.project().strings());
    }

    /** By name, so that the hits for one name lie together and names compress well. A page's sections stay in order. */
    List<Passage> all() {
        record Sortable(String name, Passage passage) {}
        return Stream.concat(
                        compendium.entries().stream().map(this::of),
                        compendium.pages().stream().flatMap(page -> sections(page).stream()))
                .map(passage -> new Sortable(Names.key(passage.title()), passage))
                .sorted(Comparator.comparing(Sortable::name))
                .map(Sortable::passage)
                .toList();
    }

    private Passage of(Entry entry) {
        Kind kind = compendium.kind(entry);
        var headings = new StringJoiner("\n");
        var text = new StringJoiner("\n").add(PlainText.of(entry.text()));
        var lines = new StringJoiner("\n");
        addHeadings(entry.text(), headings);
        entry.fields().forEach((name, value) -> {
            Field field = kind.field(name);
            if (value instanceof Value.Blocks blocks) {
                for (Value.NamedBlock block : blocks.blocks()) {
                    addHeadings(block.text(), headings.add(block.name()));
                }
            }
            if (field.type().isLong() && !(value instanceof Value.Slots)) {
                text.add(wording.text(field, value));
            } else if (saysMoreThanFacets(field, value)) {
                lines.add(wording.of(kind).label(field)
                        + wording.strings().get("punctuation.colon")
                        + wording.text(field, value));
            }
        });
        List<String> facts = new ArrayList<>(kind.aliases());
        facts.add(wording.singular(kind));
        List<String> filters = new ArrayList<>();
        for (Field field : kind.fields()) {
            addFacets(field, entry, facts, filters);
        }
        List<String> names = Stream.of(
                        Stream.of(entry.name()),
                        Stream.ofNullable(entry.translation()
                                .names()
                                .get(compendium.project().languages().main())),
                        entry.aliases().stream())
                .flatMap(each -> each)
                .distinct()
                .toList();
        return new Passage(
                kind.id(),
                entry.source(),
                entry.url(),
                entry.name(),
                names,
                wording.summary(kind, entry),
                headings.toString(),
                text.merge(lines).toString().strip(),
                facts,
                filters);
    }

    private static void addHeadings(List<Block> prose, StringJoiner headings) {
        prose.stream()
                .filter(Block.Heading.class::isInstance)
                .forEach(heading -> headings.add(PlainText.of(List.of(heading))));
    }

    /** Whether a value has words of its own, as material components and senses have, and not just a number or a choice. */
    private static boolean saysMoreThanFacets(Field field, Value value) {
        if (value instanceof Stat.Components components) {
            return components.materials() != null;
        } else if (value instanceof Stat.Time time) {
            return time.condition() != null;
        } else if (value instanceof Stat.ArmorClass armor) {
            return armor.note() != null;
        }
        boolean worded = value instanceof Value.Text || value instanceof Value.Worded;
        boolean listed = value instanceof Value.Items
                || value instanceof Value.Parts
                || value instanceof Value.Reference
                || value instanceof Value.Choice
                || value instanceof Value.Ranks
                || value instanceof Stat.Bonuses;
        return !field.name().equals("aliases") && (worded || (listed && !field.is(Field.Trait.FACET)));
    }

    /** A word is a fact by itself, as "wizard" is. A number is one only with a name of its field: "level 3", "cr 1/4". */
    private void addFacets(Field field, Entry entry, List<String> facts, List<String> filters) {
        if (!field.is(Field.Trait.FACET)) {
            return;
        }
        for (Facet facet : Facet.of(field, entry)) {
            filters.add(field.name() + "=" + facet.key());
            String words = wording.brief(field, facet.value());
            if (facet.value() instanceof Value.Flag flag) {
                facts.addAll(flag.value() ? List.of(wording.label(field)) : List.of());
            } else if (Names.hasLetter(words)) {
                facts.add(words);
            }
            if (facet.value() instanceof Value.Numeric || facet.value() instanceof Stat.Challenge) {
                Stream.concat(Stream.of(wording.of(compendium.kind(entry)).label(field)), field.aliases().stream())
                        .forEach(name -> facts.add(name + " " + facet.key()));
            }
        }
    }

    /** A section runs from one heading to the next, of any level. */
    private static List<Passage> sections(Page page) {
        List<Passage> sections = new ArrayList<>();
        List<Block> body = page.body();
        int start = 0;
        Block.Heading heading = null;
        for (int at = 0; at <= body.size(); at++) {
            if (at == body.size() || body.get(at) instanceof Block.Heading) {
                String title = heading == null ? "" : PlainText.ofLine(heading.content());
                sections.add(new Passage(
                        Passage.PAGE,
                        null,
                        page.address() + (heading == null ? "" : "#" + heading.id()),
                        page.title(),
                        heading == null ? List.of(page.title()) : List.of(),
                        title,
                        title,
                        PlainText.of(withoutContents(body.subList(start, at))),
                        List.of(),
                        List.of()));
                heading = at < body.size() ? (Block.Heading) body.get(at) : null;
                start = at + 1;
            }
        }
        return sections;
    }

    /** A table of contents has the titles of other pages, which are better found themselves. */
    private static List<Block> withoutContents(List<Block> blocks) {
        return new Rewriter() {
            @Override
            protected void block(Block block, List<Block> into) {
                if (!(block instanceof Block.Division division
                        && division.classes().contains(Block.Contents.CLASS))) {
                    super.block(block, into);
                }
            }
        }.blocks(blocks);
    }
}
