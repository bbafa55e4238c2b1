package tomewright.read.fivetools.prose;

import static java.util.Objects.requireNonNullElse;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.fivetools.Codes;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.read.fivetools.library.Meta;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.format.Reading;

/** A {@code filter} tag as one of our lists. A filter that we have no match for is left out, so the list only widens. */
final class Filters {
    private static final Map<String, String> KINDS = Map.ofEntries(
            Map.entry("bestiary", "creature"),
            Map.entry("classes", "class"),
            Map.entry("conditionsdiseases", "condition"),
            Map.entry("charcreationoptions", "character_option"),
            Map.entry("cultsboons", "cult"),
            Map.entry("deities", "deity"),
            Map.entry("bastions", "facility"),
            Map.entry("trapshazards", "trap"));

    /** Our field for each of their filters, by kind. */
    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("spell level", "level"),
            Map.entry("spell school", "school"),
            Map.entry("spell class", "classes"),
            Map.entry("creature type", "type"),
            Map.entry("creature size", "size"),
            Map.entry("creature challenge rating", "challenge"),
            Map.entry("creature environment", "environments"),
            Map.entry("creature speed type", "speed"),
            Map.entry("item type", "category"),
            Map.entry("item rarity", "rarity"),
            Map.entry("item property", "properties"),
            Map.entry("feat category", "category"),
            Map.entry("species size", "size"),
            Map.entry("deity pantheon", "pantheon"),
            Map.entry("deity domain", "domains"),
            Map.entry("optional_feature feature type", "category"),
            Map.entry("reward type", "category"),
            Map.entry("language type", "category"));

    private static final Map<String, Codes> CODES = Map.of(
            "spell school", Codes.SCHOOL,
            "creature size", Codes.SIZE,
            "species size", Codes.SIZE,
            "feat category", Codes.FEAT_CATEGORY,
            "optional_feature feature type", Codes.FEATURE_TYPE);

    private static final Pattern RANGE = Pattern.compile("\\[&?([\\d/.]*)(?:;&?([\\d/.]*))?]");

    private final Meta meta;
    private final Reading file;

    Filters(Scope scope) {
        this.meta = scope.library().meta();
        this.file = scope.reading();
    }

    /** The whole list that stands for a page of the 5etools site, if we have such a list. */
    static @Nullable Target page(String page, Uid slots) {
        return kind(page)
                .map(kind -> new Target.Filtered(kind, "", slots.get(0), slots.position()))
                .orElse(null);
    }

    @Nullable
    Target target(Uid slots) {
        return kind(slots.get(1))
                .map(kind -> {
                    String query = slots.slots().stream()
                            .skip(2)
                            .map(filter ->
                                    filter.text().toLowerCase(Locale.ROOT).split("=", 2))
                            .filter(filter -> filter.length == 2 && !filter[1].isBlank())
                            .flatMap(filter -> parameters(kind, filter[0].strip(), filter[1].strip()))
                            .collect(Collectors.joining("&"));
                    return new Target.Filtered(
                            kind, query.isEmpty() ? "" : "?" + query, slots.get(0), slots.position());
                })
                .orElse(null);
    }

    private static Optional<String> kind(String page) {
        String name = page.toLowerCase(Locale.ROOT).replaceFirst("\\.html.*", "");
        return Optional.ofNullable(KINDS.get(name))
                .or(() -> Property.of(name.replaceFirst("s$", "")).map(Property::kind));
    }

    private Stream<String> parameters(String kind, String filter, String values) {
        if (filter.equals("search")) {
            return Stream.of("name=" + encode(values));
        }
        if (kind.equals("spell") && filter.equals("components & miscellaneous")) {
            return Stream.of("ritual", "concentration")
                    .filter(values::contains)
                    .map(flag -> flag + (values.contains("!" + flag) ? "=no" : "=yes"));
        }
        String field = filter.equals("source") ? filter : FIELDS.get(kind + " " + filter);
        Matcher range = RANGE.matcher(values);
        if (field == null) {
            return Stream.empty();
        } else if (range.matches()) {
            return Stream.of(
                            field + ".min=" + range.group(1),
                            field + ".max=" + requireNonNullElse(range.group(2), range.group(1)))
                    .filter(bound -> !bound.endsWith("="));
        }
        return Stream.of(field + "="
                + Arrays.stream(values.split(";"))
                        .map(String::strip)
                        .map(value -> value.startsWith("!")
                                ? "!" + key(kind, filter, value.substring(1))
                                : key(kind, filter, value))
                        .distinct()
                        .collect(Collectors.joining(",")));
    }

    private String key(String kind, String filter, String value) {
        Codes codes = CODES.get(kind + " " + filter);
        String words = codes != null ? meta.meaning(codes, value, file) : value.replaceFirst(" \\(.*", "");
        if (kind.equals("item") && filter.equals("type")) {
            words = words.replaceFirst("^(?:simple|martial|melee|ranged|light|medium|heavy) (weapon|armor)$", "$1");
        }
        return encode(
                filter.equals("source")
                        ? Names.slug(meta.sourceId(value))
                        : Names.key(words).replace("%", "%25").replace(",", "%2C"));
    }

    private static String encode(String text) {
        return URLEncoder.encode(text, StandardCharsets.UTF_8);
    }
}
