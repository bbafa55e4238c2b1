package tomewright.export.latex;

import java.util.ArrayList;
import java.util.List;
import tomewright.export.Sheet;
import tomewright.model.Entry;
import tomewright.model.PlainText;
import tomewright.model.Stat;
import tomewright.model.Value;

/** Writes an entry with its kind's template. */
final class EntryTex {
    /** The level of an entry's name in its kind's chapter, and the highest that it has anywhere. */
    private static final int LEVEL = 2;

    private EntryTex() {}

    static Tex inChapter(Press press, Entry entry) {
        return write(press, entry, LEVEL, false);
    }

    static Tex embedded(Press press, Entry entry, int level) {
        return write(press, entry, Math.max(LEVEL, level), true);
    }

    private static Tex write(Press press, Entry entry, int level, boolean embedded) {
        Sheet sheet = press.sheets().of(entry);
        var lines = new LineTex(press, entry.name(), embedded ? null : entry.url());
        var view = new Views.OfEntry(
                entry.kind(),
                entry.name(),
                embedded ? Tex.NONE : press.places().mark(entry.url()),
                level,
                level + 1,
                embedded,
                sheet.subtitle(),
                entry.fields().get("image") instanceof Value.Picture picture
                        ? lines.write(List.of(picture.image()))
                        : Tex.NONE,
                sheet.facts().stream()
                        .map(fact -> fact(press, fact, entry, lines))
                        .toList(),
                new ProseTex(press, lines, level).write(entry.text()),
                sheet.sections().stream()
                        .map(section -> new Views.Section(
                                section.field(),
                                section.label(),
                                new ProseTex(press, lines, level + 1).write(section.text())))
                        .toList(),
                Tex.of(PlainText.ofLine(press.sheets().colophon(entry))));
        return press.render(
                press.templates().templateOf(press.volume().compendium().kind(entry)), view);
    }

    private static Views.Fact fact(Press press, Sheet.Fact fact, Entry entry, LineTex lines) {
        List<Views.Score> scores = new ArrayList<>();
        if (entry.fields().get(fact.field()) instanceof Stat.Abilities abilities) {
            abilities
                    .scores()
                    .forEach((ability, score) -> scores.add(new Views.Score(
                            press.sheets().wording().bonusName(Stat.word(ability)),
                            press.strings().number(score.score()),
                            press.strings().signed(score.modifier()))));
        }
        return new Views.Fact(fact.field(), fact.label(), lines.write(fact.value()), !scores.isEmpty(), scores);
    }
}
