package tomewright.build;

import java.util.List;
import tomewright.problem.Problem;

/**
 * What came of a build.
 *
 * @param failed whether the content has errors, or warnings in a strict build
 * @param written whether the output now holds the new site
 * @param languages how much each language has; only a check measures it
 */
public record BuildResult(
        List<Problem> problems, boolean failed, boolean written, int entries, int pages, List<Coverage> languages) {}
