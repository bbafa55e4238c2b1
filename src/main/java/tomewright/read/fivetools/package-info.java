/** Reads 5etools homebrew: a small converter for each property, from an entity to an entry's fields. */
@NullMarked
package tomewright.read.fivetools;

import org.jspecify.annotations.NullMarked;
