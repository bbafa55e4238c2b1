/** The arithmetic of the fifth edition. */
@NullMarked
package tomewright.kind.dnd5e;

import org.jspecify.annotations.NullMarked;
