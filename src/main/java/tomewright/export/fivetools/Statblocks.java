package tomewright.export.fivetools;

import java.util.EnumSet;
import java.util.Set;
import tomewright.export.Volume;
import tomewright.model.Block;
import tomewright.model.Entry;

/** An entry that is shown in place. */
final class Statblocks {
    /** What the schema lets no {@code statblock} show. */
    private static final Set<Shape> UNNAMED = EnumSet.of(Shape.RULE, Shape.OTHER);

    /** What a {@code statblockInline} holds. */
    private static final Set<Shape> INLINE = EnumSet.of(
            Shape.MONSTER,
            Shape.SPELL,
            Shape.ITEM,
            Shape.OBJECT,
            Shape.RACE,
            Shape.BACKGROUND,
            Shape.FEAT,
            Shape.OPTIONAL_FEATURE,
            Shape.CONDITION,
            Shape.DISEASE,
            Shape.TRAP,
            Shape.HAZARD,
            Shape.REWARD,
            Shape.DEITY);

    private Statblocks() {}

    /** By name if the file has it, else as an entity inside the text, else as a box of prose. */
    static Json of(Block.Embedded embedded, Brew brew) {
        Volume volume = brew.volume();
        Entry entry = volume.compendium().entry(embedded.entry());
        Shape shape = Shape.of(entry, volume);
        if (volume.has(entry) && !UNNAMED.contains(shape)) {
            return named(entry, shape, brew.catalogue()).put("collapsed", embedded.collapsed());
        } else if (INLINE.contains(shape)) {
            return Json.typed("statblockInline")
                    .put("dataType", shape.property())
                    .put("collapsed", embedded.collapsed())
                    .put("data", new Entity(entry, brew).convert());
        }
        return Json.typed("inset")
                .put("name", Escapes.text(entry.name()))
                .require(
                        "entries",
                        new Entries(brew, entry.name()).of(brew.sheets().prose(entry)));
    }

    private static Json named(Entry entry, Shape shape, Catalogue catalogue) {
        Json block = Json.typed("statblock")
                .put("tag", shape.tag())
                .put("name", catalogue.name(entry))
                .put("source", catalogue.source(entry));
        if (shape == Shape.SUBCLASS) {
            Catalogue.Owner owner = catalogue.owner(entry);
            block.put("shortName", catalogue.shortName(entry))
                    .require("className", owner.name())
                    .put("classSource", owner.source());
        }
        return block.put("pantheon", shape == Shape.DEITY ? catalogue.pantheon(entry) : null);
    }
}
