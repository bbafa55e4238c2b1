package tomewright.read.fivetools.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.raw.Data;

/** Makes one copy from its finished original: inheritance, then templates, then modifications. */
record Derivation(Originals originals, Budget budget, Problems problems) {
    /** What is true of one printing or one picture, and is inherited only through {@code _preserve}. */
    private static final Set<String> PERSONAL = Set.of(
            "page",
            "otherSources",
            "additionalSources",
            "referenceSources",
            "srd",
            "srd52",
            "basicRules",
            "basicRules2024",
            "reprintedAs",
            "hasFluff",
            "hasFluffImages",
            "hasToken",
            "tokenCredit",
            "tokenCustom",
            "altArt");

    private static final Set<String> PERSONAL_TO_ITEMS = Set.of("lootTables", "tier");
    private static final Map<String, Set<String>> PERSONAL_BY_PROPERTY = Map.of(
            "monster",
                    Set.of("legendaryGroup", "environment", "soundClip", "variant", "dragonCastingColor", "familiar"),
            "item", PERSONAL_TO_ITEMS,
            "itemGroup", PERSONAL_TO_ITEMS,
            "magicvariant", PERSONAL_TO_ITEMS);

    Data of(String property, Data entity, Data original) {
        Data recipe = entity.get("_copy");
        List<Data> templates = templates(recipe);
        Data written = inherited(property, original, recipe.get("_preserve"));
        for (Data template : templates) {
            written = Trees.over(template.get("_root").without("_copy"), written);
        }
        written = Trees.over(entity.without("_copy"), written);

        Data link = original.get("_copy");
        Optional<StandIn> standIn = link.exists() ? StandIn.find(originals, property, link) : Optional.empty();
        var mods = new Modifications(budget, problems, link.exists() && standIn.isEmpty());
        if (standIn.isEmpty()) {
            return mods.apply(written, recipe, templates);
        }
        Data whole = mods.apply(Trees.over(written, standIn.get().entity()), recipe, templates);
        return standIn.get().differences(whole, written);
    }

    private static Data inherited(String property, Data original, Data preserve) {
        Set<String> personal = PERSONAL_BY_PROPERTY.getOrDefault(property, Set.of());
        Map<String, Data> members = original.without("_versions").members();
        if (!preserve.isOn("*")) {
            members.keySet().removeIf(key -> (PERSONAL.contains(key) || personal.contains(key)) && !preserve.isOn(key));
        }
        return Data.ofMembers(members, original.position());
    }

    /** The {@code apply} of each template that is there. */
    private List<Data> templates(Data recipe) {
        List<Data> found = new ArrayList<>();
        for (Data wanted : Stream.concat(recipe.get("_templates").stream(), recipe.get("_trait").stream())
                .toList()) {
            Optional<Data> template = originals.find("monsterTemplate", wanted);
            if (template.isPresent()) {
                budget.add(Trees.weight(template.get().at("apply._root")), wanted.position());
                found.add(template.get().get("apply"));
            } else {
                problems.warning(
                        wanted.position(),
                        "there is no template called "
                                + Problem.quote(wanted.get("name").or(wanted).text()) + ", so the copy goes without it",
                        "Add it under \"monsterTemplate\", or write its changes in \"_mod\".");
            }
        }
        return found;
    }
}
