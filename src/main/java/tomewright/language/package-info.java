/** What readers see in words: interface strings, and typed values as a book prints them. */
@NullMarked
package tomewright.language;

import org.jspecify.annotations.NullMarked;
