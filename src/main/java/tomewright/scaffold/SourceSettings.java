package tomewright.scaffold;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Source;
import tomewright.problem.Excerpt;
import tomewright.problem.Rejection;
import tomewright.raw.Data;
import tomewright.raw.Yaml;
import tomewright.raw.YamlText;

/** Adds sources to the text of a project's settings, and leaves the rest of it as its author wrote it. */
public final class SourceSettings {
    private static final Pattern SECTION =
            Pattern.compile("(?im)^sources:[ \\t]*+(?:#.*+)?+$((?:\\R(?:[ \\t#].*+|(?=\\R)))*+)");
    private static final Pattern INDENT = Pattern.compile("(?m)^( ++)[^#\\s]");

    private SourceSettings() {}

    /** The settings with the sources after those that they have; empty if they are written in a way that takes no lines. */
    public static Optional<String> with(String settings, List<Source> sources) {
        Matcher section = SECTION.matcher(settings);
        String changed;
        if (section.find()) {
            Matcher indent = INDENT.matcher(section.group(1));
            int end = section.start() + section.group().stripTrailing().length();
            changed = settings.substring(0, end) + "\n"
                    + lines(sources, indent.find() ? indent.group(1) : "  ").stripTrailing() + settings.substring(end);
        } else {
            changed =
                    (settings.isBlank() ? "" : settings.stripTrailing() + "\n\n") + "sources:\n" + lines(sources, "  ");
        }
        try {
            Data read = new Data(Yaml.parseMapping(Excerpt.ofFile("", changed), "the settings")).get("sources");
            return Optional.of(changed).filter(text -> sources.stream().allMatch(source -> read.has(source.id())));
        } catch (Rejection unreadable) {
            return Optional.empty();
        }
    }

    /** The sources as YAML. */
    public static String lines(List<Source> sources, String indent) {
        Map<String, Object> all = new LinkedHashMap<>();
        for (Source source : sources) {
            Map<String, Object> facts = new LinkedHashMap<>();
            facts.put("name", source.name());
            facts.put("abbreviation", source.abbreviation());
            facts.put("authors", source.authors());
            facts.put("version", source.version());
            facts.put("url", source.url());
            facts.put("license", source.license());
            facts.put("attribution", source.attribution());
            facts.values().removeIf(fact -> fact.equals("") || fact.equals(List.of()));
            all.put(source.id(), facts);
        }
        return YamlText.of(all).replaceAll("(?m)^(?=.)", indent);
    }
}
