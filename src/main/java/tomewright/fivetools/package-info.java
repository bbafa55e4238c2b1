/** What the reader and the exporter of 5etools files share. */
@NullMarked
package tomewright.fivetools;

import org.jspecify.annotations.NullMarked;
