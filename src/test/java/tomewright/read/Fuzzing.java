package tomewright.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.code_intelligence.jazzer.junit.DictionaryEntries;
import com.code_intelligence.jazzer.junit.FuzzTest;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.provider.MethodSource;
import tomewright.dice.DiceFinder;
import tomewright.dice.DiceSum;
import tomewright.dice.Notation;
import tomewright.kind.Field;
import tomewright.kind.ValueReader;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Project;
import tomewright.raw.Node;
import tomewright.raw.TextFiles;
import tomewright.read.data.DataFormat;
import tomewright.read.format.Format;
import tomewright.read.format.Reading;
import tomewright.read.format.Tags;
import tomewright.read.markdown.Markdown;
import tomewright.read.markdown.MarkdownFormat;
import tomewright.read.rst.RstFormat;

/**
 * Jazzer's targets. Any exception but a rejection is a finding, and so is a hang. One target runs at a time:
 *
 * <pre>
 * JAZZER_FUZZ=1 mvn test -Djazzer.internal.basedir=target '-Djazzer.instrument=tomewright.**' \
 *     -Djazzer.max_duration=45s -Dtest=Fuzzing#rst
 * </pre>
 */
@EnabledIfEnvironmentVariable(named = "JAZZER_FUZZ", matches = "1")
class Fuzzing {
    private static Project project;
    private static List<Field> fields;

    @BeforeAll
    static void openProject(@TempDir Path empty) {
        project = Project.open(empty, folder -> false, new Problems());
        fields = Stream.of("spell", "creature", "item")
                .flatMap(kind -> project.kinds().get(kind).fields().stream())
                .toList();
    }

    @MethodSource("rstSeeds")
    @DictionaryEntries({".. ", "::", "   ", "embed", "list", "figure", "toctree", "raw", "class", "table", "entry", "帆"
    })
    @FuzzTest
    void rst(byte[] input) {
        read(new RstFormat(), input);
    }

    static Stream<byte[]> rstSeeds() {
        return seeds(
                "Tides\n=====\n\n*a* **b** ``c`` `d <e>`_ f_ [#]_ |g| :ref:`h`\n\n.. [#] i\n.. _f: j\n.. |g| replace:: k",
                "+---+---+\n| a | b |\n+===+===+\n| c     |\n+---+---+\n\n== ==\na  b\n-----\nc  d\n== ==",
                "- a\n\n  (i) b\n\nc\n  d\n\n:e: f\n\n-g  h\n\n| i\n\nj::\n\n  k",
                ".. spell:: A\n   :level: 1\n\n   :range:`5 feet`\n\n   .. body::\n\n      b",
                ".. creature:: A\n   hp: 2d6\n   text: b\n\n.. list:: spell\n   :where: level <= 3",
                ".. list-table:: A\n   :header-rows: 1\n\n   * - a\n     - b\n\n.. image:: a.png\n   :width: 5");
    }

    @MethodSource("markdownSeeds")
    @DictionaryEntries({"```", "<div>", "<table>", "<td colspan=2>", "<ol start=3>", "<img src=a>", "<!--", "<pre>"})
    @FuzzTest
    void markdown(byte[] input) {
        read(new MarkdownFormat(), input);
    }

    static Stream<byte[]> markdownSeeds() {
        return seeds(
                "---\nname: A\nlevel: 1\n---\n# B\n\n*a* ~~b~~ `c` [d](e) ![f][g] [^h] [[i|j]]\n\n[g]: k\n[^h]: l",
                "(a)=\n|a|b|\n|-|:-:|\n|{@dice 1d6|c}|<b>d</b>|\n\n> 1. e\n>    - f\n\n<details>\n\ng\n\n</details>",
                "```{spell} A\n---\nlevel: 1\n---\n{range}`5 feet`\n```");
    }

    @MethodSource("yamlSeeds")
    @DictionaryEntries({"!!str ", "%YAML 1.1", "%TAG ", "? ", "\\x", "\\U", "|2", "🌊"})
    @FuzzTest
    void yaml(byte[] input) {
        read(DataFormat.yaml(List.of()), input);
    }

    static Stream<byte[]> yamlSeeds() {
        return seeds(
                "- &a {name: A, level: 1, range: {num: 5, unit: feet}}\n- <<: *a\n  text: |\n    b\n",
                "name: \"A\\u00e9\\U0001F30A\"\nlevel: 2\nhigher_levels: {damage: lvl * 1d6, levels: {3: {damage: 1d4}}}",
                "kind: creature\nname: 'A'\nstr: 9\nspeed: {fly: 5}\ncr: {value: 1}\nactions: [{name: B, text: c}]");
    }

    @DictionaryEntries({"{@spell ", "{@dice ", "{@b ", "|", "\\|", "}", "2d6"})
    @FuzzTest
    void tags(byte[] input) {
        read((text, reading) -> new Tags(reading).text(text), input);
    }

    @MethodSource("valueSeeds")
    @FuzzTest
    void typedValues(byte[] input) {
        var value = new Node.Scalar(Excerpt.ofFile("a", new String(input, UTF_8)));
        for (Field field : value.isEmpty() ? List.<Field>of() : fields) {
            allowRejection(() -> ValueReader.plain(new Problems()).read(field, value));
        }
    }

    static Stream<byte[]> valueSeeds() {
        return seeds(
                "1 reaction, when you slip",
                "Self (15-foot-radius cone)",
                "V, S, M (tar worth 1,000 gp, consumed)",
                "Concentration, up to 1½ hours",
                "30 ft., fly 60 ft. (hover)",
                "1/4 (XP 50; PB +2)",
                "7 (2d6 + 1)",
                "Dex +3, Bard 2",
                "8 (-1) 9 10 11 12 13");
    }

    @DictionaryEntries({"2d6", "d%", "kh", "ro<", "cs>=", "explode(", "hero(", "lvl", "999999", " to hit", "(", ")", "*"
    })
    @FuzzTest
    void dice(byte[] input) {
        String text = new String(input, UTF_8);
        for (Notation notation : Notation.values()) {
            notation.parse(text);
            DiceFinder.find(text, notation);
        }
        DiceSum.parse(text).ifPresent(DiceSum::average);
        DiceSum.atLevel(text, 9).ifPresent(DiceSum::average);
    }

    private static void read(Format format, byte[] input) {
        var problems = new Problems();
        var reading = new Reading("spells/a", project, List.of(), null, Markdown::new, problems);
        allowRejection(() -> format.read(TextFiles.decode(input, "a", problems), reading));
    }

    private static void allowRejection(Runnable reader) {
        try {
            reader.run();
        } catch (Rejection expected) {
            // This is how a reader reports bad input.
        }
    }

    private static Stream<byte[]> seeds(String... texts) {
        return Stream.of(texts).map(text -> text.getBytes(UTF_8));
    }
}
