/** The directives and roles that reStructuredText and Markdown share, apart from how each spells them. */
@NullMarked
package tomewright.read.directive;

import org.jspecify.annotations.NullMarked;
