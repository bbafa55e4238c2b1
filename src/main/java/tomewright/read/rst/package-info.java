/** reStructuredText, as docutils and Sphinx read it, but gentler with slips: no text is ever dropped. */
@NullMarked
package tomewright.read.rst;

import org.jspecify.annotations.NullMarked;
