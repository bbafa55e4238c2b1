package tomewright.scaffold;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.TreeMap;
import tomewright.kind.Kind;
import tomewright.output.OutputFolder;
import tomewright.problem.Fault;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.project.Project;
import tomewright.project.Resource;

/** Writes new files, and never over one that is there. */
public final class Scaffold {
    /** A new project's files, by their paths in it, and the built-in files that they are copies of. */
    private static final Map<String, String> PROJECT = new TreeMap<>(Map.of(
            "site/site.yaml", "site.yaml",
            "content/index.md", "index.md",
            "content/spells/candle-spark.md", "spell.md",
            "content/creatures/cellar-toad.yaml", "creature.yaml"));

    /** Other tools' settings, which a folder may well have already. */
    private static final Map<String, String> IF_ABSENT =
            Map.of(".gitignore", "gitignore", ".vscode/settings.json", "vscode.json");

    private Scaffold() {}

    /** Makes a small working project. If it would overwrite anything it writes nothing. */
    public static void project(Path folder) {
        for (String path : PROJECT.keySet()) {
            if (Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
                throw inTheWay(folder.resolve(path));
            }
        }
        PROJECT.forEach((path, name) -> create(folder.resolve(path), starter(name)));
        IF_ABSENT.forEach((path, name) -> {
            if (!Files.exists(folder.resolve(path), LinkOption.NOFOLLOW_LINKS)) {
                create(folder.resolve(path), starter(name));
            }
        });
    }

    /** Writes a skeleton for an entry into a project, and gives its file. */
    public static Path entry(Path folder, String kindName, String givenName, Style style) {
        Project project = Project.open(folder, OutputFolder::isOutput, new Problems());
        Kind kind = project.kinds()
                .find(kindName)
                .orElseThrow(() -> new Fault("there is no kind called " + Problem.quote(kindName) + ". "
                        + Suggestions.remedy(kindName, project.kinds().ids())));
        String name = givenName.strip().replaceAll("\\s+", " ");
        if (name.isEmpty()) {
            throw new Fault("the new " + kind.id() + " needs a name");
        }
        Path file = folder.resolve(project.contentPrefix() + style.pathFor(kind, name));
        create(file, new Skeleton(kind, name).in(style));
        return file;
    }

    /** Whether the file could be written without touching another. */
    public static boolean createIfAbsent(Path file, Resource content) {
        try (InputStream bytes = content.open()) {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.copy(bytes, file);
            return true;
        } catch (FileAlreadyExistsException inTheWay) {
            return false;
        } catch (IOException e) {
            throw new Fault("cannot write " + file, e);
        }
    }

    /** Gives a file a longer text in one step, so that a failure leaves the old one. */
    public static void replace(Path file, String text) {
        try {
            Path real = Files.exists(file) ? file.toRealPath() : file;
            Path next = real.resolveSibling("." + real.getFileName() + ".tmp");
            Files.createDirectories(real.toAbsolutePath().getParent());
            Files.move(Files.writeString(next, text), real, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new Fault("cannot write " + file, e);
        }
    }

    private static String starter(String name) {
        return new Resource.BuiltIn("starter/" + name).text(new Problems()).text();
    }

    private static void create(Path file, String text) {
        try {
            Files.createDirectories(file.toAbsolutePath().getParent());
            Files.writeString(file, text, StandardOpenOption.CREATE_NEW);
        } catch (FileAlreadyExistsException e) {
            throw inTheWay(Path.of(e.getFile()));
        } catch (IOException e) {
            throw new Fault("cannot write " + file, e);
        }
    }

    private static Fault inTheWay(Path file) {
        return new Fault(file + " exists already, and nothing is ever overwritten");
    }
}
