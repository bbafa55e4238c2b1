/** Documents of Foundry VTT's dnd5e system: the sources of packs, and exported JSON. */
@NullMarked
package tomewright.read.foundry;

import org.jspecify.annotations.NullMarked;
