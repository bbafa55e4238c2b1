/** Dice expressions: parse, average, print. Rolling is the browser's job. */
@NullMarked
package tomewright.dice;

import org.jspecify.annotations.NullMarked;
