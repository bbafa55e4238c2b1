package tomewright.dice;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import tomewright.dice.Modifier.Faces;
import tomewright.dice.Modifier.Retry.Outcome;

/** MapTool's suffixes: one to a term, and never without its number. What MapTool refuses gives null. */
final class MapToolModifiers {
    private final Cursor cursor;
    private final int times;
    private final int sides;

    private MapToolModifiers(Cursor cursor, int times, int sides) {
        this.cursor = cursor;
        this.times = times;
        this.sides = sides;
    }

    static @Nullable List<Modifier> read(Cursor cursor, int times, Dice.Die die) {
        return die.lowest() == 1 ? new MapToolModifiers(cursor, times, die.highest()).suffix() : List.of();
    }

    private @Nullable List<Modifier> suffix() {
        if (cursor.takeBeforeNumber("dh")) {
            return drop(true);
        } else if (cursor.takeBeforeNumber("d")) {
            return drop(false);
        } else if (cursor.takeBeforeNumber("kl")) {
            return keep(false);
        } else if (cursor.takeBeforeNumber("k")) {
            return keep(true);
        } else if (cursor.takeBeforeNumber("rk")) {
            return retry(Outcome.KEEP_SECOND);
        } else if (cursor.takeBeforeNumber("rc")) {
            return retry(Outcome.KEEP_BETTER);
        } else if (cursor.takeBeforeNumber("r")) {
            return retry(Outcome.UNTIL_PASSED);
        } else if (cursor.take("e")) {
            return explode(false);
        } else if (cursor.take("o")) {
            return explode(true);
        } else if (cursor.takeBeforeNumber("a")) {
            int amount = cursor.number(0);
            return bound().map(bound -> List.of(new Modifier.AddToEach(amount), bound))
                    .orElse(null);
        } else if (cursor.takeBeforeNumber("s")) {
            int number = cursor.number(0);
            return bound().map(bound -> List.of(new Modifier.AddToEach(-number), bound))
                    .orElse(List.of(new Modifier.Successes(Faces.atLeast(number))));
        }
        return bound().map(List::of).orElse(List.of());
    }

    private @Nullable List<Modifier> drop(boolean highest) {
        int count = cursor.number(0);
        return count < times ? List.of(new Modifier.Drop(highest, count)) : null;
    }

    private @Nullable List<Modifier> keep(boolean highest) {
        int count = cursor.number(0);
        return count > 0 && count <= times ? List.of(new Modifier.Keep(highest, count)) : null;
    }

    private @Nullable List<Modifier> retry(Outcome outcome) {
        int below = cursor.number(0);
        return below <= sides ? List.of(new Modifier.Retry(below, outcome)) : null;
    }

    private @Nullable List<Modifier> explode(boolean openTest) {
        if (sides < 2) {
            return null;
        }
        var compound = new Modifier.Compound(cursor.number(0));
        if (openTest) {
            return List.of(compound, new Modifier.Keep(true, 1));
        }
        return cursor.takeBeforeNumber("s")
                ? List.of(compound, new Modifier.Successes(Faces.atLeast(cursor.number(0))))
                : List.of(compound);
    }

    private Optional<Modifier> bound() {
        if (cursor.takeBeforeNumber("l")) {
            return Optional.of(new Modifier.Bound(Faces.atLeast(cursor.number(0))));
        }
        return cursor.takeBeforeNumber("u")
                ? Optional.of(new Modifier.Bound(Faces.atMost(cursor.number(0))))
                : Optional.empty();
    }
}
