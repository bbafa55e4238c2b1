package tomewright.read.fivetools.library;

import java.util.ArrayList;
import java.util.List;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.raw.Data;

/** The parts between the pipes of a tag or an identifier, such as {@code Rage|Barbarian||1}. */
public record Uid(List<Excerpt> slots) {
    public static Uid of(Data written) {
        return of(written.excerpt());
    }

    /** Splits on the pipes that are not inside a tag. */
    public static Uid of(Excerpt written) {
        List<Excerpt> slots = new ArrayList<>();
        String text = written.text();
        int depth = 0;
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            depth = Math.max(0, depth + (text.startsWith("{@", at) ? 1 : text.charAt(at) == '}' ? -1 : 0));
            if (depth == 0 && text.charAt(at) == '|') {
                slots.add(written.slice(from, at));
                from = at + 1;
            }
        }
        slots.add(written.from(from));
        return new Uid(List.copyOf(slots));
    }

    public Position position() {
        return slots.get(0).start();
    }

    /** The first of some slots that is filled, or else an empty text. */
    public Excerpt first(int... indexes) {
        for (int index : indexes) {
            if (index < slots.size() && !slots.get(index).isBlank()) {
                return slots.get(index);
            }
        }
        return slots.get(0).slice(0, 0);
    }

    public String get(int index) {
        return first(index).text().strip();
    }

    public String get(int index, String otherwise) {
        return get(index).isEmpty() ? otherwise : get(index);
    }
}
