/** Files as text, and YAML and JSON as trees of untyped nodes that keep their positions. */
@NullMarked
package tomewright.raw;

import org.jspecify.annotations.NullMarked;
