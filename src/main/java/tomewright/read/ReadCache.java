package tomewright.read;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import tomewright.model.Manuscript;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.read.format.OtherEntries;
import tomewright.read.format.Tool;

/** What files gave when they were last read, with their problems. It holds for as long as their inputs are the same. */
public final class ReadCache {
    /** The files that are read together. */
    record Group(Tool tool, String language) {}

    private record Kept<T>(List<Resource> inputs, T result, List<Problem> problems) {}

    /** What a tool's files gave, by path, and what they had asked of other entries. */
    private record Together(Map<String, Manuscript> manuscripts, OtherEntries others) {}

    private final Map<String, Kept<Read>> byPath = new ConcurrentHashMap<>();
    private final Map<Group, Kept<Together>> byTool = new HashMap<>();
    private List<Resource> definitions = List.of();

    /** Drops what depends on some files. Their times may not show a change that came quickly after another. */
    public void forget(Set<Path> files) {
        Predicate<Resource> changed = input -> input instanceof Resource.OnDisk onDisk && files.contains(onDisk.file());
        boolean all = definitions.stream().anyMatch(changed);
        Predicate<Kept<?>> stale = kept -> all || kept.inputs().stream().anyMatch(changed);
        byPath.values().removeIf(stale);
        byTool.values().removeIf(stale);
    }

    /** Keeps only what still applies to a project. */
    void adopt(Project project) {
        if (!definitions.equals(project.definitions())) {
            byPath.clear();
            byTool.clear();
            definitions = project.definitions();
        }
        if (byPath.size() > project.content().size()) {
            byPath.keySet().retainAll(project.content().keySet());
        }
    }

    Read file(String path, List<Resource> inputs, Problems problems, Function<Problems, Read> reader) {
        return get(byPath, path, inputs, problems, reader);
    }

    Map<String, Manuscript> files(
            Group group,
            List<Resource> inputs,
            OtherEntries others,
            Problems problems,
            Function<Problems, Map<String, Manuscript>> reader) {
        byTool.computeIfPresent(
                group, (same, kept) -> others.agreesWith(kept.result().others()) ? kept : null);
        return get(byTool, group, inputs, problems, own -> new Together(reader.apply(own), others))
                .manuscripts();
    }

    private static <K, T> T get(
            Map<K, Kept<T>> cache, K key, List<Resource> inputs, Problems problems, Function<Problems, T> reader) {
        Kept<T> kept = cache.get(key);
        if (kept == null || !kept.inputs().equals(inputs)) {
            var own = new Problems();
            kept = new Kept<>(inputs, reader.apply(own), own.toList());
            cache.put(key, kept);
        }
        kept.problems().forEach(problems::add);
        return kept.result();
    }
}
