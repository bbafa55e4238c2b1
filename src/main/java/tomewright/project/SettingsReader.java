package tomewright.project;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import tomewright.dice.Notation;
import tomewright.kind.ValueReader;
import tomewright.model.Names;
import tomewright.model.Source;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/** Reads {@code site/site.yaml}. A faulty setting is reported and its default used. */
final class SettingsReader {
    private static final List<String> KEYS = List.of(
            "title", "description", "base_url", "theme", "system", "languages", "dice", "repository", "sources");
    private static final List<String> SOURCE_KEYS =
            List.of("name", "abbreviation", "authors", "version", "url", "license", "licence", "attribution");
    private static final Pattern LANGUAGE = Pattern.compile("[A-Za-z]{2,3}(?:[-_][A-Za-z0-9]{2,8}){0,3}");

    private final Node.Mapping file;
    private final Problems problems;

    SettingsReader(Node.Mapping file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** The themes are the names that the setting may have, with the default first. */
    Settings read(List<String> themes) {
        file.expectOnly(KEYS, "setting", problems);
        return new Settings(
                file.text("title").orElse(""),
                file.text("description").orElse(""),
                Settings.asFolder(webAddress(file, "base_url")),
                oneOf("theme", themes),
                oneOf("system", List.of("dnd5e", "none")),
                languages(),
                Notation.valueOf(oneOf("dice", List.of("foundry", "maptool")).toUpperCase(Locale.ROOT)),
                webAddress(file, "repository"),
                sources());
    }

    private String oneOf(String key, List<String> known) {
        Node node = file.get(key).orElse(null);
        if (node == null) {
            return known.get(0);
        }
        return known.stream()
                .filter(node.flatten()::equalsIgnoreCase)
                .findFirst()
                .orElseGet(() -> {
                    problems.error(
                            node.position(),
                            "there is no " + key + " called " + Problem.quote(node.flatten()),
                            Suggestions.remedy(node.flatten(), known));
                    return known.get(0);
                });
    }

    private String webAddress(Node.Mapping mapping, String key) {
        Node node = mapping.get(key).orElse(null);
        if (node == null || Settings.isWebAddress(node.flatten())) {
            return node == null ? "" : node.flatten();
        }
        problems.warning(
                node.position(), key + " is not a whole web address, so it is not used", "Begin it with https://.");
        return "";
    }

    private List<String> languages() {
        List<String> languages = new ArrayList<>();
        for (Node tag : file.get("languages").map(ValueReader::items).orElse(List.of())) {
            if (LANGUAGE.matcher(tag.flatten()).matches()) {
                languages.add(tag.flatten().replace('_', '-'));
            } else {
                problems.error(
                        tag.position(),
                        Problem.quote(tag.flatten()) + " is not a language code",
                        "Use one such as en, fr or pt-BR.");
            }
        }
        return languages.isEmpty()
                ? List.of("en")
                : languages.stream().distinct().toList();
    }

    private List<Source> sources() {
        Map<String, Source> sources = new LinkedHashMap<>();
        List<Node.Member> members = file.get("sources")
                .flatMap(node -> attempt(() -> node.asMapping("sources").members()))
                .orElse(List.of());
        for (Node.Member member : members) {
            Source earlier = attempt(() -> source(member))
                    .map(source -> sources.putIfAbsent(Names.key(source.id()), source))
                    .orElse(null);
            if (earlier != null) {
                problems.error(
                        member.position(),
                        "this is the same id as " + Problem.quote(earlier.id())
                                + ", since case and accents do not count",
                        "Give one of the two sources another id.");
            }
        }
        return List.copyOf(sources.values());
    }

    private <T> Optional<T> attempt(Supplier<T> reader) {
        try {
            return Optional.of(reader.get());
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            return Optional.empty();
        }
    }

    private Source source(Node.Member member) {
        Node.Mapping about = member.value() instanceof Node.Scalar name
                ? new Node.Mapping(List.of(new Node.Member("name", name.position(), name)), name.position())
                : member.value().asMapping("a source");
        about.expectOnly(SOURCE_KEYS, "key", problems);
        return new Source(
                member.key(),
                about.text("name").orElse(member.key()),
                about.text("abbreviation").orElse(""),
                about.get("authors").map(ValueReader::items).orElse(List.of()).stream()
                        .map(Node::flatten)
                        .toList(),
                about.text("version").orElse(""),
                webAddress(about, "url"),
                about.text("license").or(() -> about.text("licence")).orElse(""),
                about.text("attribution").orElse(""));
    }
}
