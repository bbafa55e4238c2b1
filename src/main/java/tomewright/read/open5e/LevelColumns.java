package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tomewright.read.format.EntryFields;

/** Gathers a class's level table from the features that have a value at each level. */
final class LevelColumns {
    private static final int HIGHEST_LEVEL = 100;
    private static final Pattern SLOT_LEVEL = Pattern.compile("(?i)([1-9])(?:st|nd|rd|th)(?:[ -]level)?");
    private static final Set<String> CASTERS = Set.of("full", "half", "third", "pact");
    private static final Map<Integer, String> CASTER_BY_HIGHEST_SLOT = Map.of(9, "full", 5, "half", 4, "third");

    private final Conversion entry;
    private final List<EntryFields> columns = new ArrayList<>();
    private final SortedMap<Integer, List<String>> slots = new TreeMap<>();
    private boolean hasPactColumns;

    LevelColumns(Conversion entry) {
        this.entry = entry;
    }

    /** The level of one of a feature's rows; 0 if it has none that a table could show. */
    static int level(Row item) {
        int level = item.get("level").integer(0);
        return level > 0 && level <= HIGHEST_LEVEL ? level : 0;
    }

    /** Takes a feature's values, if it has any, and tells whether it had. Every level table has the proficiency bonus. */
    boolean add(Row feature, List<Row> items) {
        List<String> cells = new ArrayList<>();
        for (Row item : items) {
            if (item.says("column_value")) {
                cells.addAll(Collections.nCopies(Math.max(0, level(item) - cells.size()), ""));
                cells.set(level(item) - 1, item.text("column_value"));
            }
        }
        if (cells.isEmpty()) {
            return false;
        }
        String name = entry.rows().name(feature);
        Matcher slot = SLOT_LEVEL.matcher(name);
        if (slot.matches() && cells.stream().allMatch(cell -> cell.matches("\\d{0,2}|[–—]"))) {
            slots.put(Integer.parseInt(slot.group(1)), cells);
        } else if (!name.equalsIgnoreCase("Proficiency Bonus")) {
            hasPactColumns |= name.equalsIgnoreCase("Slot Level");
            columns.add(entry.fields().part().put("name", name).put("values", cells));
        }
        return true;
    }

    void finish() {
        entry.fields().putAll("columns", columns).put("spellcasting", caster());
        if (!slots.isEmpty()) {
            int levels = slots.values().stream().mapToInt(List::size).max().orElse(0);
            entry.fields()
                    .put(
                            "spell_slots",
                            IntStream.range(0, levels).mapToObj(this::slotsAt).toList());
        } else if (hasPactColumns) {
            entry.fields().put("spell_slots", "no");
        }
    }

    private String slotsAt(int index) {
        return IntStream.rangeClosed(1, slots.lastKey())
                .mapToObj(slot -> slots.getOrDefault(slot, List.of()))
                .map(cells -> index < cells.size() && !cells.get(index).isEmpty() ? cells.get(index) : "0")
                .collect(Collectors.joining(" "))
                .replaceFirst("(?:(?:^| )0)+$", "");
    }

    /** Older rows do not say what sort of caster they are, but their columns do. */
    private String caster() {
        String given = entry.row().text("caster_type").toLowerCase(Locale.ROOT);
        if (CASTERS.contains(given)) {
            return given;
        } else if (hasPactColumns) {
            return "pact";
        }
        return slots.isEmpty() ? "" : CASTER_BY_HIGHEST_SLOT.getOrDefault(slots.lastKey(), "");
    }
}
