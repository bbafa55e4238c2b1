/** HTML in sources, read into the prose tree. The tree can hold only formatting, so nothing else gets through. */
@NullMarked
package tomewright.read.html;

import org.jspecify.annotations.NullMarked;
