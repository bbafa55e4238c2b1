/** A Foundry VTT system's data model and language files, put into the terms of our own. */
@NullMarked
package tomewright.kind.foundry;

import org.jspecify.annotations.NullMarked;
