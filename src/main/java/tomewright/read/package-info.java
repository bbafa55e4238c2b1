/** Hands each source file to the reader of its format. The formats are the sub-packages. */
@NullMarked
package tomewright.read;

import org.jspecify.annotations.NullMarked;
