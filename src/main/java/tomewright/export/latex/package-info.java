/** A two-column book for LuaLaTeX, from the templates in a theme's {@code latex/}. */
@NullMarked
package tomewright.export.latex;

import org.jspecify.annotations.NullMarked;
