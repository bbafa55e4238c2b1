package tomewright.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import picocli.CommandLine;

class BuildCommandTest {
    @ParameterizedTest
    @ValueSource(
            strings = {"build", "build rules", "build --out site", "build rules --out site", "build build --out build"})
    void plainArgumentsMeanWhatTheyDoToPicocli(String line) {
        List<String> arguments = List.of(line.split(" ", -1));
        BuildCommand parsed = CommandLine.populateCommand(
                new BuildCommand(), arguments.stream().skip(1).toArray(String[]::new));

        assertThat(BuildCommand.ifPlain(arguments))
                .usingRecursiveComparison()
                .ignoringFields("out", "err")
                .isEqualTo(parsed);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "check",
                "--out build",
                "check --out site",
                "build a b",
                "build -h",
                "build --out",
                "build a --out --strict",
                "build --out a --out b",
                "build --strict --out a",
                "build --out a b"
            })
    void allOthersAreLeftToPicocli(String line) {
        assertThat(BuildCommand.ifPlain(List.of(line.split(" ", -1)))).isNull();
    }
}
