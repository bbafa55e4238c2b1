package tomewright.read.fivetools.prose;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tomewright.fivetools.Codes;
import tomewright.kind.book.Numerals;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.read.fivetools.library.Books;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Features;
import tomewright.read.fivetools.library.Library;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.html.HtmlProse;

/** Where the tags that refer to something lead. */
final class References {
    /** Without a target it is just its label. */
    record Reference(@Nullable Target target, Excerpt label) {}

    /** Other formats keep these among their rules. */
    private static final Set<String> SMALL_KINDS =
            Set.of("action", "skill", "sense", "status", "disease", "language", "item_property", "item_mastery");

    private final Scope scope;
    private final Library library;

    References(Scope scope) {
        this.scope = scope;
        this.library = scope.library();
    }

    Optional<Reference> read(String tag, Uid slots) {
        return Optional.ofNullable(
                switch (tag) {
                    case "class" -> new Reference(ofClass(slots), slots.first(2, 0));
                    case "subclass" ->
                        new Reference(
                                subclass(slots.get(0), slots.get(1), slots.get(3, "PHB"), "", slots.position()),
                                slots.first(4, 0));
                    case "classFeature" ->
                        new Reference(feature(Features.Wanted.of(tag, slots), slots.position()), slots.first(5, 0));
                    case "subclassFeature" ->
                        new Reference(feature(Features.Wanted.of(tag, slots), slots.position()), slots.first(7, 0));
                    case "deity" ->
                        new Reference(
                                entry("deity", slots.get(0), slots.get(2, "PHB"), slots.position()), slots.first(3, 0));
                    case "card" ->
                        new Reference(
                                entry("card", slots.get(0), slots.get(2, "DMG"), slots.position()), slots.first(3, 0));
                    case "quickref" ->
                        new Reference(
                                entry("rule", slots.get(3, slots.get(0)), slots.get(1, "PHB"), slots.position()),
                                slots.first(4, 0));
                    case "book", "adventure" -> new Reference(chapter(slots), slots.first(0));
                    case "area" -> area(slots);
                    case "filter" -> new Reference(new Filters(scope).target(slots), slots.first(0));
                    case "5etools" -> new Reference(Filters.page(slots.get(1), slots), slots.first(0));
                    default ->
                        Property.of(tag).map(property -> usual(property, slots)).orElseGet(() -> ownKind(tag, slots));
                });
    }

    private Reference usual(Property property, Uid slots) {
        Target.Named target = named(property, slots.get(0), slots.get(1, property.book()), slots.position());
        String level = slots.get(3).startsWith("scaled=") ? slots.get(3).substring("scaled=".length()) : "";
        if (slots.get(2).isEmpty() && !level.isEmpty()) {
            return new Reference(
                    target, Excerpt.madeAt(slots.position(), scope.words().say("scaled", slots.get(0), level)));
        }
        return new Reference(
                target,
                slots.get(2).isEmpty() && property.name().equals("itemProperty")
                        ? Excerpt.madeAt(slots.position(), target.name())
                        : slots.first(2, 0));
    }

    /** A tag for any of the project's kinds works here as it does in all prose. */
    private @Nullable Reference ownKind(String tag, Uid slots) {
        return scope.reading()
                .kinds()
                .singular(tag)
                .map(kind -> new Reference(
                        Target.Named.parse(kind.id(), slots.get(0) + "|" + slots.get(1), slots.position()),
                        slots.first(2, 0)))
                .orElse(null);
    }

    Target.Named named(Property property, String written, String source, Position position) {
        Optional<Entity> own = library.index().find(property.name(), written, source);
        String name = property.name().equals("itemProperty")
                ? own.map(Entity::name).orElseGet(() -> Codes.ITEM_PROPERTY.meaning(written))
                : written;
        boolean isRule = own.isEmpty()
                && SMALL_KINDS.contains(property.kind())
                && library.others().find(property.kind(), name, source).isEmpty()
                && library.others().find("rule", name, source).isPresent();
        return entry(isRule ? "rule" : property.kind(), name, source, position);
    }

    private Target ofClass(Uid slots) {
        return slots.get(3).isEmpty()
                ? entry("class", slots.get(0), slots.get(1, "PHB"), slots.position())
                : subclass(slots.get(3), slots.get(0), slots.get(4, "PHB"), "", slots.position());
    }

    /** Subclasses are referred to by their short names. */
    Target.Named subclass(String shortName, String className, String source, String heading, Position position) {
        Optional<Entity> own = library.index()
                .best(
                        library.index()
                                .named("subclass", shortName)
                                .filter(each -> className.isEmpty() || each.says("className", className)),
                        source);
        return entry(
                "subclass",
                own.map(Entity::name).orElse(shortName) + heading,
                own.map(Entity::source).orElse(source),
                position);
    }

    /** A feature is a heading on its owner's page. One that no class lists has a page of its own. */
    Target.Named feature(Features.Wanted wanted, Position position) {
        String heading = "#" + wanted.name();
        Entity feature = library.features().find(wanted).orElse(null);
        if (feature == null) {
            return wanted.subclass().isEmpty()
                    ? entry("class", wanted.className() + heading, wanted.classSource(), position)
                    : subclass(wanted.subclass(), wanted.className(), wanted.source(), heading, position);
        }
        return library.features()
                .owner(feature)
                .map(owner -> entry(owner.property(), owner.name() + heading, owner.source(), position))
                .orElseGet(() -> entry("optional_feature", feature.name(), feature.source(), position));
    }

    /** A book that is absent counts as a source that the project lacks. */
    private Target chapter(Uid slots) {
        Books.Book book = library.books().find(slots.get(1)).orElse(null);
        if (book == null) {
            return entry("rule", slots.get(3, slots.get(0)), slots.get(1, "PHB"), slots.position());
        }
        int chapter = Numerals.parseWhole(slots.get(2)).orElse(-1);
        if (chapter < 0 || chapter >= book.chapters().size()) {
            return new Target.Written("/" + book.address(), slots.position());
        }
        int repeat = Numerals.parseWhole(slots.get(4)).orElse(0);
        String heading =
                slots.get(3).isEmpty() ? "" : "#" + Names.slug(slots.get(3)) + (repeat > 0 ? "-" + repeat : "");
        return new Target.Written("/" + book.chapters().get(chapter).address() + heading, slots.position());
    }

    private Reference area(Uid slots) {
        String flags = slots.get(2);
        String said = flags.contains("x") ? slots.get(0) : scope.words().say("area", slots.get(0));
        return new Reference(
                scope.book().isEmpty() ? null : new Target.Label(scope.area(slots.get(1)), slots.position()),
                Excerpt.madeAt(slots.position(), flags.contains("u") ? Names.capitalise(said) : said));
    }

    private static Target.Named entry(String kind, String name, String source, Position position) {
        return new Target.Named(kind, HtmlProse.decoded(name), source.isEmpty() ? null : source, position);
    }
}
