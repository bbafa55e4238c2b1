/** All that a project's 5etools files hold, found as 5etools finds it, and the meanings of its code letters. */
@NullMarked
package tomewright.read.fivetools.library;

import org.jspecify.annotations.NullMarked;
