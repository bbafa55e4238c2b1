package tomewright.output;

import java.util.HashSet;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;

/** The paths that a site's files and folders have taken. */
final class Claims {
    private final Set<String> files = new HashSet<>();
    private final Set<String> folders = new HashSet<>();
    private final SortedSet<String> clashes = new TreeSet<>();

    /** Whether a file can have this path: no other has it, and none needs a folder where the other is a file. */
    synchronized boolean take(String path) {
        boolean free = files.add(path);
        if (folders.contains(path)) {
            clashes.add(path);
            free = false;
        }
        for (int slash = path.lastIndexOf('/'); slash >= 0; slash = path.lastIndexOf('/', slash - 1)) {
            String folder = path.substring(0, slash);
            if (!folders.add(folder) && clashes.isEmpty()) {
                break;
            }
            if (files.contains(folder)) {
                clashes.add(folder);
                free = false;
            }
        }
        return free;
    }

    /** Whether a file or a folder has this path. */
    synchronized boolean has(String path) {
        return files.contains(path) || folders.contains(path);
    }

    synchronized void rejectClashes() {
        if (!clashes.isEmpty()) {
            throw new Rejection(
                    Position.of("(site)/" + clashes.first()),
                    "the site needs both a file and a folder called " + Problem.quote(clashes.first()),
                    "Rename the page, folder or static file that has this name.");
        }
    }
}
