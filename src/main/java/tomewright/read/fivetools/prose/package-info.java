/** The entries and inline tags of 5etools, as our prose tree. */
@NullMarked
package tomewright.read.fivetools.prose;

import org.jspecify.annotations.NullMarked;
