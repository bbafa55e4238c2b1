/** Positions and problems, as values. */
@NullMarked
package tomewright.problem;

import org.jspecify.annotations.NullMarked;
