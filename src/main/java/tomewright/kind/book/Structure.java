package tomewright.kind.book;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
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

/** A value written as keys. It remembers which were read, so that no other is lost in silence. */
final class Structure {
    private final Node.Mapping mapping;
    private final Set<String> known = new LinkedHashSet<>();
    private final Set<String> used = new HashSet<>();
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

    /** What the text under a key means. Text that means nothing is left over. */
    <T> Optional<T> value(Function<String, Optional<T>> meaning, String... keys) {
        Optional<String> key = given(keys);
        Optional<T> value = key.flatMap(mapping::text).flatMap(meaning);
        key.filter(found -> value.isPresent()).ifPresent(used::add);
        return value;
    }

    /** A remark in place of yes or no counts as yes, and is left over. */
    boolean flag(String... keys) {
        return value(Phrases::flag, keys).orElseGet(() -> given(keys).isPresent());
    }

    /** Every key with its value, as {@code key value, key value}. */
    String pairs(Function<Structure, String> wording) {
        return mapping.filled().stream()
                .filter(member -> !member.id().equals("text"))
                .map(member -> member.key().replace('_', ' ') + " " + phrase(wording, member.id()))
                .collect(Collectors.joining(", "));
    }

    /** Warns of the keys that were not read, and gives them as words. */
    List<String> leftovers(Problems problems) {
        List<String> words = new ArrayList<>();
        for (Node.Member member : mapping.filled()) {
            if (!used.contains(member.id())) {
                boolean unknown = !known.contains(member.id());
                String part = "part " + Problem.quote(member.key());
                problems.warning(
                        member.position(),
                        (unknown ? "unknown " + part : "the " + part + " is not understood")
                                + "; it is shown as written",
                        unknown
                                ? Suggestions.remedy(member.id(), known)
                                : "Give each part once, as a number or as yes or no.");
                words.add(member.key() + ": " + member.value().flatten());
            }
        }
        nested.forEach(structure -> words.addAll(structure.leftovers(problems)));
        return words;
    }

    private Optional<Node> node(String... keys) {
        Optional<String> key = given(keys);
        key.ifPresent(used::add);
        return key.flatMap(mapping::get);
    }

    /** The first of some synonyms that has a value. */
    private Optional<String> given(String... keys) {
        known.addAll(List.of(keys));
        return Arrays.stream(keys).filter(key -> mapping.get(key).isPresent()).findFirst();
    }
}
