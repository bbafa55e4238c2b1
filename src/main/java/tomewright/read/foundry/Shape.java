package tomewright.read.foundry;

import java.util.Arrays;
import java.util.Optional;
import java.util.Set;
import tomewright.raw.Data;

/** The classes of document. A file does not state its class, and an exported one has no id or key either. */
enum Shape {
    ACTOR("Actor"),
    ITEM("Item"),
    JOURNAL("JournalEntry"),
    PAGE("JournalEntryPage"),
    TABLE("RollTable"),
    FOLDER("Folder"),
    /** Scenes, macros, playlists and the like. */
    OTHER("");

    private static final Set<String> ACTORS = Set.of("npc", "character", "vehicle", "group", "encounter");

    private final String className;

    Shape(String className) {
        this.className = className;
    }

    /** The shape that a part of a UUID names. */
    static Optional<Shape> named(String className) {
        return Arrays.stream(values())
                .filter(shape -> shape != OTHER && shape.className.equals(className))
                .findFirst();
    }

    /** Empty for data that is not Foundry's. An entry of ours may well have a {@code type}, or {@code pages}. */
    static Optional<Shape> of(Data data) {
        if (data.has("kind")) {
            return Optional.empty();
        }
        boolean stamped =
                data.text("_key").startsWith("!") || data.get("_stats").isObject();
        boolean marked = stamped || data.has("_id") || data.get("flags").isObject();
        Data system = data.get("system").or(marked ? data.get("data") : data.get("system"));
        if (data.text("_key").startsWith("!folders!") || (marked && data.has("sorting") && data.has("type"))) {
            return Optional.of(FOLDER);
        }
        if (system.isObject() && data.has("type") && !data.text("_key").startsWith("!effects!")) {
            return Optional.of(ACTORS.contains(data.text("type")) ? ACTOR : ITEM);
        }
        if (holds(data.get("pages"), marked, "text.content")
                || (marked && data.get("content").isText())) {
            return Optional.of(JOURNAL);
        }
        if (holds(data.get("results"), marked, "range") && (marked || data.has("formula"))) {
            return Optional.of(TABLE);
        }
        return stamped
                ? Optional.of(
                        data.text("_key").startsWith("!actors!")
                                ? ACTOR
                                : data.text("_key").startsWith("!items!") ? ITEM : OTHER)
                : Optional.empty();
    }

    private static boolean holds(Data list, boolean marked, String path) {
        return list.isList()
                && (marked || list.stream().anyMatch(item -> item.at(path).exists()));
    }
}
