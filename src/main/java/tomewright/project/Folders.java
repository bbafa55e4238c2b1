package tomewright.project;

import java.io.IOException;
import java.nio.file.AccessMode;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.model.Names;
import tomewright.problem.Fault;
import tomewright.problem.Position;
import tomewright.problem.Problems;

/** Lists a project's files. It passes over backups and never follows a link out of the project. */
final class Folders {
    private static final Pattern LITTER = Pattern.compile(
            "(?i).*~|#.*#|~\\$.*|.*\\.(?:bak|orig|swp|swo|tmp)|.*___jb_(?:tmp|old)___|thumbs\\.db|desktop\\.ini|__MACOSX");

    private final Path root;
    private final Predicate<Path> isFolder;
    private final Problems problems;

    /** The root is a real path. */
    Folders(Path root, Problems problems) {
        this(root, Files::isDirectory, problems);
    }

    private Folders(Path root, Predicate<Path> isFolder, Problems problems) {
        this.root = root;
        this.isFolder = isFolder;
        this.problems = problems;
    }

    /** The folders of a project that is not made yet. */
    static Folders none(Problems problems) {
        return new Folders(Path.of(""), folder -> false, problems);
    }

    Path root() {
        return root;
    }

    /** The path in the project of a folder's child with this name, in any letter case. */
    Optional<String> child(String folder, String name) {
        return children(root.resolve(folder), folder).stream()
                .map(child -> child.getFileName().toString())
                .filter(name::equalsIgnoreCase)
                .max(Comparator.naturalOrder())
                .map(found -> folder.isEmpty() ? found : folder + "/" + found);
    }

    /** The files below a folder that are not hidden, by their paths from it. */
    SortedMap<String, Resource> list(String folder) {
        return list(folder, Folders::isHidden, other -> false);
    }

    /** The files below a folder, by their paths from it, without those whose names or folders are left out. */
    SortedMap<String, Resource> list(String folder, Predicate<Path> leftOut, Predicate<Path> folderLeftOut) {
        var walk = new Walk(folder.isEmpty() ? "" : folder + "/", leftOut, folderLeftOut);
        if (isFolder.test(root.resolve(folder))) {
            walk.enter(root.resolve(folder), "");
        }
        return walk.files;
    }

    /** The file at a path in the project, unless a link leads out of it. */
    Optional<Resource> file(String path) {
        return realPath(root.resolve(path), path).filter(Files::isRegularFile).flatMap(real -> {
            try {
                return Optional.of(
                        new Resource.OnDisk(path, real, Files.readAttributes(real, BasicFileAttributes.class)));
            } catch (IOException e) {
                unreadable(path, e);
                return Optional.empty();
            }
        });
    }

    /** A file that went between being listed and being looked at, as an editor's temporary one does, was never there. */
    private void unreadable(String path, IOException failure) {
        if (!(failure instanceof NoSuchFileException)) {
            problems.error(Position.of(path), "this file cannot be read: " + Fault.reason(failure), null);
        }
    }

    /** Whether a file is a backup, or an editor's or a system's own. */
    static boolean isLitter(Path file) {
        return LITTER.matcher(file.getFileName().toString()).matches();
    }

    static boolean isHidden(Path file) {
        return file.getFileName().toString().startsWith(".");
    }

    private Optional<Path> realPath(Path file, String path) {
        try {
            Path real = file.toRealPath();
            if (real.startsWith(root)) {
                return Optional.of(real);
            }
            problems.warning(
                    Position.of(path),
                    "this link leads out of the project, so it is not read",
                    "Copy what it leads to into the project.");
        } catch (IOException e) {
            problems.warning(Position.of(path), "this link leads nowhere", "Mend it or delete it.");
        }
        return Optional.empty();
    }

    private List<Path> children(Path folder, String path) {
        if (!isFolder.test(folder)) {
            return List.of();
        }
        try (Stream<Path> children = Files.list(folder)) {
            return children.sorted().toList();
        } catch (IOException e) {
            problems.error(Position.of(path), "this folder cannot be read: " + Fault.reason(e), null);
            return List.of();
        }
    }

    private final class Walk {
        private final String prefix;
        private final Predicate<Path> leftOut;
        private final Predicate<Path> folderLeftOut;
        private final SortedMap<String, Resource> files = new TreeMap<>();
        private final Set<Path> open = new HashSet<>();

        Walk(String prefix, Predicate<Path> leftOut, Predicate<Path> folderLeftOut) {
            this.folderLeftOut = folderLeftOut;
            this.prefix = prefix;
            this.leftOut = leftOut;
        }

        void enter(Path folder, String path) {
            Path real = realPath(folder, prefix + path).orElse(null);
            if (real == null || (!path.isEmpty() && folderLeftOut.test(real)) || !open.add(real)) {
                return;
            }
            for (Path child : children(real, prefix + path)) {
                // File systems differ in how they store accents; addresses must not.
                String name = Names.composed(child.getFileName().toString());
                if (!isLitter(child) && !leftOut.test(child)) {
                    visit(child, path + name);
                }
            }
            open.remove(real);
        }

        private void visit(Path child, String path) {
            try {
                var attributes = Files.readAttributes(child, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
                if (attributes.isRegularFile()) {
                    // Copied files are opened only when the site is written, which is too late to go on without one.
                    child.getFileSystem().provider().checkAccess(child, AccessMode.READ);
                    files.put(path, new Resource.OnDisk(prefix + path, child, attributes));
                } else if (Files.isDirectory(child)) {
                    enter(child, path + "/");
                } else if (attributes.isSymbolicLink()) {
                    file(prefix + path).ifPresent(linked -> files.put(path, linked));
                }
            } catch (IOException e) {
                unreadable(prefix + path, e);
            }
        }
    }
}
