package tomewright.read.fivetools.library;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import tomewright.raw.Data;

/** The features of classes and subclasses, which stand apart from their owners and are named by identifiers. */
public final class Features {
    /** A feature as an identifier describes it. One of a class has no subclass. */
    public record Wanted(
            String name, String className, String classSource, String subclass, String source, String level) {
        public static Wanted of(String property, Uid uid) {
            String classSource = uid.get(2, "PHB");
            return property.equals("classFeature")
                    ? new Wanted(uid.get(0), uid.get(1), classSource, "", uid.get(4, classSource), uid.get(3))
                    : new Wanted(
                            uid.get(0), uid.get(1), classSource, uid.get(3), uid.get(6, uid.get(4, "PHB")), uid.get(5));
        }

        /** The feature that an item of a class's list or a reference in prose stands for, if it is one. */
        public static Optional<Wanted> in(Data item, String property) {
            Data uid = item.isText() ? item : item.get(property);
            return uid.isText() ? Optional.of(of(property, Uid.of(uid))) : Optional.empty();
        }

        String property() {
            return subclass.isEmpty() ? "classFeature" : "subclassFeature";
        }
    }

    private static final List<String> PROPERTIES = List.of("classFeature", "subclassFeature");

    private final Index index;
    private final IdentityHashMap<Entity, Entity> owners = new IdentityHashMap<>();

    public Features(Index index) {
        this.index = index;
        for (String owner : List.of("class", "subclass")) {
            index.all(owner).forEach(entity -> claim(entity, owner + "Feature"));
        }
    }

    private void claim(Entity owner, String property) {
        Deque<Data> waiting = new ArrayDeque<>();
        Consumer<Wanted> claim = wanted -> find(wanted)
                .filter(feature -> owners.putIfAbsent(feature, owner) == null)
                .ifPresent(feature -> waiting.add(feature.data().get("entries")));
        owner.data().get(property + "s").stream()
                .forEach(item -> Wanted.in(item, property).ifPresentOrElse(claim, () -> waiting.add(item)));
        while (!waiting.isEmpty()) {
            Data next = waiting.remove();
            if (next.isList()) {
                waiting.addAll(next.items());
            } else if (next.isObject()) {
                PROPERTIES.forEach(each -> Wanted.in(next, each).ifPresent(claim));
                waiting.addAll(next.members().values());
            }
        }
    }

    /** Authors slip in the level and the sources, so those only choose among features of the same name and owner. */
    public Optional<Entity> find(Wanted wanted) {
        return index.named(wanted.property(), wanted.name())
                .filter(feature -> feature.says("className", wanted.className())
                        && feature.says("subclassShortName", wanted.subclass()))
                .min(Comparator.comparing((Entity feature) -> !feature.says("level", wanted.level()))
                        .thenComparing(feature -> !index.isFrom(feature, wanted.source()))
                        .thenComparing(feature -> !feature.says("classSource", wanted.classSource())));
    }

    /** The first class or subclass whose page shows a feature. */
    public Optional<Entity> owner(Entity feature) {
        return Optional.ofNullable(owners.get(feature));
    }
}
