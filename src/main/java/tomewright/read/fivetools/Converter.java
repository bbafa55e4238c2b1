package tomewright.read.fivetools;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import tomewright.kind.Kind;
import tomewright.model.Draft;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.read.fivetools.copy.Copier;
import tomewright.read.fivetools.library.Books;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Library;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.prose.Scope;
import tomewright.read.format.Reading;

/** Turns entities into entries and books into pages. */
final class Converter {
    private final Library library;
    private final Copier copier;
    private final Spells spells;
    private final Lore lore;

    /** The inline stat blocks that are being read, and how many the entity or book at hand has had. */
    private final Set<Node> open = Collections.newSetFromMap(new IdentityHashMap<>());

    private int inlined;

    Converter(Library library, Copier copier) {
        this.library = library;
        this.copier = copier;
        this.spells = new Spells(new SpellLists(library.index()));
        this.lore = new Lore(library.index());
    }

    void convert(Entity entity) {
        if (library.features().owner(entity).isEmpty()
                && !(entity.property().equals("itemType")
                        && !Items.textOf(entity.data()).exists())) {
            attempt(entity, () -> entry(entity, false));
        }
    }

    void convert(Books.Book book) {
        attempt(book.about(), () -> new Chapters(book, scope(book.about(), book.id())).read());
    }

    /** A property that is not named here has just a text. */
    private Consumer<Conversion> converter(Property property) {
        return switch (property.name()) {
            case "spell" -> spells::convert;
            case "monster" -> Monsters::convert;
            case "legendaryGroup" -> Monsters::convertGroup;
            case "object" -> Monsters::convertObject;
            case "vehicle" -> Vehicles::convert;
            case "vehicleUpgrade" -> Vehicles::convertUpgrade;
            case "background" -> Origins::convertBackground;
            case "feat" -> Origins::convertFeat;
            case "race", "subrace" -> Origins::convertRace;
            case "class" -> Classes::convert;
            case "subclass" -> Classes::convertSubclass;
            case "item", "baseitem", "itemGroup", "magicvariant" -> Items::convert;
            case "table" -> RollTables::convert;
            case "tableGroup" -> RollTables::convertGroup;
            case "encounter", "name" -> RollTables::convertRanges;
            case "trap", "hazard" -> Dangers::convert;
            case "psionic" -> Psionics::convert;
            case "deck" -> Decks::convert;
            case "card" -> Decks::convertCard;
            case "recipe" -> Crafts::convertRecipe;
            case "crochetPattern" -> Crafts::convertPattern;
            case "variantrule" -> RarerKinds::rule;
            case "itemType", "itemTypeAdditionalEntries" -> RarerKinds::itemType;
            case "itemProperty" -> RarerKinds::itemProperty;
            case "itemMastery" -> mastery -> Origins.prerequisite(mastery).text();
            case "monsterfeatures" -> RarerKinds::monsterFeature;
            case "encounterShape" -> RarerKinds::encounterShape;
            case "optionalfeature" -> RarerKinds::optionalFeature;
            case "classFeature", "subclassFeature" -> RarerKinds::looseFeature;
            case "charoption" -> RarerKinds::characterOption;
            case "disease" -> RarerKinds::disease;
            case "action" -> RarerKinds::action;
            case "skill" -> RarerKinds::skill;
            case "language" -> RarerKinds::language;
            case "deity" -> RarerKinds::deity;
            case "cult" -> RarerKinds::cult;
            case "boon" -> RarerKinds::boon;
            case "reward" -> RarerKinds::reward;
            case "facility" -> RarerKinds::facility;
            case "spellList" -> RarerKinds::spellList;
            default -> Conversion::text;
        };
    }

    /** Lore of an absent entity, usually an official book's, becomes a rule that has nothing but this lore. */
    void convertUnusedLore() {
        for (Entity story : lore.unused()) {
            Data data = story.data();
            story.reading()
                    .problems()
                    .warning(
                            data.position(),
                            "no entity takes this lore, " + Problem.quote(story.name()) + "; it is among the rules",
                            "Give it the name and source of an entity that has no \"fluff\" of its own.");
            Data rule =
                    data.without("entries", "_copy").with("ruleType", "lore").with("fluff", data);
            convert(new Entity("variantrule", rule, story.reading()));
        }
    }

    private void attempt(Entity entity, Runnable conversion) {
        open.clear();
        inlined = 0;
        try {
            conversion.run();
        } catch (Rejection rejection) {
            entity.reading().problems().add(rejection.problem());
        }
    }

    private Optional<Draft> entry(Entity entity, boolean inline) {
        Property property = Property.of(entity.property())
                .filter(known -> known.name().equals(entity.property()))
                .orElse(null);
        if (property == null) {
            return Optional.empty();
        }
        Reading reading = entity.reading();
        Kind kind = reading.kinds()
                .singular(property.kind())
                .orElseThrow(() -> new Rejection(
                        Position.of(entity.data().position().path()),
                        "this 5etools file needs the kind " + Problem.quote(property.kind())
                                + ", which the project lacks",
                        "Use \"system: dnd5e\" in site/site.yaml, and give no kind of your own its plural."));
        var conversion = new Conversion(entity, scope(entity, ""));
        if (!conversion.isNamed()) {
            reading.problems()
                    .warning(
                            entity.data().position(),
                            "this " + entity.property() + " has no name; it is passed over",
                            "Give it a \"name\".");
            return Optional.empty();
        }
        conversion.identify();
        converter(property).accept(conversion);
        lore.add(property, conversion, kind.find("lore").isPresent() ? "lore" : Kind.TEXT);
        return Optional.of(reading.entry(kind, conversion.fields(), inline));
    }

    private Scope scope(Entity entity, String book) {
        return new Scope(library, entity.reading(), book, this::inline);
    }

    /** A stat block can copy the very entity that it stands in. */
    private Optional<Draft> inline(Entity entity) {
        Data data = entity.data();
        if (++inlined > Limits.EMBEDDED_ENTRIES) {
            throw new Rejection(
                    data.position(),
                    "this shows more stat blocks than the limit of " + Limits.EMBEDDED_ENTRIES,
                    "Use tags in place of some of them.");
        } else if (!open.add(data.node())) {
            entity.reading()
                    .problems()
                    .warning(
                            data.position(),
                            "this stat block shows itself, so inside itself it is just a name",
                            "Copy another entity, or remove it from the copy.");
            return Optional.empty();
        }
        Optional<Draft> draft = entry(entity.with(copier.resolve(entity.property(), data)), true);
        open.remove(data.node());
        return draft;
    }
}
