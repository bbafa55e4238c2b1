package tomewright.read.fivetools.copy;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tomewright.problem.Problem;
import tomewright.raw.Data;

/** The modes that change the lists of spells in a creature's spellcasting: the one that is named, or its first. */
final class SpellMods {
    private static final List<String> UNLIMITED = List.of("constant", "will", "ritual");
    private static final List<String> BY_USES =
            List.of("recharge", "charges", "rest", "restLong", "daily", "weekly", "monthly", "yearly", "legendary");

    private interface Change {
        /** Changes one list of spells by one of the things that the modification has for it. */
        void apply(List<Data> spells, Data wish);
    }

    private SpellMods() {}

    static Data add(Mod mod, Data creature) {
        Data changed = change(mod, creature, List::add);
        List<String> casting = casting(mod, creature);
        if (!Trees.at(creature, casting).exists()) {
            mod.miss(mod.spec(), "spellcasting");
        }
        for (Map.Entry<String, Data> level : mod.get("spells").members().entrySet()) {
            List<String> path = below(casting, "spells", level.getKey());
            Data slots = level.getValue().without("spells");
            if (Trees.at(changed, casting).exists()) {
                changed = Trees.put(changed, path, Trees.over(slots, Trees.at(changed, path)));
            }
        }
        return changed;
    }

    static Data replace(Mod mod, Data creature) {
        return change(mod, creature, (spells, wish) -> {
            int at = take(mod, spells, wish.get("replace"));
            spells.addAll(at < 0 ? spells.size() : at, wish.get("with").items());
        });
    }

    static Data remove(Mod mod, Data creature) {
        return change(mod, creature, (spells, wish) -> take(mod, spells, wish));
    }

    private static Data change(Mod mod, Data creature, Change change) {
        List<String> casting = casting(mod, creature);
        Data block = Trees.at(creature, casting);
        Data changed = block;
        for (Map.Entry<List<String>, Data> wishes : wishes(mod).entrySet()) {
            mod.budget().look(Trees.weight(changed), mod.spec().position());
            Data old = Trees.at(changed, wishes.getKey());
            List<Data> spells = new ArrayList<>(old.items());
            wishes.getValue().stream().forEach(wish -> change.apply(spells, wish));
            if (old.exists() || !spells.isEmpty()) {
                changed = Trees.put(changed, wishes.getKey(), mod.list(spells));
            }
        }
        if (block.exists()) {
            return Trees.put(creature, casting, changed);
        }
        Data made = mod.get("name").exists() ? changed.with("name", mod.get("name")) : changed;
        List<Data> all = Stream.concat(creature.get("spellcasting").stream(), Stream.of(made))
                .toList();
        return changed.exists() ? creature.with("spellcasting", mod.list(all)) : creature;
    }

    /** The path to the spellcasting that is meant, which may be one past the last. */
    private static List<String> casting(Mod mod, Data creature) {
        List<String> names = creature.get("spellcasting").items().stream()
                .map(block -> block.text("name"))
                .toList();
        int index = mod.get("name").exists() ? names.indexOf(mod.get("name").text()) : 0;
        return List.of("spellcasting", String.valueOf(index < 0 ? names.size() : index));
    }

    /** What the modification has for each list of spells, by that list's path in a spellcasting. */
    private static Map<List<String>, Data> wishes(Mod mod) {
        Map<List<String>, Data> wishes = new LinkedHashMap<>();
        mod.get("spells")
                .members()
                .forEach((level, wish) ->
                        wishes.put(List.of("spells", level, "spells"), wish.isObject() ? wish.get("spells") : wish));
        UNLIMITED.forEach(key -> wishes.put(List.of(key), mod.get(key)));
        BY_USES.forEach(key -> mod.get(key).members().forEach((uses, wish) -> wishes.put(List.of(key, uses), wish)));
        return wishes;
    }

    /** Removes a spell and tells where it was. */
    private static int take(Mod mod, List<Data> spells, Data unwanted) {
        mod.budget().look(Trees.weight(mod.list(spells)), unwanted.position());
        for (int i = 0; i < spells.size(); i++) {
            if (spells.get(i).get("entry").or(spells.get(i)).text().equalsIgnoreCase(unwanted.text())) {
                spells.remove(i);
                return i;
            }
        }
        mod.miss(unwanted, "spell " + Problem.quote(unwanted.text()));
        return -1;
    }

    private static List<String> below(List<String> path, String... keys) {
        return Stream.concat(path.stream(), Stream.of(keys)).toList();
    }
}
