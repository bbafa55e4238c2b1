package tomewright;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SampleTest {
    @Test
    void theSampleBuildsStrictly(@TempDir Path folder) {
        BuiltSite site = SmallProject.run(folder, "build", "--strict", "--out", folder.toString());

        assertThat(site.status()).as(site.report()).isZero();
        assertThat(site.json("api/spells/index.json").size()).isGreaterThan(20);
    }
}
