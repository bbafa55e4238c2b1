package tomewright.kind.foundry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.kind.English;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.kind.Kinds;
import tomewright.problem.Excerpt;
import tomewright.raw.Node;

/** Finds the names of a project's own kinds and fields in a Foundry system's language file. */
public final class FoundryStrings {
    /** {@code TYPES.Actor.hero}, and {@code ACTOR.TypeHero} as it was before version 11. */
    private static final Pattern SUBTYPE = Pattern.compile("TYPES\\.(\\w+)\\.([^.]+)|(ACTOR|ITEM)\\.Type([^.]+)");

    /** A system's prefix, at most one group or a data model's FIELDS, the name, and perhaps which form of it this is. */
    private static final Pattern FIELD = Pattern.compile(
            "(?!TYPES\\.)\\p{Lu}[^.]*\\.(?:.*FIELDS\\.(?:[^.]+\\.)*?|[^.]+\\.)??(?:Ability)?([^.]+)(?:\\.(?i:long|label|name))?");

    private static final Pattern LABEL = Pattern.compile("[^{}<>]{0,39}[^{}<>.!?\\s]");

    private final Map<String, Kind> kinds = new HashMap<>();
    private final Map<String, String> fields = new HashMap<>();

    public FoundryStrings(Kinds all) {
        for (Kind kind : all.all()) {
            if (!kind.isStandard()) {
                kinds.put(letters(kind.id()), kind);
                kind.fields().stream()
                        .filter(field -> !FoundryFields.SHARED.contains(field.name()))
                        .filter(field -> !FoundryFields.TAKEN.contains(field.name()))
                        .forEach(this::know);
            }
        }
    }

    private void know(Field field) {
        fields.put(letters(field.name()), field.name());
        field.parts().values().stream()
                .filter(part -> !FoundryFields.SHARED.contains(part.name()))
                .forEach(this::know);
    }

    /** The file with our keys for what it names. They come first, so any that it has itself win. */
    public Node.Mapping complete(Node.Mapping file, String language) {
        Map<String, Node> strings = new LinkedHashMap<>();
        flatten("", file, strings);
        Map<String, Node> derived = new LinkedHashMap<>();
        // The nearer a key is to the top, the more plainly it is the name of the thing itself.
        strings.entrySet().stream()
                .filter(string -> LABEL.matcher(string.getValue().flatten()).matches())
                .sorted(Comparator.comparingLong(
                        string -> string.getKey().chars().filter(c -> c == '.').count()))
                .forEach(string -> {
                    Node name = string.getValue();
                    Optional<Kind> kind = kind(string.getKey());
                    if (kind.isPresent()) {
                        derived.put("kind." + kind.get().id() + ".one", name);
                        derived.put(
                                "kind." + kind.get().id() + ".other",
                                strings.getOrDefault(string.getKey() + "Pl", plural(name, language)));
                    } else {
                        field(string.getKey()).ifPresent(field -> derived.putIfAbsent("field." + field, name));
                    }
                });
        List<Node.Member> members = new ArrayList<>();
        derived.forEach((key, name) -> members.add(new Node.Member(key, name.position(), name)));
        members.addAll(file.members());
        return new Node.Mapping(members, file.position());
    }

    private Optional<Kind> kind(String key) {
        Matcher parts = SUBTYPE.matcher(key);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int first = parts.group(1) == null ? 3 : 1;
        String subtype = parts.group(first + 1);
        return Stream.of(FoundryTemplate.qualified(subtype, parts.group(first)), subtype)
                .flatMap(id -> Stream.ofNullable(kinds.get(letters(id))))
                .findFirst();
    }

    private Optional<String> field(String key) {
        Matcher parts = FIELD.matcher(key);
        return parts.matches() ? Optional.ofNullable(fields.get(letters(parts.group(1)))) : Optional.empty();
    }

    /** Foundry has no plurals. In another language the singular is a better title for a list than English is. */
    private static Node plural(Node singular, String language) {
        return language.matches("en\\b.*")
                ? new Node.Scalar(Excerpt.madeAt(singular.position(), English.plural(singular.flatten())))
                : singular;
    }

    private static void flatten(String prefix, Node.Mapping mapping, Map<String, Node> into) {
        for (Node.Member member : mapping.members()) {
            if (member.value() instanceof Node.Mapping inner) {
                flatten(prefix + member.key() + ".", inner, into);
            } else if (member.value() instanceof Node.Scalar) {
                into.put(prefix + member.key(), member.value());
            }
        }
    }

    private static String letters(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_ ]", "");
    }
}
