/** A project's folder: its layout, settings, kinds, theme and language files. */
@NullMarked
package tomewright.project;

import org.jspecify.annotations.NullMarked;
