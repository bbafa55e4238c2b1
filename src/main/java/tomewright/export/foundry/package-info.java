/** Writes a module for Foundry's dnd5e system. */
@NullMarked
package tomewright.export.foundry;

import org.jspecify.annotations.NullMarked;
