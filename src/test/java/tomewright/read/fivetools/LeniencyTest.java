package tomewright.read.fivetools;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class LeniencyTest {
    private static final ObjectMapper JSON = new ObjectMapper();
    private static final String ODD_VALUES = """
            [null, "", " ", 0, -1, 1.5, 1e308, 2147483647, true, false, [], {}, [[]], [null], [{}], "{@", "|", "#",
             "{@spell |}", "{@dice }", {"type": "table"}, {"type": "statblock"}, {"special": "x"}]
            """;

    static IntStream seeds() {
        return IntStream.range(0, 20);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    @Timeout(60)
    void membersOfAnyShapeStillBuild(int seed, @TempDir Path folder) throws IOException {
        JsonNode file = JSON.readTree(Brew.sampler());
        var random = new Random(seed);
        JsonNode odd = JSON.readTree(ODD_VALUES);
        file.forEach(property -> property.forEach(entity -> mutate(entity, odd, random)));

        BuiltSite site = new SmallProject(folder)
                .file("content/fen.json", file.toPrettyString())
                .build();

        assertThat(site.status()).as(site.report()).isZero();
    }

    private static void mutate(JsonNode node, JsonNode odd, Random random) {
        node.forEach(child -> mutate(child, odd, random));
        if (node.isEmpty() || random.nextInt(3) > 0) {
            return;
        }
        JsonNode value = odd.get(random.nextInt(odd.size()));
        int at = random.nextInt(node.size());
        if (node instanceof ArrayNode list) {
            list.set(at, value);
        } else {
            List.copyOf(node.properties()).get(at).setValue(value);
        }
    }

    @Test
    void anUnknownPropertyIsAWarningAndDataForOtherToolsIsNot(@TempDir Path folder) {
        BuiltSite site = Brew.build(folder, "`spels`: [], `foundryItem`: [{}], `$schema`: `x`");

        assertThat(site.problems()).singleElement().asString().contains("warning: unknown 5etools property \"spels\"");
    }

    @Test
    @Timeout(60)
    void featuresThatMultiplyMeetALimit(@TempDir Path folder) {
        String feature = "{`name`: `F%d`, `className`: `C`, `entries`: [%2$s, %2$s]}";
        String features = IntStream.range(0, 25)
                .mapToObj(at ->
                        feature.formatted(at, "{`type`: `refClassFeature`, `classFeature`: `F" + (at + 1) + "|C`}"))
                .collect(Collectors.joining(", "));

        BuiltSite site = Brew.build(
                folder, "`class`: [{`name`: `C`, `classFeatures`: [`F0|C||1`]}], `classFeature`: [" + features + "]");

        assertThat(site.problems()).anyMatch(problem -> problem.contains("error: this includes more than the limit"));
    }
}
