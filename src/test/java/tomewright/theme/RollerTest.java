package tomewright.theme;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Java parses each expression, and the browser's roller is fed a fixed series of rolls, all of which it must use. */
class RollerTest extends BrowserTest {
    private static final String ROLL = """
            async ([root, series]) => {
              const { Roller } = await import(`${root}theme/dice/roll.js`);
              return [...document.querySelectorAll("main p")].map((line, i) => {
                const rolls = series[i].split(" ").filter(Boolean).map(Number);
                const roller = new Roller(() => rolls.shift() ?? NaN);
                const totals = [...line.querySelectorAll(".roll")].map((roll) => roller.roll(JSON.parse(roll.dataset.dice)).total);
                return totals.join(" ") + (rolls.length ? ` with ${rolls} left` : "");
              });
            }""";

    private static final String FUNCTIONS = """
            explode(1,6)       | 4           | 4
            explode(1,6)       | 6 6 2       | 14
            explode(1,6,1)     | 6           | 6
            explode(1,6,2)     | 6 6         | 12
            explode(1,6,3)     | 6 5         | 11
            explode(1,6,0)     | 6 6 6 1     | 19
            explode(2,6,2)     | 6 6 6 3     | 21
            explode(3,4,-1)    | 4 1 2 4 4 1 | 16
            explode(2,10,3)    | 10 10 10 7  | 37
            explode(0,6,2)     |             | 0
            herostun(1,6); herobody(1,6)     | 1       | 1 0
            herostun(1,6); herobody(1,6)     | 6       | 6 2
            herostun(3,6); herobody(3,6)     | 1 3 6   | 10 3
            herostun(4,6); herobody(4,6)     | 2 3 4 5 | 14 4
            herostun(2,10); herobody(2,10)   | 6 10    | 16 3
            herostun(1.5,6); herobody(1.5,6) | 5 3     | 7 1
            herostun(1.5,6); herobody(1.5,6) | 5 4     | 7 2
            herostun(0.5,6); herobody(0.5,6) | 6       | 3 1
            herostun(2.4,6); herobody(2.4,6) | 6 2     | 8 3
            herostun(2.5,8); herobody(2.5,8) | 8 1 5   | 12 3
            hero(2,6); herobody(3,6)         | 2 2     | 4 -1
            2.5d8h; 2.5d8b                   | 8 1 5   | 12 3
            (2d6 + 1) * 2 - 1d4 / 2          | 3 4 3   | 15
            4dF + 1                          | 1 2 3 3 | 2
            """;

    @Test
    void foundry() {
        check("foundry", FUNCTIONS + """
                4d6kh3     | 1 5 3 6       | 14
                2d20kl     | 17 4          | 4
                2d6k3      | 2 5           | 7
                2d6d0      | 2 5           | 5
                4d6dh2     | 6 1 5 2       | 3
                2d6r2      | 2 4 2         | 6
                2d6rr<3    | 1 4 2 5       | 9
                2d6x       | 6 2 6 1       | 15
                2d6xo      | 6 6 6 3       | 21
                2d6xo      | 6 2 6         | 14
                3d6x2=6    | 6 6 6 6 6     | 30
                3d6min3    | 1 2 6         | 12
                3d6max4    | 1 5 6         | 9
                4d6cs>=5   | 5 6 1 4       | 2
                2d6xcs>4   | 6 1 5         | 2
                2d6min5cs5 | 1 5           | 1
                4d6r1kh3   | 1 2 3 4 6     | 13
                """);
    }

    @Test
    void mapTool() {
        check("maptool", FUNCTIONS + """
                4d6d1   | 1 5 3 6   | 14
                4d6kl1  | 2 5 3 6   | 2
                2d6r2   | 1 1 3 2   | 5
                2d6r1   | 1 1       | 2
                1d6rk3  | 2 1       | 1
                1d6rc3  | 2 1       | 2
                5d6s4   | 4 3 6 1 5 | 3
                2d6e2   | 6 2 6 3   | 17
                2d6es8  | 6 2 5     | 1
                2d6o    | 6 2 5     | 8
                2d6l3   | 1 6       | 9
                2d6a2u6 | 1 5       | 9
                3dU     | 1 2 2     | 2
                """);
    }

    /** Each line has expressions, the rolls to feed them, and their totals. */
    private void check(String notation, String table) {
        List<List<String>> rows = table.lines()
                .map(line ->
                        Arrays.stream(line.split("\\|", -1)).map(String::strip).toList())
                .toList();
        project.file("site/site.yaml", "dice: " + notation)
                .file(
                        "content/index.md",
                        rows.stream()
                                .map(row -> "{@dice " + row.get(0).replace("; ", "} {@dice ") + "}\n\n")
                                .collect(Collectors.joining()));
        open("");

        List<?> totals = (List<?>) page.evaluate(
                ROLL, List.of(host.url(""), rows.stream().map(row -> row.get(1)).toList()));
        assertThat(IntStream.range(0, rows.size()).mapToObj(i -> rows.get(i).get(0) + " = " + totals.get(i)))
                .containsExactlyElementsOf(rows.stream()
                        .map(row -> row.get(0) + " = " + row.get(2))
                        .toList());
    }
}
