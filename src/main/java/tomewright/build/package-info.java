/** The pipeline: read, link, write. */
@NullMarked
package tomewright.build;

import org.jspecify.annotations.NullMarked;
