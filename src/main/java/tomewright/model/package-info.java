/** Immutable records for all that a compendium holds: entries, pages, sources, typed values, and one tree for all prose. */
@NullMarked
package tomewright.model;

import org.jspecify.annotations.NullMarked;
