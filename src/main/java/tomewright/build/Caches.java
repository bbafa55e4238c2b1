package tomewright.build;

import tomewright.link.LinkCache;
import tomewright.read.ReadCache;

/** What one build of a project can hand on to the next. */
record Caches(ReadCache read, LinkCache link) {
    Caches() {
        this(new ReadCache(), new LinkCache());
    }
}
