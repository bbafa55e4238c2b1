/** The files of a site by name, and writing them to a folder so that nothing is lost. */
@NullMarked
package tomewright.output;

import org.jspecify.annotations.NullMarked;
