package tomewright.read.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import tomewright.dice.Dice;
import tomewright.kind.Kind;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** The tags that work in all prose: {@code {@spell Fireball|source|label}} and {@code {@dice 2d6|label}}. */
public final class Tags {
    public static final String OPENING = "{@";

    /** Bounds the search for a closing brace, so that many unclosed tags cost no more than a few. */
    private static final int LONGEST = 1_000;

    private final Reading reading;

    public Tags(Reading reading) {
        this.reading = reading;
    }

    /** The offset after the tag that opens at an offset, or −1 if it is never closed. */
    public static int end(CharSequence text, int start) {
        int depth = 0;
        for (int at = start; at < Math.min(text.length(), start + LONGEST); at++) {
            depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            if (depth == 0) {
                return at + 1;
            }
        }
        return -1;
    }

    /** Text that has no markup but tags. */
    public List<Inline> text(Excerpt excerpt) {
        String text = excerpt.text();
        var line = new InlineBuilder();
        int from = 0;
        for (int start = text.indexOf(OPENING); start >= 0; start = text.indexOf(OPENING, from)) {
            int end = end(text, start);
            line.add(text.substring(from, start));
            from = end < 0 ? start + OPENING.length() : end;
            line.add(tag(excerpt.slice(start, from)));
        }
        return line.add(text.substring(from)).build();
    }

    /** One tag with its braces, or just the opening of one that is never closed. */
    public List<Inline> tag(Excerpt tag) {
        if (tag.text().equals(OPENING)) {
            reading.problems().warning(tag.start(), "this tag is never closed", "End it with }.");
            return Inline.text(OPENING);
        }
        int nameEnd = OPENING.length();
        while (nameEnd < tag.length() - 1 && !isSpace(tag.text().charAt(nameEnd))) {
            nameEnd++;
        }
        String name = tag.text().substring(OPENING.length(), nameEnd);
        List<Excerpt> slots = slots(tag.slice(nameEnd, tag.length() - 1));
        return reading.nested(tag.start(), () -> meaning(name, slots, tag.start()));
    }

    private List<Inline> meaning(String name, List<Excerpt> slots, Position position) {
        String first = oneLine(slots.get(0));
        if (name.equalsIgnoreCase("dice")) {
            return List.of(roll(first, oneLine(slot(slots, 1)), position));
        }
        Excerpt label = slot(slots, 2);
        Kind kind = reading.kinds().singular(name).orElse(null);
        if (kind == null) {
            List<String> known = Stream.concat(reading.kinds().ids().stream(), Stream.of("dice"))
                    .toList();
            reading.problems()
                    .warning(
                            position,
                            "unknown tag " + Problem.quote(name) + "; its text is shown",
                            Suggestions.remedy(name, known));
            return text(label.isBlank() ? slots.get(0) : label);
        }
        String source = oneLine(slot(slots, 1));
        return List.of(new Inline.Link(
                new Target.Named(kind.id(), first, source.isEmpty() ? null : source, position), text(label)));
    }

    /** Dice that an author marked as such, shown as the label if there is one. */
    public Inline roll(String expression, String label, Position position) {
        String shown = label.isEmpty() ? expression : label;
        boolean bonus = expression.matches("[-+−] ?\\d+");
        Optional<Dice> dice = reading.notation().parse(bonus ? "1d20" + expression : expression);
        if (dice.isEmpty()) {
            reading.problems()
                    .warning(
                            position,
                            Problem.quote(expression) + " cannot be rolled, so it is shown as text",
                            "Write at most " + Dice.LIMIT + " dice, in the "
                                    + Names.identifier(reading.notation().name()) + " notation, as in 2d6 + 3.");
        }
        return dice.<Inline>map(parsed -> new Inline.Roll(parsed, shown)).orElse(new Inline.Text(shown));
    }

    /** The parts between the pipes that are not inside another tag. In a table, authors write the pipes escaped. */
    private static List<Excerpt> slots(Excerpt content) {
        List<Excerpt> slots = new ArrayList<>();
        String text = content.text();
        int depth = 0;
        int from = 0;
        for (int at = 0; at < text.length(); at++) {
            depth += text.charAt(at) == '{' ? 1 : text.charAt(at) == '}' ? -1 : 0;
            if (depth == 0 && text.charAt(at) == '|') {
                slots.add(content.slice(from, at > from && text.charAt(at - 1) == '\\' ? at - 1 : at)
                        .strip());
                from = at + 1;
            }
        }
        slots.add(content.from(from).strip());
        return slots;
    }

    private static Excerpt slot(List<Excerpt> slots, int index) {
        return index < slots.size() ? slots.get(index) : slots.get(0).slice(0, 0);
    }

    private static String oneLine(Excerpt text) {
        return new Node.Scalar(text).flatten();
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c);
    }
}
