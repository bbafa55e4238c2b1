package tomewright.export.maptool;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.export.Volume;
import tomewright.model.Source;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;

/** The manifests of one add-on: ours, with the author's laid over them. */
final class Manifests {
    static final String LICENSE = Library.OURS + "license.txt";

    private static final String ON_INIT = "onInit";
    private static final Set<String> EVENTS = Set.of(ON_INIT, "onFirstInit");

    private final Volume volume;
    private final OwnFiles own;
    private final Problems problems;
    private final Namespace namespace;

    Manifests(Volume volume, OwnFiles own) {
        this.volume = volume;
        this.own = own;
        this.problems = volume.problems();
        this.namespace = chosenNamespace().orElseGet(() -> Namespace.ofTitle(volume.title()));
    }

    private Optional<Namespace> chosenNamespace() {
        try {
            return Optional.of(own.get(Manifest.LIBRARY).get("namespace"))
                    .filter(Data::exists)
                    .map(Namespace::chosen);
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            return Optional.empty();
        }
    }

    Namespace namespace() {
        return namespace;
    }

    /** MapTool keeps one macro for an event, so ours calls these. */
    List<String> ownInitMacros() {
        return own.get(Manifest.EVENTS).get("events").stream()
                .filter(event -> event.text("name").equals(ON_INIT))
                .map(event -> event.text("mts"))
                .filter(macro -> !macro.isEmpty() && !macro.equals(Library.INIT_MACRO))
                .toList();
    }

    /** Each manifest by the name of its file. What the author's ones name must be in the library. */
    Map<String, Object> describe(Library library) {
        check(library);
        Map<String, Object> manifests = new TreeMap<>();
        Stream.of(Manifest.values())
                .filter(manifest -> own.get(manifest).exists())
                .forEach(manifest -> manifests.put(manifest.file(), Shape.members(own.get(manifest))));
        manifests.put(Manifest.LIBRARY.file(), library());
        manifests.put(Manifest.EVENTS.file(), events());
        manifests.put(Manifest.MTS_PROPERTIES.file(), properties());
        return manifests;
    }

    private Map<String, Object> library() {
        List<Source> sources = volume.sources();
        List<String> authors = sources.stream()
                .flatMap(source -> source.authors().stream())
                .distinct()
                .map(Inert::label)
                .toList();
        String title = Inert.label(volume.title());
        String description = volume.project().description();
        Map<String, Object> library = new LinkedHashMap<>();
        library.put("name", title);
        library.put(
                "version",
                sources.size() == 1 && !sources.get(0).version().isEmpty()
                        ? Inert.label(sources.get(0).version())
                        : "1.0");
        library.put("authors", authors.isEmpty() ? List.of(title) : authors);
        library.put("website", volume.project().settings().baseUrl());
        library.put(
                "license",
                Inert.label(sources.stream()
                        .map(Source::license)
                        .filter(license -> !license.isEmpty())
                        .distinct()
                        .collect(Collectors.joining(", "))));
        library.put("licenseFile", LICENSE);
        library.put("shortDescription", description.isEmpty() ? title : Inert.label(description));
        library.put("description", Library.FUNCTIONS.stream().map(this::call).collect(Collectors.joining(", ")));
        library.put("allowsUriAccess", true);
        library.putAll(Shape.members(own.get(Manifest.LIBRARY)));
        library.put("namespace", namespace.name());
        return library;
    }

    private Map<String, Object> events() {
        List<Object> events =
                new ArrayList<>(List.of(new TreeMap<>(Map.of("name", ON_INIT, "mts", Library.INIT_MACRO))));
        own.get(Manifest.EVENTS).get("events").stream()
                .map(event -> event.text("name").equals(ON_INIT) ? event.without("mts") : event)
                .filter(event -> event.has("mts") || event.has("js"))
                .forEach(event -> events.add(Shape.members(event)));
        Map<String, Object> manifest = Shape.members(own.get(Manifest.EVENTS));
        manifest.put("events", events);
        return manifest;
    }

    private Map<String, Object> properties() {
        Map<String, Object> byFile = new LinkedHashMap<>();
        for (String function : Library.FUNCTIONS) {
            String file = Library.PUBLIC + Library.OURS + function + Library.MACRO_ENDING;
            byFile.put(
                    file,
                    new TreeMap<>(Map.of(
                            "filename",
                            file,
                            "description",
                            call(function),
                            "autoExecute",
                            !function.equals("token"))));
        }
        own.get(Manifest.MTS_PROPERTIES).get("properties").stream()
                .forEach(macro -> byFile.put(macro.text("filename"), Shape.members(macro)));
        return Map.of("properties", byFile.values());
    }

    private String call(String function) {
        return namespace.prefix() + "." + function + "()";
    }

    private void check(Library library) {
        Data described = own.get(Manifest.LIBRARY);
        List<String> files = library.below("");
        expect(described.get("readMeFile"), "file", files);
        expect(described.get("licenseFile"), "file", files);
        if (Boolean.FALSE.equals(Shape.members(described).get("allowsUriAccess"))) {
            problems.error(
                    described.get("allowsUriAccess").position(),
                    "without URI access no page of the compendium can be shown",
                    "Remove this key.");
        }
        checkEvents("events", library);
        checkEvents("legacyEvents", library);
        own.get(Manifest.MTS_PROPERTIES).get("properties").stream()
                .forEach(macro -> expect(macro.get("filename"), "macro file", library.below(Library.MACROS)));
        own.get(Manifest.STAT_SHEETS).get("statSheets").stream()
                .forEach(sheet -> expect(sheet.get("entry"), "public file", library.below(Library.PUBLIC)));
    }

    private void checkEvents(String list, Library library) {
        own.get(Manifest.EVENTS).get(list).stream().forEach(event -> {
            String name = event.text("name");
            if (name.isEmpty() || !(event.has("mts") || event.has("js"))) {
                problems.error(
                        event.position(),
                        "an event needs a name and a macro",
                        "Write {\"name\": \"onInit\", \"mts\": \"setup\"}.");
            } else if (name.equals("onCampaignLoad") || EVENTS.contains(name) != list.equals("events")) {
                problems.error(
                        event.get("name").position(),
                        "MapTool never sends " + Problem.quote(name) + " to a handler under \"" + list + "\"",
                        "Put onInit and onFirstInit under \"events\", and others such as onTokenMove under \"legacyEvents\". An add-on has onInit in place of onCampaignLoad.");
            }
            expect(event.get("mts"), "macro", library.macros());
            expect(event.get("js"), "file", library.below(""));
        });
    }

    /** Reports a name that is given and is not among those that there are. Only a script's path may begin with a slash. */
    private void expect(Data written, String what, List<String> known) {
        String name = written.text().replaceFirst("^/(?=.*\\.js$)", "");
        if (!name.isEmpty() && !known.contains(name)) {
            String bare = name.replaceAll("^(?:library/)?(?:mtscript/)?(?:public/)?|\\.mts$", "");
            String meant = known.stream()
                    .filter(each -> each.equals(bare) || each.endsWith("/" + name))
                    .findFirst()
                    .orElse(name);
            problems.error(
                    written.position(),
                    "the add-on has no " + what + " " + Problem.quote(name),
                    Suggestions.remedy(meant, known, "Add it to site/maptool/."));
        }
    }
}
