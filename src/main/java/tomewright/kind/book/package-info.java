/** Typed values from the wording of a book, or from a structure that says the same. */
@NullMarked
package tomewright.kind.book;

import org.jspecify.annotations.NullMarked;
