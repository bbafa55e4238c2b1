/** The prose tree as Markdown that a person could have written. */
@NullMarked
package tomewright.markdown;

import org.jspecify.annotations.NullMarked;
