/** Markdown, with front matter, tables, footnotes and MyST's fences and roles. flexmark parses it. */
@NullMarked
package tomewright.read.markdown;

import org.jspecify.annotations.NullMarked;
