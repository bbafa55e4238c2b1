/** Writes a vault for Obsidian. */
@NullMarked
package tomewright.export.obsidian;

import org.jspecify.annotations.NullMarked;
