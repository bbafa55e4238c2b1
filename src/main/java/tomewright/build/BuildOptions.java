package tomewright.build;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * What to build, and how.
 *
 * @param baseUrl in place of the one in the settings
 * @param strict whether warnings fail the build, as errors do
 * @param keepGoing whether a build that fails still publishes what is sound
 */
public record BuildOptions(
        Path project, Path output, @Nullable String baseUrl, boolean strict, boolean keepGoing) {}
