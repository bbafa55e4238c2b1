/** What templates see. Each component is a template variable, and so part of the public surface. Those named {@code html} are markup; all others are text. */
@NullMarked
package tomewright.site.view;

import org.jspecify.annotations.NullMarked;
