/** Kinds of entry and the types of their fields: raw nodes in, typed and checked values out. */
@NullMarked
package tomewright.kind;

import org.jspecify.annotations.NullMarked;
