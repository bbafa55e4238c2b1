/** Writes an add-on library for MapTool. */
@NullMarked
package tomewright.export.maptool;

import org.jspecify.annotations.NullMarked;
