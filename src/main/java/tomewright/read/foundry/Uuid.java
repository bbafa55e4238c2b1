package tomewright.read.foundry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import tomewright.foundry.Codes;
import tomewright.model.Target;
import tomewright.problem.Position;

/**
 * The address of a document: {@code Compendium.module.pack.Actor.ID.Item.ID#heading}, {@code Actor.ID} or {@code .ID}.
 *
 * @param pack {@code module.pack}, or nothing for a document of a world
 * @param shape that of the outermost document; {@code OTHER} if it is not told
 * @param id that of the innermost document
 * @param part the id of an activity or an effect of that document, or nothing
 */
record Uuid(String pack, Shape shape, String rootId, String id, String part, String heading, boolean relative) {
    /** What the name of a pack tells of the kind of its items. */
    private static final Map<String, String> KINDS = Codes.table("""
            spell=spell, feature=optional_feature, subclass=subclass, class=class, race=species, species=species,
            background=background, feat=feat, item=item, equipment=item, goods=item""");

    static Uuid parse(String text) {
        String[] pathAndHeading = text.strip().split("#", 2);
        List<String> parts = List.of(pathAndHeading[0].split("\\.", -1));
        boolean packed = parts.size() > 3 && parts.get(0).equals("Compendium");
        int start = packed ? 3 : 0;
        boolean ofPart = parts.size() - start > 2 && parts.get(parts.size() - 2).matches("Activity|ActiveEffect");
        List<String> own = parts.subList(start, parts.size() - (ofPart ? 2 : 0));
        Optional<Shape> shape = own.size() > 1 ? Shape.named(own.get(0)) : Optional.empty();
        return new Uuid(
                packed ? parts.get(1) + "." + parts.get(2) : "",
                shape.orElse(Shape.OTHER),
                own.get(shape.isPresent() ? 1 : 0),
                own.get(own.size() - 1),
                ofPart ? parts.get(parts.size() - 1) : "",
                pathAndHeading.length > 1 ? pathAndHeading[1] : "",
                parts.size() > 1 && parts.get(0).isEmpty());
    }

    /** Whatever the project has of this name. If it has nothing, the pack is reported as an absent source. */
    Target.Named byName(String name, Position position) {
        String kind =
                switch (shape) {
                    case ACTOR -> "creature";
                    case TABLE -> "table";
                    case JOURNAL, PAGE -> null;
                    default ->
                        KINDS.entrySet().stream()
                                .filter(hint -> pack.contains(hint.getKey()))
                                .map(Map.Entry::getValue)
                                .findFirst()
                                .orElse(null);
                };
        return new Target.Named(kind, name, origin(), position);
    }

    String origin() {
        return pack.isEmpty() ? "world" : pack;
    }
}
