package tomewright.site;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.html.ProseHtml;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Kind;
import tomewright.language.LevelTable;
import tomewright.language.Wording;
import tomewright.link.Backlinks;
import tomewright.link.Compendium;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.PlainText;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.site.view.EntryView;
import tomewright.site.view.FieldView;
import tomewright.site.view.LinkGroup;
import tomewright.site.view.LinkView;
import tomewright.site.view.SourceView;

/** Sorts the values of one entry into the places that templates have for them. */
final class EntryViews {
    /** Every kind has these, and the templates give them places of their own. */
    private static final Set<String> COMMON = Set.of("page", "aliases", "tags", "image");

    private final Renderer renderer;
    private final Entry entry;
    private final Kind kind;
    private final int level;
    private final Wording wording;

    /** The entry below a heading of some level; 1 on its own page. */
    EntryViews(Renderer renderer, Entry entry, int level) {
        this.renderer = renderer;
        this.entry = entry;
        this.kind = renderer.site().compendium().kind(entry);
        this.level = level;
        this.wording = renderer.site().wording();
    }

    EntryView view() {
        ProseHtml prose = renderer.prose(level);
        var values = new FieldViews(kind, prose, renderer.site());
        Map<String, @Nullable FieldView> fields = new HashMap<>();
        kind.fields().forEach(field -> fields.put(field.name(), null));
        List<FieldView> facts = new ArrayList<>();
        List<FieldView> sections = new ArrayList<>();
        entry.fields().forEach((name, value) -> {
            Field field = kind.field(name);
            FieldView view =
                    values.view(field, value, name.equals("concentration") && lastsByConcentration(), marking(name));
            fields.put(name, view);
            if (COMMON.contains(name) || wording.isInSubtitle(kind, field)) {
                return;
            }
            if (field.is(Field.Trait.ROWS) && value instanceof Value.Blocks rows) {
                rows.blocks().forEach(block -> facts.add(row(view, block, prose)));
            } else if (field.single().type() == FieldType.MAP && !kind.isStandard(name)) {
                for (Rows.Row row : new Rows(wording.of(kind)).of(field, value)) {
                    FieldView part = values.view(row.field(), row.value(), false, marking(name));
                    (row.isLong() ? sections : facts).add(part.as(name, row.label()));
                }
            } else {
                (field.type().isLong() ? sections : facts).add(view);
            }
        });
        sections.sort(Comparator.comparing(section -> section.name().equals("lore")));
        return new EntryView(
                kind.id(),
                wording.singular(kind),
                entry.name(),
                requireNonNullElse(entry.address(), ""),
                level == 1 || entry.address() == null ? "" : renderer.links().to(entry.url()),
                level,
                ProseHtml.below(level),
                wording.subtitle(kind, entry),
                entry.source() == null ? null : SourceView.of(entry.source()),
                fields,
                facts,
                sections,
                extra(facts),
                extra(sections),
                proficiency(values),
                new LevelTable(wording.strings())
                        .of(entry)
                        .map(table -> prose.blocks(List.of(table)))
                        .orElse(""),
                listed(),
                prose.blocks(entry.text()),
                renderer.site().marking(nameLanguage()),
                entry.text().isEmpty() ? "" : marking(Kind.TEXT));
    }

    private String marking(String field) {
        return renderer.site().marking(renderer.site().languageOf(entry, field));
    }

    private String nameLanguage() {
        String own = renderer.site().languages().tag();
        return entry.translation().names().containsKey(own)
                ? own
                : renderer.site().languageOf(entry, "name");
    }

    /** One block as a fact of its own, under its name. */
    private static FieldView row(FieldView whole, Value.NamedBlock block, ProseHtml prose) {
        List<Block> text = block.text();
        return new FieldView(
                whole.name(),
                block.name().isEmpty() ? whole.label() : block.name(),
                PlainText.of(text),
                text.size() == 1 && text.get(0) instanceof Block.Paragraph line
                        ? prose.line(line.content())
                        : prose.blocks(text),
                true,
                false,
                List.of(),
                List.of(),
                List.of(),
                whole.lang());
    }

    private List<LinkGroup> listed() {
        Compendium compendium = renderer.site().compendium();
        Map<Kind, List<LinkView>> byKind = new LinkedHashMap<>();
        for (Entry.Id id : compendium.backlinks().listedOn(entry)) {
            Entry member = compendium.entry(id);
            byKind.computeIfAbsent(compendium.kind(member), none -> new ArrayList<>())
                    .add(renderer.linkFrom(entry, Backlinks.Referrer.of(member)));
        }
        return byKind.entrySet().stream()
                .map(group -> new LinkGroup(wording.plural(group.getKey()), group.getValue()))
                .toList();
    }

    private boolean lastsByConcentration() {
        return entry.fields().values().stream()
                .anyMatch(value -> value.meaning() instanceof Stat.Duration duration && duration.concentration());
    }

    private List<FieldView> extra(List<FieldView> all) {
        return all.stream().filter(field -> !kind.isStandard(field.name())).toList();
    }

    private @Nullable FieldView proficiency(FieldViews values) {
        Value challenge = entry.fields().get("challenge");
        return challenge != null && challenge.meaning() instanceof Stat.Challenge rating
                ? values.view(
                        Field.plain("proficiency", FieldType.TEXT),
                        new Value.Text(wording.strings().signed(rating.proficiency())),
                        false,
                        "")
                : null;
    }
}
