package tomewright.dice;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tomewright.dice.Modifier.Faces;

/** Foundry's modifiers, which chain from left to right: {@code 4d6r1kh3}. */
final class FoundryModifiers {
    private final Cursor cursor;
    private final Dice.Die die;

    private FoundryModifiers(Cursor cursor, Dice.Die die) {
        this.cursor = cursor;
        this.die = die;
    }

    static @Nullable List<Modifier> read(Cursor cursor, Dice.Die die) {
        var reader = new FoundryModifiers(cursor, die);
        List<Modifier> modifiers = new ArrayList<>();
        for (Modifier next = reader.next(); next != null; next = reader.next()) {
            if (reader.neverEnds(next)) {
                return null;
            }
            modifiers.add(next);
        }
        return modifiers;
    }

    private @Nullable Modifier next() {
        if (cursor.takeBeforeNumber("min")) {
            return new Modifier.Bound(Faces.atLeast(cursor.number(0)));
        }
        if (cursor.takeBeforeNumber("max")) {
            return new Modifier.Bound(Faces.atMost(cursor.number(0)));
        }
        if (cursor.take("cs")) {
            return new Modifier.Successes(target(die.highest()).faces());
        }
        if (cursor.take("k")) {
            return new Modifier.Keep(cursor.take("h") || !cursor.take("l"), count());
        }
        if (cursor.take("d")) {
            return new Modifier.Drop(!cursor.take("l") && cursor.take("h"), count());
        }
        if (cursor.take("r")) {
            boolean repeat = cursor.take("r");
            Target target = target(1);
            return new Modifier.Reroll(target.faces(), repeat, target.cap());
        }
        if (cursor.take("x")) {
            boolean repeat = !cursor.take("o");
            Target target = target(die.highest());
            return new Modifier.Explode(target.faces(), repeat, target.cap());
        }
        return null;
    }

    private int count() {
        return Math.max(1, cursor.number(1));
    }

    /** A bare number is the face; before a comparison it is the cap. */
    private Target target(int usualFace) {
        int number = cursor.number(Cursor.NO_NUMBER);
        Faces compared = comparison();
        if (compared != null) {
            return new Target(compared, Math.max(0, number));
        }
        int face = number == Cursor.NO_NUMBER ? usualFace : number;
        return new Target(new Faces(face, face), 0);
    }

    private @Nullable Faces comparison() {
        if (cursor.takeBeforeNumber("<=")) {
            return Faces.atMost(cursor.number(0));
        }
        if (cursor.takeBeforeNumber("<")) {
            return Faces.atMost(cursor.number(0) - 1);
        }
        if (cursor.takeBeforeNumber(">=")) {
            return Faces.atLeast(cursor.number(0));
        }
        if (cursor.takeBeforeNumber(">")) {
            return Faces.atLeast(cursor.number(0) + 1);
        }
        if (cursor.takeBeforeNumber("=")) {
            int face = cursor.number(0);
            return new Faces(face, face);
        }
        return null;
    }

    private boolean neverEnds(Modifier modifier) {
        if (modifier instanceof Modifier.Reroll reroll) {
            return reroll.repeat() && reroll.cap() == 0 && reroll.faces().cover(die);
        }
        return modifier instanceof Modifier.Explode explode
                && explode.repeat()
                && explode.cap() == 0
                && explode.faces().cover(die);
    }

    private record Target(Faces faces, int cap) {}
}
