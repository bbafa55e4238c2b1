/** Reads Open5e v2 data: rows are indexed, and a small converter for each kind joins them into entries. */
@NullMarked
package tomewright.read.open5e;

import org.jspecify.annotations.NullMarked;
