package tomewright.project;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.kind.KindDefinitions;
import tomewright.kind.Kinds;
import tomewright.kind.foundry.FoundryTemplate;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.raw.Yaml;

/** Reads the kinds of a game system, and a project's own over them. */
final class KindFiles {
    private static final Pattern YAML_FILE = Pattern.compile("(?i)([^/]+)\\.ya?ml");
    private static final String FOUNDRY_FILE = "template.json";

    private final Definitions files;
    private final Problems problems;
    private final KindDefinitions definitions;

    KindFiles(Definitions files, Problems problems) {
        this.files = files;
        this.problems = problems;
        this.definitions = new KindDefinitions(problems);
    }

    Kinds read(Map<String, Resource> system, Map<String, Resource> own, String ownFolder) {
        definition(new Resource.BuiltIn("systems/_entry.yaml")).ifPresent(common -> definitions.add("_entry", common));
        Optional.ofNullable(system.get("system.yaml"))
                .flatMap(this::definition)
                .map(Data::new)
                .ifPresent(about -> {
                    add(about.get("kinds"), ".yaml", system, definitions::addStandard);
                    add(about.get("rarer"), ".yaml", system, definitions::addOptional);
                    add(about.get("extras"), ".extra.yaml", system, definitions::add);
                });
        own.forEach((path, file) -> {
            if (path.equalsIgnoreCase(FOUNDRY_FILE)) {
                files.parse(file, text -> FoundryTemplate.read(text, problems))
                        .ifPresent(template -> template.forEach(definitions::replace));
            }
        });
        own.forEach((path, file) -> {
            Matcher name = YAML_FILE.matcher(path);
            if (name.matches()) {
                definition(file).ifPresent(kind -> definitions.add(name.group(1), kind));
            } else if (!path.equalsIgnoreCase(FOUNDRY_FILE)) {
                problems.warning(
                        Position.of(file.path()),
                        "this file is not read as a kind",
                        "A kind is a file NAME.yaml in " + ownFolder + "/, or a subtype in its " + FOUNDRY_FILE + ".");
            }
        });
        return definitions.build();
    }

    private void add(Data names, String ending, Map<String, Resource> system, BiConsumer<String, Node.Mapping> adder) {
        for (String name : names.texts()) {
            definition(requireNonNull(system.get("kinds/" + name + ending)))
                    .ifPresent(kind -> adder.accept(name, kind));
        }
    }

    private Optional<Node.Mapping> definition(Resource file) {
        return files.parse(file, text -> Yaml.parseMapping(text, "a kind's definition"));
    }
}
