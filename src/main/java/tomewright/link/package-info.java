/** Joins what the files say into one compendium: copies, addresses, references, embeds, lists and backlinks. */
@NullMarked
package tomewright.link;

import org.jspecify.annotations.NullMarked;
