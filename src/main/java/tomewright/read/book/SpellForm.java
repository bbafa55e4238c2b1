package tomewright.read.book;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.PlainText;

/** A spell, in the layouts of 2014 and 2024. */
final class SpellForm implements Form {
    private static final Labels LABELS = new Labels(Map.of(
            "level", List.of("Level:"),
            "school", List.of("School:"),
            "classes", List.of("Classes", "Class:", "Spell Lists:"),
            "casting_time", List.of("Casting Time", "Cast Time"),
            "range", List.of("Range/Area", "Range"),
            "area", List.of("Area:"),
            "components", List.of("Components", "Component"),
            "duration", List.of("Duration")));

    private static final Pattern HIGHER_LEVELS =
            Pattern.compile("(?:at|castat)?higherlevels?|usingahigherlevelspellslot|cantripupgrade");
    private static final Pattern RITUAL = Pattern.compile("(?i),? (?:or ritual|\\(ritual\\))");

    @Override
    public String kind() {
        return "spell";
    }

    @Override
    public Labels labels() {
        return LABELS;
    }

    @Override
    public List<String> essentials() {
        return List.of("casting_time");
    }

    @Override
    public String lastField() {
        return "duration";
    }

    @Override
    public String loreField() {
        return "lore";
    }

    @Override
    public boolean hasScores() {
        return false;
    }

    @Override
    public boolean isCaption(String words) {
        return LevelLine.matches(words);
    }

    /** In plain text a title inside a spell is a table's, but one at its end is that of what follows. */
    @Override
    public int length(List<Line> body) {
        int last = body.size() - 1;
        while (last > 0 && body.get(last).isSpace()) {
            last--;
        }
        return last > 0 && Extent.isPlainTitle(body, last) ? last : body.size();
    }

    @Override
    public void fill(Sheet sheet, Head head, List<Line> body) {
        LevelLine.fill(sheet, head.caption());
        head.stats().values().forEach((field, value) -> {
            Matcher ritual = RITUAL.matcher(value.text());
            boolean asRitual = field.equals("casting_time") && ritual.find();
            sheet.fields().flag("ritual", asRitual);
            sheet.put(field, asRitual ? ritual.replaceFirst("") : value.text(), value);
        });
        for (int at = 0; at < body.size(); at++) {
            Optional<RunIn> higher = higherLevels(body, at);
            if (higher.isPresent()) {
                sheet.text(body.subList(0, at));
                List<Line> rest = new ArrayList<>(higher.get().rest());
                rest.addAll(body.subList(higher.get().end(), body.size()));
                scaling(sheet, sheet.blocks(rest));
                return;
            }
        }
        sheet.text(body);
    }

    private static Optional<RunIn> higherLevels(List<Line> body, int at) {
        Line line = body.get(at);
        int colon = line.text().indexOf(':');
        if (line.is(Line.Role.HEADING) && isHigherLevels(line.words())) {
            return Optional.of(new RunIn(line.words(), List.of(), at + 1));
        } else if (colon > 0
                && line.text().startsWith("At H")
                && isHigherLevels(line.text().substring(0, colon))) {
            return Optional.of(new RunIn(
                    "", List.of(line.with(line.source().from(colon + 1).strip())), at + 1));
        }
        return RunIn.at(body, at).filter(runIn -> isHigherLevels(runIn.name()));
    }

    private static boolean isHigherLevels(String words) {
        return HIGHER_LEVELS.matcher(LineWords.letters(words)).matches();
    }

    /** A table or a heading further down is the spell's, and stands there only for want of room above. */
    private static void scaling(Sheet sheet, List<Block> blocks) {
        int length = (int) blocks.stream()
                .takeWhile(block -> block instanceof Block.ItemList
                        || (block instanceof Block.Paragraph paragraph
                                && !Titles.isOne(PlainText.ofLine(paragraph.content()))))
                .count();
        sheet.fields()
                .prose("higher_levels", blocks.subList(0, length))
                .append(Kind.TEXT, blocks.subList(length, blocks.size()));
    }
}
