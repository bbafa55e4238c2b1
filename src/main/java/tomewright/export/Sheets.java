package tomewright.export;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Kind;
import tomewright.language.LevelTable;
import tomewright.language.Strings;
import tomewright.language.ValueLines;
import tomewright.language.Wording;
import tomewright.link.Compendium;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.RunIns;
import tomewright.model.Source;
import tomewright.model.Stat;
import tomewright.model.Value;

/** Entries as plain prose, for a target that has no form of its own for them. */
public final class Sheets {
    private static final Set<String> NO_FACTS = Set.of("page", "aliases", "tags", "image");

    private final Volume volume;
    private final Compendium compendium;
    private final Strings strings;
    private final Wording wording;

    public Sheets(Volume volume) {
        this.volume = volume;
        this.compendium = volume.compendium();
        this.strings = volume.project().strings();
        this.wording = new Wording(strings);
    }

    public Wording wording() {
        return wording;
    }

    public Listings listings() {
        return new Listings(volume, wording);
    }

    public Sheet of(Entry entry) {
        Kind kind = compendium.kind(entry);
        Wording words = wording.of(kind);
        var lines = new ValueLines(words, volume.project().settings().dice(), (field, value) -> Optional.empty());
        List<Sheet.Fact> facts = new ArrayList<>();
        List<Sheet.Section> sections = new ArrayList<>();
        new LevelTable(strings)
                .of(entry)
                .ifPresent(table -> sections.add(new Sheet.Section("columns", "", List.of(table))));
        entry.fields().forEach((name, value) -> {
            Field field = kind.field(name);
            if (NO_FACTS.contains(name) || words.isInSubtitle(kind, field) || isSaidElsewhere(name, value, entry)) {
                return;
            }
            if (field.is(Field.Trait.ROWS) && value instanceof Value.Blocks rows) {
                rows.blocks()
                        .forEach(row -> facts.add(new Sheet.Fact(
                                name,
                                row.name().isEmpty() ? words.label(field) : row.name(),
                                Layouts.oneLine(row.text()))));
            } else if (field.type().isLong() && !(value instanceof Value.Worded)) {
                sections.add(new Sheet.Section(name, words.label(field), paragraphs(value, lines)));
            } else {
                facts.add(new Sheet.Fact(name, words.label(field), lines.of(field, value)));
            }
        });
        sections.sort(Comparator.comparing(section -> section.field().equals("lore")));
        String subtitle = words.subtitle(kind, entry);
        return new Sheet(
                entry,
                subtitle.isEmpty() ? wording.singular(kind) : subtitle,
                facts,
                sections,
                kind.isStandard() && kind.id().equals("creature"));
    }

    /** All of an entry but its name. Its own headings have level 1. */
    public List<Block> prose(Entry entry) {
        Sheet sheet = of(entry);
        List<Block> blocks = new ArrayList<>();
        blocks.add(
                new Block.Paragraph(List.of(new Inline.Styled(Inline.Style.EMPHASIS, Inline.text(sheet.subtitle())))));
        if (entry.fields().get("image") instanceof Value.Picture picture) {
            blocks.add(new Block.Figure(List.of(picture.image()), List.of()));
        }
        blocks.addAll(facts(sheet));
        blocks.addAll(sheet.textLast() ? List.of() : entry.text());
        for (Sheet.Section section : sheet.sections()) {
            if (!section.label().isEmpty()) {
                blocks.add(
                        new Block.Heading(1, Inline.text(section.label()), "section-" + Names.slug(section.field())));
            }
            blocks.addAll(Layouts.lowered(section.text(), 1));
        }
        if (sheet.textLast() && !entry.text().isEmpty()) {
            blocks.add(new Block.Heading(1, Inline.text(strings.get("entry.lore")), "section-text"));
            blocks.addAll(Layouts.lowered(entry.text(), 1));
        }
        List<Inline> colophon = colophon(entry);
        blocks.addAll(colophon.isEmpty() ? List.of() : List.of(new Block.Paragraph(colophon)));
        return blocks;
    }

