package tomewright.read.fivetools;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.book.Numerals;
import tomewright.model.Names;
import tomewright.problem.Limits;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Index;
import tomewright.read.fivetools.library.Meta;
import tomewright.read.fivetools.library.Uid;

/**
 * Makes a magic item of a variant for each base item that it applies to, among the sources that it or its file names.
 * With every base item of every source, a site would grow as the product of the two.
 */
final class MagicVariants {
    private final Map<String, List<Entity>> baseItems;
    private final Meta meta;
    private int tried;

    MagicVariants(Index index) {
        this.meta = index.meta();
        this.baseItems = index.all("baseitem").stream().collect(Collectors.groupingBy(base -> key(base.source())));
    }

    /** What a variant says of itself, over what its items inherit. */
    static Data generic(Data variant) {
        Map<String, Data> members = variant.get("inherits").members();
        members.putAll(variant.members());
        members.putIfAbsent("type", Data.ofText("GV", variant.position()));
        return Data.ofMembers(members, variant.position());
    }

    /** A variant that has no items shows what they would say too, where it does not say that itself. */
    static Entity withTextOfItems(Entity variant) {
        Data data = variant.data();
        if (!variant.property().equals("magicvariant") || !data.has("entries")) {
            return variant;
        }
        Set<String> said = data.get("entries").stream()
                .map(entry -> entry.node().flatten())
                .collect(Collectors.toSet());
        List<Data> more = data.at("inherits.entries").stream()
                .filter(entry -> !said.contains(entry.node().flatten()))
                .toList();
        Data box = Data.ofMembers(Map.of("entries", Data.ofList(more, data.position())), data.position())
                .with("type", "inset")
                .with("name", Meta.words(variant.reading()).say("item.each"));
        return more.isEmpty()
                ? variant
                : variant.with(data.with("entries", concat(data.get("entries").stream(), Stream.of(box), data)));
    }

    List<Entity> itemsOf(Entity variant) {
        Data inherits = variant.data().get("inherits");
        if (!variant.property().equals("magicvariant")
                || !(inherits.isOn("namePrefix") || inherits.isOn("nameSuffix"))) {
            return List.of();
        }
        List<Entity> candidates = candidates(variant);
        if (tried + candidates.size() > Limits.MAGIC_VARIANTS) {
            variant.reading()
                    .problems()
                    .warning(
                            variant.data().position(),
                            "this variant gets no items of its own: variants times base items pass the limit of "
                                    + Limits.MAGIC_VARIANTS,
                            "Its own page is kept. Move some variants or base items to another source.");
            return List.of();
        }
        tried += candidates.size();
        return candidates.stream()
                .filter(base -> appliesTo(variant.data(), base.data()))
                .map(base -> new Entity("item", specific(variant, base), variant.reading()))
                .toList();
    }

    private List<Entity> candidates(Entity variant) {
        Stream<String> required = variant.data().get("requires").stream().map(wanted -> wanted.text("source"));
        return Stream.of(Stream.of(variant.source()), meta.companions(variant.source()).stream(), required)
                .flatMap(sources -> sources)
                .map(this::key)
                .distinct()
                .flatMap(source -> baseItems.getOrDefault(source, List.of()).stream())
                .toList();
    }

    private static boolean appliesTo(Data variant, Data base) {
        return !base.has("packContents")
                && variant.get("requires").stream()
                        .anyMatch(wanted -> matches(wanted, base).allMatch(match -> match))
                && matches(variant.get("excludes"), base).noneMatch(match -> match);
    }

    private static Stream<Boolean> matches(Data wanted, Data item) {
        return wanted.members().entrySet().stream()
                .map(member -> member.getValue().isObject()
                        ? matches(member.getValue(), item.get(member.getKey())).allMatch(match -> match)
                        : !Collections.disjoint(codes(member.getValue()), codes(item.get(member.getKey()))));
    }

    /** Codes without the sources after them. */
    private static List<String> codes(Data values) {
        return values.stream()
                .map(value -> Names.key(Uid.of(value.get("uid").or(value)).get(0)))
                .toList();
    }

    private static Data specific(Entity variant, Entity base) {
        Data inherits = variant.data().get("inherits");
        Map<String, Data> members =
                base.data().without("value", "page", "alias", "fluff").members();
        members.putAll(inherits.members());
        String name = inherits.get("namePrefix").excerpt().text()
                + (inherits.isOn("nameRemove") ? base.name().replace(inherits.text("nameRemove"), "") : base.name())
                + inherits.get("nameSuffix").excerpt().text();
        Data item = Data.ofMembers(members, variant.data().position())
                .with("name", name)
                .with("source", variant.source())
                .with("baseName", base.name())
                .with("baseItem", base.name())
                .with("_variant", variant.name());
        List<String> removed = codes(inherits.get("propertyRemove"));
        item = item.with(
                "property",
                concat(
                        item.get("property").stream().filter(property -> !removed.containsAll(codes(property))),
                        inherits.get("propertyAdd").stream(),
                        item));
        for (String measure : List.of("value", "weight")) {
            double product = base.data().get(measure).number().orElse(Double.NaN)
                    * inherits.get(measure + "Mult").number().orElse(Double.NaN);
            if (Double.isFinite(product)) {
                item = item.with(measure, Numerals.plain(product));
            }
        }
        return item.with(
                "entries", concat(inherits.get("entries").stream(), base.data().get("entries").stream(), item));
    }

    private static Data concat(Stream<Data> first, Stream<Data> second, Data owner) {
        return Data.ofList(Stream.concat(first, second).toList(), owner.position());
    }

    private String key(String source) {
        return Names.key(meta.sourceId(source));
    }
}
