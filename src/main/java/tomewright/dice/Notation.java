package tomewright.dice;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A dialect of dice notation. The same text means different things in each, so a project names its own. */
public enum Notation {
    FOUNDRY,
    MAPTOOL;

    /** Reads a whole text as an expression; empty if it is none, or rolls more than {@link Dice#LIMIT} dice. */
    public Optional<Dice> parse(String text) {
        var cursor = new Cursor(text, 0);
        Dice dice = new DiceParser(cursor, this).expression();
        cursor.skipSpaces();
        return Optional.ofNullable(dice).filter(found -> cursor.atEnd() && found.count() <= Dice.LIMIT);
    }

    /** Reads the modifiers after {@code NdS}; null if they could never be rolled. */
    @Nullable
    List<Modifier> modifiers(Cursor cursor, int times, Dice.Die die) {
        return this == FOUNDRY ? FoundryModifiers.read(cursor, die) : MapToolModifiers.read(cursor, times, die);
    }
}
