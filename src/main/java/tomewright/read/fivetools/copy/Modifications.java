package tomewright.read.fivetools.copy;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;

/**
 * Runs the {@code _mod} of a copy and of its templates.
 *
 * @param blind whether the original is absent, so that it is no news when a modification finds nothing
 */
record Modifications(Budget budget, Problems problems, boolean blind) {
    private static final String ENTITY = "_";
    private static final String ALL_TEXT = "*";

    private static final List<String> TEXT_PROPERTIES = List.of(
            "action",
            "bonus",
            "reaction",
            "trait",
            "legendary",
            "mythic",
            "variant",
            "spellcasting",
            "actionHeader",
            "bonusHeader",
            "reactionHeader",
            "legendaryHeader",
            "mythicHeader");

    /** A template is written for any creature, so its modifications may well find nothing. */
    private record Step(String target, Data spec, boolean quiet) {}

    Data apply(Data entity, Data recipe, List<Data> templates) {
        List<Step> steps = new ArrayList<>();
        collect(recipe.get("_mod"), blind, steps);
        templates.forEach(template -> collect(template.get("_mod"), true, steps));
        // Targets take their turns in the order written, and a template's steps join the copy's for the same target.
        Map<String, Integer> turns = new HashMap<>();
        steps.forEach(step -> turns.putIfAbsent(step.target(), turns.size()));
        steps.sort(Comparator.comparingInt(step -> turns.getOrDefault(step.target(), 0)));

        var variables = new Variables(new Creature(entity), blind, budget, problems);
        Data result = entity;
        for (Step step : steps) {
            // A class's formula has variables of its own, which stand for a character's numbers.
            boolean formula = (step.target() + step.spec().text("prop")).contains("preparedSpells");
            Data spec = formula ? step.spec() : variables.fill(step.spec());
            result = apply(result, new Step(step.target(), spec, step.quiet()));
        }
        return result;
    }

    private void collect(Data mods, boolean quiet, List<Step> into) {
        if (mods.exists() && !mods.isObject()) {
            problems.warning(
                    mods.position(),
                    "\"_mod\" does not say which properties to change, so it is left out",
                    "Write it as {\"action\": {\"mode\": …}}.");
        }
        budget.add(Trees.weight(mods), mods.position());
        mods.members()
                .forEach((target, specs) -> specs.stream().forEach(spec -> into.add(new Step(target, spec, quiet))));
    }

    private Data apply(Data entity, Step step) {
        Data name = step.spec().isText() ? step.spec() : step.spec().get("mode");
        Modes.Mode mode = Modes.named(name.text()).orElse(null);
        if (mode == null) {
            problems.warning(
                    name.position(),
                    "unknown mode of modification " + Problem.quote(name.text()),
                    Suggestions.remedy(name.text(), Modes.names()));
            boolean adds = step.spec().has("items") && !Set.of(ENTITY, ALL_TEXT).contains(step.target());
            return adds ? apply(entity, step, Modes.APPEND) : entity;
        }
        for (String needed : mode.needs()) {
            boolean number = needed.equals("scalar");
            if (number
                    ? step.spec().get(needed).number().isEmpty()
                    : !step.spec().mentions(needed)) {
                problems.warning(
                        step.spec().position(),
                        "this " + name.text() + " has no \"" + needed + "\", so it is left out",
                        "Add \"" + needed + "\" to it" + (number ? ", as a number." : "."));
                return entity;
            }
        }
        return apply(entity, step, mode);
    }

    /** Of several properties, only what was missed in every one is reported. */
    private Data apply(Data entity, Step step, Modes.Mode mode) {
        Data result = entity;
        Set<Problem> missed = null;
        for (List<String> path : paths(entity, step, mode)) {
            var mod = new Mod(step.spec(), step.target(), budget, problems, new HashSet<>());
            Data before = Trees.at(result, path);
            budget.look(Trees.weight(before), step.spec().position());
            Data after = mode.change().apply(mod, before);
            if (path.isEmpty() && !after.isObject()) {
                problems.warning(
                        step.spec().position(),
                        "this modification cannot act on a whole entry, so it is left out",
                        "Put it under the name of a property, such as \"action\".");
            } else if (!Trees.identical(before, after)) {
                result = Trees.put(result, path, after);
            }
            if (missed == null) {
                missed = mod.missed();
            }
            missed.retainAll(mod.missed());
        }
        if (missed != null && !step.quiet()) {
            missed.forEach(problems::add);
        }
        return result;
    }

    private static List<List<String>> paths(Data entity, Step step, Modes.Mode mode) {
        boolean all = step.target().equals(ALL_TEXT);
        if (mode.reach() == Modes.Reach.ENTITY
                || step.target().equals(ENTITY)
                || (all && mode.reach() == Modes.Reach.PATH)) {
            return List.of(List.of());
        }
        return all
                ? TEXT_PROPERTIES.stream().filter(entity::has).map(List::of).toList()
                : List.of(Trees.path(step.target(), step.spec().position()));
    }
}
