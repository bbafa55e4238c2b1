/** Writes a homebrew file for 5etools. */
@NullMarked
package tomewright.export.fivetools;

import org.jspecify.annotations.NullMarked;
