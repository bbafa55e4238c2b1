package tomewright.read.book;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Kind;
import tomewright.read.format.EntryFields;

/** Sorts the prose of a stat block into its sections, and each section into traits or actions. */
final class NamedBlocks {
    private static final Pattern BULLET = Pattern.compile("\\s?[-*+•] +(?=[*_]{2})");

    private final Sheet sheet;

    /** How a description of the creature begins, which some books print below the last action. */
    private final Pattern description;

    private final Map<Section, List<EntryFields>> sections = new LinkedHashMap<>();
    private final List<Line> lines = new ArrayList<>();

    /** Null in prose that belongs to no section. */
    private @Nullable Section section = Section.TRAITS;

    private String name = "";
    private boolean bulleted;
    private boolean inSpellList;

    NamedBlocks(Sheet sheet, String creature) {
        this.sheet = sheet;
        String named = Pattern.quote(creature) + "e?s?";
        this.description =
                Pattern.compile("(?i)(?:[^*.]{0,80}\\*\\*" + named + "\\*\\*[ ,]|(?:an? )?" + named + " (?:is|are) )");
    }

    void read(List<Line> written) {
        List<Line> body = new ArrayList<>(written);
        for (int at = 0; at < body.size(); ) {
            at = read(body, at);
        }
        endBlock();
        sections.forEach((each, blocks) -> sheet.fields().putAll(each.field(), blocks));
    }

    /** Reads what begins at a line, and tells where the next thing does. */
    private int read(List<Line> body, int at) {
        Line line = body.get(at);
        Optional<Section> titled = Section.of(line);
        boolean apart = at == 0
                || !body.get(at - 1).is(Line.Role.TEXT)
                || Section.of(body.get(at - 1)).isPresent();
        if (titled.isPresent()) {
            begin(titled.get());
            return at + 1;
        } else if (line.is(Line.Role.HEADING)
                || (apart && description.matcher(line.text()).lookingAt())) {
            begin(null);
        } else if (section != null && (apart || mayEnd(body.get(at - 1)))) {
            Optional<RunIn> runIn = runIn(body, at);
            if (runIn.isPresent()) {
                endBlock();
                name = runIn.get().name();
                lines.addAll(runIn.get().rest());
                return runIn.get().end();
            }
        }
        if (RunIn.listsSpells(line) && line.is(Line.Role.TEXT) && !line.text().matches("\\s*[-*+•] .*")) {
            lines.add(line.blank());
        }
        inSpellList |= RunIn.listsSpells(line) || name.contains("Spellcasting");
        lines.add(line);
        return at + 1;
    }

    private boolean mayEnd(Line line) {
        return line.endsSentence() || ((inSpellList || !line.full()) && !LineWords.isUnfinished(line.words()));
    }

    /** The items of a list are a section's own blocks, unless they stand in one of those. */
    private Optional<RunIn> runIn(List<Line> body, int at) {
        Line line = body.get(at);
        Matcher bullet = BULLET.matcher(line.text());
        if (!bullet.lookingAt() || !(name.isEmpty() || bulleted)) {
            Optional<RunIn> found = RunIn.at(body, at);
            bulleted &= found.isEmpty();
            return found;
        }
        body.set(at, line.with(line.source().from(bullet.end())));
        Optional<RunIn> found = RunIn.at(body, at);
        body.set(at, line);
        bulleted |= found.isPresent();
        return found;
    }

    private void begin(@Nullable Section next) {
        endBlock();
        section = next;
        bulleted = false;
    }

    private void endBlock() {
        if (section == null) {
            sheet.text(lines);
        } else if (section == Section.TRAITS && name.isEmpty()) {
            sheet.unplaced(lines, "If it is a trait, begin it with its name and a full stop.");
        } else if (!name.isEmpty() || !Line.trim(lines).isEmpty()) {
            sections.computeIfAbsent(section, none -> new ArrayList<>())
                    .add(sheet.fields().part().put("name", Titles.name(name)).prose(Kind.TEXT, sheet.blocks(lines)));
        }
        lines.clear();
        name = "";
        inSpellList = false;
    }
}
