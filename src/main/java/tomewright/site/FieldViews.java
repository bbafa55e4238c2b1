package tomewright.site;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import tomewright.html.ProseHtml;
import tomewright.kind.Field;
import tomewright.kind.FieldType;
import tomewright.kind.Kind;
import tomewright.language.LevelTable;
import tomewright.language.ValueLines;
import tomewright.language.Wording;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.site.view.FieldView;

/** Values as templates see them: in words, and as markup in which dice roll and references lead somewhere. */
final class FieldViews {

    private final ProseHtml prose;
    private final Wording wording;
    private final ValueLines lines;

    FieldViews(Kind kind, ProseHtml prose, Site site) {

        this.prose = prose;
        this.wording = site.wording().of(kind);
        this.lines =
                new ValueLines(wording, site.settings().dice(), (field, value) -> site.indexOf(kind, field, value));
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
                !Value.Flag.isOff(value),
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
        return value instanceof Value.Scaling scaling
                ? prose.blocks(scaling.text())
                : prose.line(lines.of(field, value));
    }

    private FieldView.BlockView block(Value.NamedBlock block) {
        String name = block.name();
        String title = wording.blockTitle(name);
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
                            prose.line(List.of(lines.check(score.modifier()))))));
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
}