    /** An entry's source and page, and its source's licence. */
    public List<Inline> colophon(Entry entry) {
        Source source = entry.source();
        Value page = entry.fields().get("page");
        Field pageField = compendium.kind(entry).field("page");
        String line = Stream.of(
                        source == null ? "" : source.name(),
                        page == null ? "" : strings.pair(wording.label(pageField), wording.text(pageField, page)),
                        source == null ? "" : source.license())
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(strings.comma()));
        return line.isEmpty() ? List.of() : List.of(new Inline.Styled(Inline.Style.SMALL, Inline.text(line)));
    }

    /** A line for each fact, and a table for the ability scores. */
    private List<Block> facts(Sheet sheet) {
        List<Block> blocks = new ArrayList<>();
        List<Inline> lines = new ArrayList<>();
        for (Sheet.Fact fact : sheet.facts()) {
            if (sheet.entry().fields().get(fact.field()) instanceof Stat.Abilities abilities) {
                blocks.addAll(lines.isEmpty() ? List.of() : List.of(new Block.Paragraph(List.copyOf(lines))));
                blocks.add(scores(abilities));
                lines.clear();
            } else {
                lines.addAll(lines.isEmpty() ? List.of() : List.of(new Inline.LineBreak()));
                lines.addAll(Layouts.labelled(fact.label(), fact.value()));
            }
        }
        blocks.addAll(lines.isEmpty() ? List.of() : List.of(new Block.Paragraph(lines)));
        return blocks;
    }

    private Block scores(Stat.Abilities abilities) {
        return new Block.Table(
                List.of(),
                List.of(abilities.scores().keySet().stream()
                        .map(ability -> Layouts.cell(Inline.text(wording.bonusName(Stat.word(ability))), true))
                        .toList()),
                List.of(abilities.scores().values().stream()
                        .map(score -> Layouts.cell(
                                Inline.text(
                                        strings.noted(strings.number(score.score()), strings.signed(score.modifier()))),
                                false))
                        .toList()));
    }

    private List<Block> paragraphs(Value value, ValueLines lines) {
        List<Block> blocks = new ArrayList<>();
        if (value instanceof Value.Prose prose) {
            blocks.addAll(prose.blocks());
        } else if (value instanceof Value.Blocks named) {
            named.blocks().forEach(block -> blocks.addAll(block(block)));
        } else if (value instanceof Value.Scaling scaling) {
            blocks.addAll(scaling.text());
            // The words say what the levels do, so those are spelled out only where there are no words.
            if (scaling.text().isEmpty()) {
                scaling.levels().forEach((level, step) -> blocks.add(step(level, step, lines)));
            }
        }
        return blocks;
    }

    private Block step(int level, Value.Scaling.Step step, ValueLines lines) {
        List<Inline> effect = new ArrayList<>();
        if (step.damage() != null) {
            effect.addAll(lines.of(Field.plain("damage", FieldType.DICE), step.damage()));
        }
        if (step.description() != null) {
            effect.add(new Inline.Text(" " + step.description()));
        }
        return new Block.Paragraph(
                Layouts.labelled(strings.pair(strings.get("entry.slot"), strings.number(level)), effect));
    }

    /** A feature has a heading, and any other block its name at the start of its text. */
    private List<Block> block(Value.NamedBlock block) {
        if (block.id() == null) {
            return RunIns.titled(Inline.text(wording.blockTitle(block.name())), block.text());
        }
        List<Block> blocks = new ArrayList<>(List.of(new Block.Heading(1, Inline.text(block.name()), block.id())));
        if (!block.levels().isEmpty()) {
            blocks.add(new Block.Paragraph(
                    List.of(new Inline.Styled(Inline.Style.EMPHASIS, Inline.text(wording.levels(block))))));
        }
        blocks.addAll(Layouts.lowered(block.text(), 1));
        return blocks;
    }

    /** The level table has the columns and slots, a duration may say "Concentration", and a flag that is off says nothing. */
    private static boolean isSaidElsewhere(String name, Value value, Entry entry) {
        return value instanceof Value.Columns
                || value instanceof Value.Slots
                || Value.Flag.isOff(value)
                || (name.equals("concentration")
                        && entry.fields().values().stream()
                                .anyMatch(other ->
                                        other.meaning() instanceof Stat.Duration duration && duration.concentration()));
    }
}
