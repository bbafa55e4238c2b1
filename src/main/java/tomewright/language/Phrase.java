package tomewright.language;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.problem.Position;
import tomewright.raw.Node;

/** One string of a language file. */
record Phrase(String key, String text, Position position) {
    private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\w+}");

    /** The strings of a file, whose keys may be dotted or nested. */
    static List<Phrase> in(Node.Mapping file) {
        return below("", file).toList();
    }

    private static Stream<Phrase> below(String prefix, Node.Mapping mapping) {
        return mapping.members().stream().flatMap(member -> {
            if (member.value() instanceof Node.Mapping inner) {
                return below(prefix + member.key() + ".", inner);
            }
            return member.value() instanceof Node.Scalar text
                    ? Stream.of(new Phrase(prefix + member.key(), text.excerpt().text(), member.position()))
                    : Stream.empty();
        });
    }

    /** The key without its plural form. A kind's two names and a choice called "other" are no such forms. */
    String stem() {
        int dot = key.lastIndexOf('.');
        return dot > 0
                        && Plural.isForm(key.substring(dot + 1))
                        && !key.startsWith("kind.")
                        && !key.startsWith("choice.")
                ? key.substring(0, dot)
                : key;
    }

    boolean isPluralForm() {
        return !stem().equals(key);
    }

    /** This English form as another language inherits it, whose "one" may also be 0 or 21. */
    Phrase inherited() {
        return key.equals(stem() + ".one") ? new Phrase(stem() + ".=1", text, position) : this;
    }

    boolean isBuiltIn() {
        return position.isBuiltIn();
    }

    SortedSet<String> placeholders() {
        return PLACEHOLDER
                .matcher(text)
                .results()
                .map(found -> found.group())
                .collect(Collectors.toCollection(TreeSet::new));
    }
}
