package tomewright.read.fivetools;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Index;
import tomewright.read.format.Words;

/** A subrace is its race with what it adds. The first without a name is the race's default, and a part of it. */
final class Subraces {
    private final Index index;
    private final Map<String, List<Entity>> defaults;

    Subraces(Index index) {
        this.index = index;
        this.defaults = index.all("subrace").stream()
                .filter(subrace -> subrace.name().isEmpty())
                .collect(Collectors.groupingBy(
                        subrace -> Names.key(subrace.data().text("raceName"))));
    }

    /** The entity as it is shown, unless it has become a part of another. */
    Optional<Entity> whole(Entity entity) {
        if (entity.property().equals("race")) {
            return Optional.of(defaultOf(entity)
                    .map(subrace ->
                            entity.with(merge(entity.data(), subrace.data().without("name", "source", "raceName"))))
                    .orElse(entity));
        } else if (!entity.property().equals("subrace")) {
            return Optional.of(entity);
        }
        Optional<Entity> race = raceOf(entity);
        if (race.flatMap(this::defaultOf).equals(Optional.of(entity))) {
            return Optional.empty();
        }
        Data data = race.map(found ->
                        merge(found.data().without("page", "alias", "subraces", "_versions", "fluff"), entity.data()))
                .orElse(entity.data());
        return Optional.of(entity.with(data.with("name", name(entity.data().text("raceName"), entity.name()))));
    }

    private Optional<Entity> defaultOf(Entity race) {
        return defaults.getOrDefault(Names.key(race.name()), List.of()).stream()
                .filter(subrace -> raceOf(subrace).equals(Optional.of(race)))
                .findFirst();
    }

    private Optional<Entity> raceOf(Entity subrace) {
        return index.find(
                "race", subrace.data().text("raceName"), subrace.data().text("raceSource"));
    }

    /** "Elf (Wood)", or "Elf (Fen; Wood)" if the race has brackets of its own. */
    private static String name(String race, String subrace) {
        return race.endsWith(")") && !subrace.isEmpty()
                ? race.substring(0, race.length() - 1) + "; " + subrace + ")"
                : race.isEmpty() ? subrace : Words.noted(race, subrace);
    }

    private static Data merge(Data race, Data subrace) {
        Map<String, Data> members = race.members();
        members.putAll(subrace.members());
        members.put("entries", entries(race, subrace));
        if (race.has("ability") && subrace.has("ability") && !subrace.isOn("overwrite.ability")) {
            Map<String, Data> scores = new LinkedHashMap<>();
            Stream.of(race, subrace)
                    .forEach(
                            each -> each.get("ability").stream().limit(1).forEach(own -> scores.putAll(own.members())));
            members.put("ability", Data.ofMembers(scores, subrace.position()));
        }
        return Data.ofMembers(members, subrace.position());
    }

    /** A trait takes the place of the one that it says it overwrites. */
    private static Data entries(Data race, Data subrace) {
        Map<String, Data> replacements = new HashMap<>();
        subrace.get("entries").stream()
                .filter(trait -> trait.isOn("data.overwrite"))
                .forEach(trait -> replacements.put(Names.key(trait.text("data.overwrite")), trait));
        Set<Data> all = new LinkedHashSet<>();
        race.get("entries").stream()
                .forEach(trait -> all.add(replacements.getOrDefault(Names.key(trait.text("name")), trait)));
        subrace.get("entries").stream().forEach(all::add);
        return Data.ofList(List.copyOf(all), subrace.position());
    }
}
