package tomewright.raw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tomewright.problem.Excerpt;
import tomewright.problem.Location;
import tomewright.problem.Problems;

class PlainYamlTest {
    private static final List<String> OPENINGS = List.of(
            "a: ", "b: ", "c:", "d:", "- ", "- e: ", "f: ", "g_1: ", "", "# x", "-", "7: ", "h : ", "i-j: ", "1/2: ");
    private static final List<String> VALUES = List.of(
            "x",
            "two words",
            "é 1d6, +2 (a)",
            "\"q\"",
            "\"a\\n\\\"b\\\\\"",
            "[a, b c]",
            "[a,\n b, {c-d: e,\n    f: g}]",
            "{k: 1, l: [m, \"n\"]}",
            "x",
            "y",
            "z");
    private static final List<String> MARKS = List.of(
            ":", ": ", " #", "#", ",", "[", "]", "{", "}", "\"", "'", "\\", " ", "-", "~", "null", "&", "*", "!", "|",
            ">", "?", "%", "\t", "---", "\n", "\n ", "\u00a0", "\u0085");

    @Test
    void whatItReadsIsWhatSnakeYamlReadsAtTheSamePlaces() {
        var random = new Random(10);
        int read = 0;
        for (int round = 0; round < 60_000; round++) {
            Excerpt text = Excerpt.ofFile("a.yaml", document(random));
            Node quick = PlainYaml.read(text);
            if (quick != null) {
                var problems = new Problems();
                assertThat(Yaml.parseInFull(text, problems))
                        .as(text.text())
                        .map(PlainYamlTest::describe)
                        .containsExactly(describe(quick));
                assertThat(problems.toList()).isEmpty();
                read++;
            }
        }
        assertThat(read).isGreaterThan(5_000);
    }

    private static String document(Random random) {
        var text = new StringBuilder();
        for (int lines = 1 + random.nextInt(4); lines > 0; lines--) {
            String opening = OPENINGS.get(random.nextInt(OPENINGS.size()));
            text.append(
                            text.isEmpty() || random.nextBoolean()
                                    ? ""
                                    : " ".repeat(random.nextBoolean() ? 2 : random.nextInt(5)))
                    .append(opening)
                    .append(opening.endsWith(":") ? "" : VALUES.get(random.nextInt(VALUES.size())))
                    .append(lines > 1 || random.nextBoolean() ? "\n" : "");
        }
        return (random.nextBoolean()
                        ? text
                        : text.insert(random.nextInt(text.length() + 1), MARKS.get(random.nextInt(MARKS.size()))))
                .toString();
    }

    private static String describe(Node node) {
        Location at = node.position().locate();
        String content = node instanceof Node.Mapping mapping
                ? mapping.members().stream()
                        .map(member -> member.key() + "@"
                                + member.position().locate().column() + "=" + describe(member.value()))
                        .toList()
                        .toString()
                : node instanceof Node.Sequence list
                        ? list.items().stream()
                                .map(PlainYamlTest::describe)
                                .toList()
                                .toString()
                        : node instanceof Node.Scalar scalar
                                ? "<" + scalar.excerpt().text() + ">"
                                : "null";
        return at.line() + ":" + at.column() + node.getClass().getSimpleName() + content;
    }
}
