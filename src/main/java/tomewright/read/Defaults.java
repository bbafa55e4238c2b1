package tomewright.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import tomewright.problem.Problems;
import tomewright.project.Languages;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.raw.Node;
import tomewright.raw.Yaml;

/** The folders' {@code _defaults.yaml} files. Translations have their own, such as {@code _defaults.fr.yaml}. */
final class Defaults {
    private static final String NAME = "_defaults";
    private static final Pattern YAML = Pattern.compile("(?i).*\\.ya?ml");

    record Layer(Resource file, Node.Mapping fields) {}

    private final Languages languages;

    /** By folder, with the language of each. */
    private final Map<Languages.Stem, Layer> layers = new HashMap<>();

    Defaults(Project project, Problems problems) {
        this.languages = project.languages();
        project.content().forEach((path, file) -> {
            if (isOne(path, languages)) {
                var folder = new Languages.Stem(
                        path.substring(0, path.lastIndexOf('/') + 1),
                        languages.stemOf(path).language());
                Read.attempt(
                        file,
                        problems,
                        text -> layers.put(folder, new Layer(file, Yaml.parseMapping(text, "the defaults", problems))));
            }
        });
    }

    static boolean isOne(String path, Languages languages) {
        String name = path.substring(path.lastIndexOf('/') + 1);
        return name.startsWith("_")
                && YAML.matcher(name).matches()
                && languages.stemOf(name).path().equalsIgnoreCase(NAME);
    }

    /** The defaults of every folder above a file, the outermost first. */
    List<Layer> above(String path, boolean translation) {
        String language = translation ? languages.stemOf(path).language() : languages.main();
        List<Layer> found = new ArrayList<>();
        int end = 0;
        do {
            Optional.ofNullable(layers.get(new Languages.Stem(path.substring(0, end), language)))
                    .ifPresent(found::add);
            end = path.indexOf('/', end) + 1;
        } while (end > 0 && !layers.isEmpty());
        return found;
    }
}
