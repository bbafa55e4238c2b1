package tomewright.html;

import java.util.ArrayList;
import java.util.List;
import tomewright.dice.Dice;
import tomewright.dice.Modifier;
import tomewright.kind.book.Numerals;
import tomewright.model.Names;

/** A dice expression as the JSON that the theme's roller reads: arrays that begin with the name of what they are. */
final class DiceJson {
    private DiceJson() {}

    static String of(Dice dice) {
        if (dice instanceof Dice.Constant constant) {
            return Integer.toString(constant.value());
        } else if (dice instanceof Dice.Arithmetic both) {
            return array(String.valueOf(both.operator()), of(both.left()), of(both.right()));
        } else if (dice instanceof Dice.Hero hero) {
            return array(hero.body() ? "body" : "stun", Numerals.plain(hero.times()), hero.sides());
        }
        var pool = (Dice.Pool) dice;
        List<Object> parts = new ArrayList<>(
                List.of(pool.times(), pool.die().lowest(), pool.die().highest()));
        pool.modifiers().forEach(modifier -> parts.add(of(modifier)));
        return array("d", parts.toArray());
    }

    private static String of(Modifier modifier) {
        if (modifier instanceof Modifier.Keep keep) {
            return array("keep", keep.highest(), keep.count());
        } else if (modifier instanceof Modifier.Drop drop) {
            return array("drop", drop.highest(), drop.count());
        } else if (modifier instanceof Modifier.Reroll reroll) {
            return array("reroll", of(reroll.faces()), reroll.repeat(), reroll.cap());
        } else if (modifier instanceof Modifier.Explode explode) {
            return array("explode", of(explode.faces()), explode.repeat(), explode.cap());
        } else if (modifier instanceof Modifier.Retry retry) {
            return array(
                    "retry",
                    retry.below(),
                    '"' + Names.identifier(retry.outcome().name()) + '"');
        } else if (modifier instanceof Modifier.Compound compound) {
            return array("compound", compound.limit());
        } else if (modifier instanceof Modifier.AddToEach add) {
            return array("add", add.amount());
        } else if (modifier instanceof Modifier.Bound bound) {
            return array("bound", of(bound.faces()));
        }
        return array("successes", of(((Modifier.Successes) modifier).faces()));
    }

    private static String of(Modifier.Faces faces) {
        return "[" + faces.lowest() + "," + faces.highest() + "]";
    }

    private static String array(String name, Object... parts) {
        var json = new StringBuilder("[\"").append(name).append('"');
        for (Object part : parts) {
            json.append(',').append(part);
        }
        return json.append(']').toString();
    }
}
