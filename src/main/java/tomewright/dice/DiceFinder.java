package tomewright.dice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Finds the rolls in running text: {@code 3d6}, {@code 2d6 + 5}, and the bonus in {@code +4 to hit}. */
public final class DiceFinder {
    private static final int MOST_TERMS = 20;

    /** Newer books set "Attack Roll:" in italics, which parts it from its bonus; the words after that tell as well. */
    private static final List<String> AFTER_BONUS = List.of(" to hit", ", reach ", ", range ");

    private static final List<String> BEFORE_BONUS = List.of("Attack Roll: ");

    /** A roll, and the offsets of its text. */
    public record Found(int start, int end, Dice dice) {}

    private final String text;
    private final Notation notation;

    private DiceFinder(String text, Notation notation) {
        this.text = text;
        this.notation = notation;
    }

    public static List<Found> find(String text, Notation notation) {
        var finder = new DiceFinder(text, notation);
        List<Found> all = new ArrayList<>();
        int at = 0;
        while (at < text.length()) {
            Found found = finder.at(at);
            if (found != null && found.dice().count() <= Dice.LIMIT) {
                all.add(found);
            }
            at = found == null ? at + 1 : found.end();
        }
        return all;
    }

    private @Nullable Found at(int at) {
        char first = text.charAt(at);
        boolean sign = first == '+' || first == '-' || first == '−' || first == '–';
        boolean dice = (first >= '0' && first <= '9')
                || ((first == 'd' || first == 'D') && at + 1 < text.length() && beginsSides(text.charAt(at + 1)))
                || (first == 'e' && text.startsWith("explode(", at))
                || (first == 'h' && text.startsWith("hero", at));
        if (!(sign || dice) || continuesWord(at)) {
            return null;
        }
        return sign ? bonus(at) : sum(at);
    }

    private static boolean beginsSides(char c) {
        return c == '%' || Character.isDigit(c);
    }

    private @Nullable Found bonus(int start) {
        var cursor = new Cursor(text, start);
        int sign = cursor.takeOperator("+-") == '+' ? 1 : -1;
        int bonus = cursor.number(Cursor.NO_NUMBER);
        int end = cursor.offset();
        boolean attack = AFTER_BONUS.stream().anyMatch(cursor::take)
                || BEFORE_BONUS.stream().anyMatch(words -> text.startsWith(words, start - words.length()));
        return bonus != Cursor.NO_NUMBER && attack ? new Found(start, end, Dice.d20(sign * bonus)) : null;
    }

    /** Dice, and as many further terms as surely belong to them. */
    private @Nullable Found sum(int start) {
        var cursor = new Cursor(text, start);
        Dice first = wholeTerm(cursor);
        if (first == null || first instanceof Dice.Constant) {
            return null;
        }
        int end = cursor.offset();
        for (int terms = 1; terms < MOST_TERMS; terms++) {
            cursor.skipSpaces();
            if (cursor.takeOperator("+-*") == 0) {
                break;
            }
            cursor.skipSpaces();
            if (wholeTerm(cursor) == null) {
                break;
            }
            end = cursor.offset();
        }
        Dice dice = new DiceParser(new Cursor(text.substring(start, end), 0), notation).expression();
        return dice == null ? null : new Found(start, end, dice);
    }

    /** A term that ends where its word does, which "1st", "1,000" and "1/2" do not. */
    private @Nullable Dice wholeTerm(Cursor cursor) {
        Dice term = new DiceParser(cursor, notation).term();
        boolean goesOn = isWordCharacter(cursor.peek(0))
                || (term instanceof Dice.Constant && ",./".indexOf(cursor.peek(0)) >= 0 && cursor.digitAt(1));
        return goesOn ? null : term;
    }

    private boolean continuesWord(int at) {
        return at > 0
                && (isWordCharacter(text.charAt(at - 1))
                        || (at > 1 && ",.".indexOf(text.charAt(at - 1)) >= 0 && isThousandsOrFraction(at)));
    }

    private boolean isThousandsOrFraction(int at) {
        return Character.isDigit(text.charAt(at - 2)) && (text.charAt(at - 1) == '.' || text.charAt(at) == '0');
    }

    /** Scripts that write no spaces put dice straight after a letter. */
    private static boolean isWordCharacter(char c) {
        return c == '_' || (c < 0x2000 && Character.isLetterOrDigit(c));
    }
}
