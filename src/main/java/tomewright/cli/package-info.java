/** Commands, printing and exit status. */
@NullMarked
package tomewright.cli;

import org.jspecify.annotations.NullMarked;
