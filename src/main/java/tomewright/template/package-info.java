/** A theme's Mustache templates, in any markup, with each fault located at its tag. */
@NullMarked
package tomewright.template;

import org.jspecify.annotations.NullMarked;
