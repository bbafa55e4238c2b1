package tomewright.read.fivetools.copy;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.problem.Problem;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;

/** The modes that change a creature's senses, proficiencies, size and experience. None makes a number worse. */
final class CreatureMods {
    private static final Map<String, String> ABILITY_OF_SKILL = Map.ofEntries(
            entry("acrobatics", "dex"),
            entry("animal handling", "wis"),
            entry("arcana", "int"),
            entry("athletics", "str"),
            entry("deception", "cha"),
            entry("history", "int"),
            entry("insight", "wis"),
            entry("intimidation", "cha"),
            entry("investigation", "int"),
            entry("medicine", "wis"),
            entry("nature", "int"),
            entry("perception", "wis"),
            entry("performance", "cha"),
            entry("persuasion", "cha"),
            entry("religion", "int"),
            entry("sleight of hand", "dex"),
            entry("stealth", "dex"),
            entry("survival", "wis"));
    private static final List<String> SKILLS =
            ABILITY_OF_SKILL.keySet().stream().sorted().toList();

    private CreatureMods() {}

    static Data addSenses(Mod mod, Data creature) {
        List<Data> senses = new ArrayList<>(creature.get("senses").items());
        for (Data sense : mod.get("senses").stream().toList()) {
            mod.budget().look(Trees.weight(mod.list(senses)), sense.position());
            int range = sense.get("range").integer(0);
            String type = sense.text("type");
            Data added = sense.isText() ? sense : Data.ofText(type + " " + range + " ft.", sense.position());
            var known = Pattern.compile("(?i)" + Pattern.quote(type) + "(?:\\|\\w*)?}? (\\d{1,6})");
            boolean found = false;
            for (int i = 0; i < senses.size() && !found && !type.isEmpty(); i++) {
                Matcher old = known.matcher(senses.get(i).text());
                found = old.find();
                if (found && Integer.parseInt(old.group(1)) < range) {
                    senses.set(i, added);
                }
            }
            if (!found) {
                senses.add(added);
            }
        }
        return creature.with("senses", mod.list(senses));
    }

    static Data addSaves(Mod mod, Data creature) {
        return train(mod, creature, "save", mod.get("saves").members());
    }

    static Data addAllSaves(Mod mod, Data creature) {
        return train(mod, creature, "save", each(Creature.ABILITIES, mod.get("saves")));
    }

    static Data addSkills(Mod mod, Data creature) {
        return train(mod, creature, "skill", mod.get("skills").members());
    }

    static Data addAllSkills(Mod mod, Data creature) {
        return train(mod, creature, "skill", each(SKILLS, mod.get("skills")));
    }

    static Data limitSize(Mod mod, Data creature) {
        int largest = Creature.SIZES.indexOf(mod.string("max"));
        if (largest < 0) {
            unknown(mod, mod.get("max"), "size", mod.string("max"), Creature.SIZES);
            return creature;
        }
        if (!creature.has("size")) {
            mod.miss(mod.spec(), "size");
            return creature;
        }
        List<Data> allowed = creature.get("size").stream()
                .filter(size -> Creature.SIZES.indexOf(size.text()) <= largest)
                .toList();
        return creature.with("size", mod.list(allowed.isEmpty() ? List.of(mod.get("max")) : allowed));
    }

    static Data multiplyXp(Mod mod, Data creature) {
        Data rating = creature.get("cr");
        Integer usual = Arithmetic.xp(new Creature(creature).challenge().orElse(-1));
        double xp = rating.get("xp").number().orElse(usual == null ? -1 : usual);
        if (xp < 0) {
            mod.miss(mod.spec(), "challenge rating");
            return creature;
        }
        Data parts = rating.isObject() ? rating : Trees.emptyObject(rating).with("cr", rating);
        return creature.with("cr", parts.with("xp", mod.text(Formula.plain(mod.times(xp)))));
    }

    /** Each level is 1 for proficiency or 2 for expertise. */
    private static Data train(Mod mod, Data creature, String property, Map<String, Data> levels) {
        List<String> known = property.equals("save") ? Creature.ABILITIES : SKILLS;
        Data trained = creature;
        for (Map.Entry<String, Data> level : levels.entrySet()) {
            String name = level.getKey().toLowerCase(Locale.ROOT);
            OptionalDouble bonus = new Creature(creature)
                    .bonus(
                            ABILITY_OF_SKILL.getOrDefault(name, name),
                            level.getValue().number().orElse(1));
            Data old = trained.get(property).get(name);
            if (!known.contains(name)) {
                unknown(mod, level.getValue(), property, name, known);
            } else if (bonus.isEmpty()) {
                mod.miss(mod.spec(), "ability score and challenge rating");
            } else if (!old.exists() || old.number().orElse(Double.MAX_VALUE) < bonus.getAsDouble()) {
                trained = Trees.put(trained, List.of(property, name), mod.text(Formula.signed(bonus.getAsDouble())));
            }
        }
        return trained;
    }

    private static Map<String, Data> each(List<String> names, Data level) {
        Map<String, Data> levels = new LinkedHashMap<>();
        names.forEach(name -> levels.put(name, level));
        return levels;
    }

    private static void unknown(Mod mod, Data where, String what, String word, List<String> known) {
        mod.problems()
                .warning(
                        where.position(),
                        "unknown " + what + " " + Problem.quote(word),
                        Suggestions.remedy(word, known));
    }
}
