/**
 * Finds stat blocks and spells that are written as a book prints them. It works on a file's lines, which know where
 * they stand, and leaves the prose among them to the file's own markup.
 */
@NullMarked
package tomewright.read.book;

import org.jspecify.annotations.NullMarked;
