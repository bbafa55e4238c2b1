package tomewright.read.fivetools.copy;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import tomewright.model.Draft;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.raw.Data;
import tomewright.raw.Json;

/** Entities and drafts for a copier to find. JSON is written with single quotes, and comes back without any. */
final class Shelf implements Originals {
    final Problems problems = new Problems();
    final Copier copier = new Copier(this, problems);
    private final Map<String, Data> entities = new HashMap<>();
    private final Map<String, Draft> drafts = new HashMap<>();

    static Data json(String path, String text) {
        return new Data(
                Json.parse(Excerpt.ofFile(path, text.replace('\'', '"'))).get(0));
    }

    static String show(Data data) {
        if (data.isList()) {
            return data.items().stream().map(Shelf::show).collect(Collectors.joining(", ", "[", "]"));
        }
        if (data.isObject()) {
            return data.members().entrySet().stream()
                    .map(member -> member.getKey() + ": " + show(member.getValue()))
                    .collect(Collectors.joining(", ", "{", "}"));
        }
        return data.exists() ? data.node().flatten() : "null";
    }

    Data add(String property, String text) {
        Data entity = json("shelf.json", text);
        entities.put(property + entity.text("name"), entity);
        return entity;
    }

    Data add(String monster) {
        return add("monster", monster);
    }

    void add(Draft draft) {
        drafts.put(draft.name(), draft);
    }

    Data resolve(String monster) {
        return copier.resolve("monster", json("copy.json", monster));
    }

    /** A copy called Bog Hag of the original called Hag. */
    Data modify(String mods) {
        return resolve("{'name': 'Bog Hag', '_copy': {'name': 'Hag', 'source': 'MM', '_mod': {" + mods + "}}}");
    }

    List<String> messages() {
        return problems.toList().stream()
                .map(problem -> problem.severity() + " " + problem.message())
                .toList();
    }

    @Override
    public Optional<Data> find(String property, Data reference) {
        return Optional.ofNullable(entities.get(property + reference.text("name")));
    }

    @Override
    public Optional<Draft> elsewhere(String property, String name, String source) {
        return Optional.ofNullable(drafts.get(name));
    }
}
