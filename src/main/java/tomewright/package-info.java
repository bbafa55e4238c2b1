/** The Java API. It is {@link tomewright.Tomewright} with the types that its methods name; all else may change. */
@NullMarked
package tomewright;

import org.jspecify.annotations.NullMarked;
