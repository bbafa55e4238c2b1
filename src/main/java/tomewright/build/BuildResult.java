package tomewright.build;

import java.util.List;
import tomewright.problem.Problem;

/**
 * What came of a build.
 *
 * @param failed whether the content has errors, or warnings in a strict build
 * @param written whether the output now holds the new site
 */
public record BuildResult(List<Problem> problems, boolean failed, boolean written, int entries, int pages) {}
