/** New projects and new source files, for a contributor to start from. */
@NullMarked
package tomewright.scaffold;

import org.jspecify.annotations.NullMarked;
