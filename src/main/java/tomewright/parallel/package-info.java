/** Work on all cores. */
@NullMarked
package tomewright.parallel;

import org.jspecify.annotations.NullMarked;
