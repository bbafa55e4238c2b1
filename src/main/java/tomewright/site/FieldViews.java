package tomewright.site;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import tomewright.dice.Dice;
import tomewright.dice.Notation;
import tomewright.html.ProseHtml;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Kind;
import tomewright.language.LevelTable;
import tomewright.language.Wording;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Stat;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.site.view.FieldView;

/** Values as templates see them: in words, and as markup in which dice roll and references lead somewhere. */
final class FieldViews {
    private final Kind kind;
    private final Site site;
    private final ProseHtml prose;
    private final Wording wording;
    private final Notation notation;

    FieldViews(Kind kind, ProseHtml prose, Site site) {
        this.kind = kind;
        this.site = site;
        this.prose = prose;
        this.wording = site.wording().of(kind);
        this.notation = site.settings().dice();
    }

    FieldView view(Field field, Value value, boolean implied, String lang) {
        List<FieldView.BlockView> blocks = value instanceof Value.Blocks named
                ? named.blocks().stream().map(this::block).toList()
                : List.of();
        String html = value instanceof Value.Blocks ? "" : html(field, value);
        return new FieldView(
                field.name(),
                wording.label(field),
                wording.text(field, value),
                html,
                !value.equals(new Value.Flag(false)),
                implied,
                blocks,
                scores(value),
                slots(value),
                isAuthors(value) ? lang : "");
    }

    /** Whether a value has words that no language file gives. */
    private static boolean isAuthors(Value value) {
        return value instanceof Value.Text
                || value instanceof Value.Worded
                || value instanceof Value.Prose
                || value instanceof Value.Blocks
                || value instanceof Value.Scaling
                || (value instanceof Stat.Components components && components.materials() != null)
                || (value instanceof Value.Items list && list.items().stream().anyMatch(FieldViews::isAuthors));
    }

    private String html(Field field, Value value) {
        if (value instanceof Value.Prose paragraphs) {
            return prose.blocks(paragraphs.blocks());
        } else if (value instanceof Value.Columns || value instanceof Value.Slots) {
            return prose.blocks(List.of(new LevelTable(wording.strings()).of(value)));
        }
        return value instanceof Value.Scaling scaling ? prose.blocks(scaling.text()) : prose.line(line(field, value));
    }

    private List<Inline> line(Field field, Value value) {
        if (value instanceof Value.Reference reference) {
            return List.of(new Inline.Link(reference.target(), Inline.text(reference.name())));
        } else if (value instanceof Value.Text absent && field.type() == FieldType.REFERENCE) {
            List<Inline> name = Inline.text(absent.text());
            return site.indexOf(kind, field, absent)
                    .<List<Inline>>map(index -> List.of(new Inline.Link(Target.Site.of(index), name)))
                    .orElse(name);
        } else if (value instanceof Value.Picture picture) {
            return List.of(picture.image());
        } else if (value instanceof Value.Formula formula) {
            return List.of(new Inline.Roll(formula.dice(), formula.text()));
        } else if (value instanceof Value.Numeric bonus && field.is(Field.Trait.SIGNED)) {
            return List.of(check((int) bonus.value()));
        } else if (value instanceof Stat.Bonuses bonuses) {
            return joined(
                    bonuses.bonuses().entrySet(),
                    wording.strings().comma(),
                    bonus ->
                            List.of(new Inline.Text(wording.bonusName(bonus.getKey()) + " "), check(bonus.getValue())));
        } else if (value instanceof Value.Items list) {
            String separator = wording.separator(list.items().stream()
                    .map(item -> wording.text(field.single(), item))
                    .toList());
            return joined(list.items(), separator, item -> line(field.single(), item));
        } else if (value instanceof Value.Parts parts) {
            return joined(
                    parts.parts().entrySet(),
                    wording.partSeparator(field),
                    part -> Stream.concat(
                                    Inline.text(wording.partPrefix(field, part.getKey())).stream(),
                                    line(field.part(part.getKey()), part.getValue()).stream())
                            .toList());
        }
        String text = wording.text(field, value);
        return value.meaning() instanceof Stat.HitPoints ? Inline.withRolls(text, notation) : Inline.text(text);
    }

    private Inline check(int bonus) {
        return new Inline.Roll(Dice.d20(bonus), wording.strings().signed(bonus));
    }

    private FieldView.BlockView block(Value.NamedBlock block) {
        String name = block.name();
        boolean ended = name.isEmpty() || ".!?:…。".indexOf(name.charAt(name.length() - 1)) >= 0;
        String title = ended ? name : wording.strings().format("entry.block", Map.of("name", name));
        if (block.id() == null) {
            return new FieldView.BlockView(name, title, "", wording.levels(block), prose.blocks(block.text()));
        }
        ProseHtml inField = prose.section();
        return new FieldView.BlockView(
                name,
                title,
                inField.blocks(List.of(new Block.Heading(1, Inline.text(name), block.id()))),
                wording.levels(block),
                inField.section().blocks(block.text()));
    }

    private List<FieldView.ScoreView> scores(Value value) {
        List<FieldView.ScoreView> scores = new ArrayList<>();
        if (value instanceof Stat.Abilities abilities) {
            abilities
                    .scores()
                    .forEach((ability, score) -> scores.add(new FieldView.ScoreView(
                            wording.bonusName(Stat.word(ability)),
                            score.score(),
                            wording.strings().signed(score.modifier()),
                            prose.line(List.of(check(score.modifier()))))));
        }
        return scores;
    }

    private List<FieldView.SlotView> slots(Value value) {
        List<FieldView.SlotView> slots = new ArrayList<>();
        if (value instanceof Value.Scaling scaling) {
            Field damage = Field.plain("damage", FieldType.DICE);
            scaling.levels()
                    .forEach((level, step) -> slots.add(new FieldView.SlotView(
                            level,
                            step.damage() == null ? "" : html(damage, step.damage()),
                            requireNonNullElse(step.description(), ""))));
        }
        return slots;
    }

    private static <T> List<Inline> joined(Collection<T> items, String separator, Function<T, List<Inline>> line) {
        List<Inline> all = new ArrayList<>();
        for (T item : items) {
            all.addAll(Inline.text(all.isEmpty() ? "" : separator));
            all.addAll(line.apply(item));
        }
        return all;
    }
}
