package tomewright.export.foundry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import tomewright.model.Names;

/** The module's packs. */
enum Pack {
    SPELLS("spell", "Item", "items", ""),
    ITEMS("item", "Item", "items", ""),
    CREATURES("creature", "Actor", "actors", "items"),
    JOURNALS("", "JournalEntry", "journal", "pages");

    private final String kind;
    private final String type;
    private final String collection;
    private final String children;

    Pack(String kind, String type, String collection, String children) {
        this.kind = kind;
        this.type = type;
        this.collection = collection;
        this.children = children;
    }

    String id() {
        return Names.identifier(name());
    }

    /** The kind of the game system whose entries it holds. */
    String kind() {
        return kind;
    }

    String type() {
        return type;
    }

    /** Puts a document under its key. Its children have keys of their own, and it keeps just their ids. */
    void store(Document document, Map<String, Document> records) {
        if (!children.isEmpty()) {
            List<String> ids = new ArrayList<>();
            for (Object each : (List<?>) document.members().getOrDefault(children, List.of())) {
                var child = (Document) each;
                records.put("!" + collection + "." + children + "!" + document.id() + "." + child.id(), child);
                ids.add(child.id());
            }
            document.members().put(children, ids);
        }
        records.put("!" + collection + "!" + document.id(), document);
    }
}
