package tomewright.read.fivetools.library;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.model.Names;
import tomewright.model.Source;
import tomewright.project.Settings;
import tomewright.raw.Data;
import tomewright.read.format.Reading;
import tomewright.read.format.Words;
import tomewright.read.html.HtmlProse;

/** What the files say of themselves under {@code _meta}: their sources, and codes of their own. */
public final class Meta {
    private final Map<String, String> sourceIds = new HashMap<>();
    private final Map<String, Data> codes = new HashMap<>();
    private final Map<Reading, Map<String, Data>> codesByFile = new HashMap<>();
    private final Map<String, List<String>> companions = new HashMap<>();

    /** Takes in one file's {@code _meta}, and declares its sources. */
    public void add(Data meta, Reading reading) {
        List<String> named = namedSources(meta);
        meta.get("sources").stream().filter(source -> source.isOn("json")).forEach(source -> {
            String id = source.text("json");
            companions.put(Names.key(id), named);
            sourceIds.put(Names.key(id), id);
            sourceIds.putIfAbsent(Names.key(source.text("abbreviation")), id);
            reading.declare(source(id, source, words(reading)));
        });
        meta.members()
                .forEach((table, meanings) -> meanings.members().forEach((code, meaning) -> {
                    codes.putIfAbsent(key(table, code), meaning);
                    codesByFile
                            .computeIfAbsent(reading, none -> new HashMap<>())
                            .put(key(table, code), meaning);
                }));
    }

    private static List<String> namedSources(Data meta) {
        Stream<String> own = meta.get("sources").stream().map(source -> source.text("json"));
        Stream<String> needed = Stream.of("dependencies", "includes")
                .flatMap(key -> meta.get(key).members().values().stream())
                .flatMap(sources -> sources.texts().stream());
        return Stream.concat(own, needed).distinct().toList();
    }

    /** The sources of the file that declares a source, and those that this file depends on or includes. */
    public List<String> companions(String source) {
        return companions.getOrDefault(Names.key(sourceId(source)), List.of());
    }

    private static Source source(String id, Data source, Words words) {
        List<String> converters = source.get("convertedBy").texts();
        return new Source(
                id,
                source.isOn("full") ? HtmlProse.decoded(source.text("full")) : id,
                HtmlProse.decoded(source.text("abbreviation")),
                source.get("authors").texts().stream().map(HtmlProse::decoded).toList(),
                HtmlProse.decoded(source.text("version")),
                Settings.isWebAddress(source.text("url")) ? source.text("url") : "",
                "",
                converters.isEmpty() ? "" : words.say("converted_by", words.and(converters)));
    }

    /** The id of a source that is given by its id or its abbreviation. */
    public String sourceId(String written) {
        return written.isEmpty() ? written : sourceIds.getOrDefault(Names.key(written), written);
    }

    /** What a code means in a table such as {@code spellSchools}: as one file says, or else any other. */
    public Optional<Data> definition(String table, String code, Reading file) {
        return Optional.ofNullable(
                codesByFile.getOrDefault(file, codes).getOrDefault(key(table, code), codes.get(key(table, code))));
    }

    /** A code in words: a file's own, or else the standard ones, or else the code itself. */
    public String meaning(Codes table, String code, Reading file) {
        return definition(table.inMeta(), code, file)
                .map(meaning ->
                        HtmlProse.decoded(meaning.get("full").or(meaning).text()))
                .orElseGet(() -> HtmlProse.decoded(table.meaning(code)));
    }

    private static String key(String table, String code) {
        return (table + "|" + code).toLowerCase(Locale.ROOT);
    }

    /** What 5etools adds to a file's data when it shows it. */
    public static Words words(Reading reading) {
        return new Words(reading.strings(), "fivetools");
    }
}
