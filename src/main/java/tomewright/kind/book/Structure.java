package tomewright.kind.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** A value written as keys. It remembers which keys were asked for, so that no other is lost in silence. */
final class Structure {
    private final Node.Mapping mapping;
    private final Set<String> known = new LinkedHashSet<>();
    private final List<Structure> nested = new ArrayList<>();

    Structure(Node.Mapping mapping) {
        this.mapping = mapping;
    }

    /** The text under a key or a synonym of it; empty if there is none. */
    String text(String... keys) {
        return node(keys).map(Node::flatten).orElse("");
    }

    /** Like {@link #text}, but a structure under the key is put into words. */
    String phrase(Function<Structure, String> wording, String... keys) {
        if (node(keys).orElse(null) instanceof Node.Mapping inner) {
            var structure = new Structure(inner);
            nested.add(structure);
            return wording.apply(structure);
        }
        return text(keys);
    }

    boolean flag(String... keys) {
        String text = text(keys);
        return !text.isEmpty() && Phrases.flag(text).orElse(true);
    }

    /** Every key with its value, as {@code key value, key value}. */
    String pairs(Function<Structure, String> wording) {
        return mapping.filled().stream()
                .filter(member -> !member.id().equals("text"))
                .map(member -> member.key().replace('_', ' ') + " " + phrase(wording, member.id()))
                .collect(Collectors.joining(", "));
    }

    /** Warns of the keys that nobody asked for, and gives them as words. */
    List<String> leftovers(Problems problems) {
        List<String> words = new ArrayList<>();
        for (Node.Member member : mapping.filled()) {
            if (!known.contains(member.id())) {
                problems.warning(
                        member.position(),
                        "unknown part " + Problem.quote(member.key()) + "; it is shown as written",
                        Suggestions.remedy(member.id(), known));
                words.add(member.key() + ": " + member.value().flatten());
            }
        }
        nested.forEach(structure -> words.addAll(structure.leftovers(problems)));
        return words;
    }

    private Optional<Node> node(String... keys) {
        known.addAll(List.of(keys));
        return Arrays.stream(keys).map(mapping::get).flatMap(Optional::stream).findFirst();
    }
}
