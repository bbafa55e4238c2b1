/** The preview: a server that makes pages as they are asked for, a watcher that keeps it current, and the editor. */
@NullMarked
package tomewright.preview;

import org.jspecify.annotations.NullMarked;
