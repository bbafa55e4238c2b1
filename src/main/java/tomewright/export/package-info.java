/** What all exporters share. Each of them is a sub-package that sees only the compendium. */
@NullMarked
package tomewright.export;

import org.jspecify.annotations.NullMarked;
