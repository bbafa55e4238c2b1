package tomewright.build;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import tomewright.problem.Fault;
import tomewright.project.Settings;

/**
 * What to build, and how.
 *
 * @param baseUrl in place of the one in the settings
 * @param strict whether warnings fail the build, as errors do
 * @param keepGoing whether a build that fails still publishes what is sound
 */
public record BuildOptions(
        Path project, Path output, @Nullable String baseUrl, boolean strict, boolean keepGoing) {
    public BuildOptions {
        if (baseUrl != null && !Settings.isWebAddress(baseUrl)) {
            throw new Fault("--base-url must be a whole web address, such as https://example.org/rules/");
        }
    }
}
