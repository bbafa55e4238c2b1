/** What the reader and the exporter of Foundry's packs share. */
@NullMarked
package tomewright.foundry;

import org.jspecify.annotations.NullMarked;
