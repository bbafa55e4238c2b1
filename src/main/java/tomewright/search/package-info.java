/** Builds the search index with Lucene, and writes its terms and statistics as JSON for {@code search.js}. */
@NullMarked
package tomewright.search;

import org.jspecify.annotations.NullMarked;
