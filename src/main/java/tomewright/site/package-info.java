/** Writes a compendium as a website and a JSON API. All markup but that of prose comes from the theme's templates. */
@NullMarked
package tomewright.site;

import org.jspecify.annotations.NullMarked;
