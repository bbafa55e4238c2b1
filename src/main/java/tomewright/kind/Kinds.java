package tomewright.kind;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import tomewright.model.Names;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;

/** The kinds of a project, found by any of the words for them. */
public final class Kinds {
    private final List<Kind> all;
    private final Map<String, Kind> byName = new HashMap<>();
    private final Map<String, Kind> byFolder = new HashMap<>();

    Kinds(List<Kind> all) {
        this.all = List.copyOf(all);
        for (Kind kind : all) {
            for (String alias : kind.aliases()) {
                byName.put(alias, kind);
                byFolder.put(alias + "s", kind);
            }
        }
        for (Kind kind : all) {
            byName.put(kind.id(), kind);
            byFolder.put(Names.identifier(kind.plural()), kind);
        }
    }

    /** The game system's kinds in its order, then the project's own. */
    public List<Kind> all() {
        return all;
    }

    /** The kind with an id that is known to exist. */
    public Kind get(String id) {
        return requireNonNull(byName.get(id), id);
    }

    /** The kind that a directive, a role or a tag names. */
    public Optional<Kind> singular(String name) {
        return Optional.ofNullable(byName.get(Names.identifier(name)));
    }

    /** The kind whose entries a folder of this name holds. */
    public Optional<Kind> plural(String name) {
        return Optional.ofNullable(byFolder.get(Names.identifier(name)));
    }

    public Optional<Kind> find(String name) {
        return singular(name).or(() -> plural(name));
    }

    /** The kind with this name, or a rejection. */
    public Kind require(String name, Position position) {
        return find(name)
                .orElseThrow(() -> new Rejection(
                        position,
                        "there is no kind called " + Problem.quote(name),
                        all.isEmpty() ? "Define it in site/kinds/." : Suggestions.remedy(name, ids())));
    }

    public List<String> ids() {
        return all.stream().map(Kind::id).toList();
    }
}
