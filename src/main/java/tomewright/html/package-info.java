/** The prose tree as HTML. This is the only place that escapes text for HTML. */
@NullMarked
package tomewright.html;

import org.jspecify.annotations.NullMarked;
