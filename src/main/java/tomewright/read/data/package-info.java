/** Entries in YAML and JSON. */
@NullMarked
package tomewright.read.data;

import org.jspecify.annotations.NullMarked;
