/** Works out what 5etools entities take from each other: {@code _copy} and {@code _versions}. Data in, data out. */
@NullMarked
package tomewright.read.fivetools.copy;

import org.jspecify.annotations.NullMarked;
