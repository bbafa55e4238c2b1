/** What every format's reader implements and is given. */
@NullMarked
package tomewright.read.format;

import org.jspecify.annotations.NullMarked;
