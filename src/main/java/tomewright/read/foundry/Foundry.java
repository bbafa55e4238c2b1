package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.List;
import tomewright.kind.Kind;
import tomewright.model.Source;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.OtherEntries;
import tomewright.read.format.Tool;

/** Foundry's actors, items, journals and roll tables. */
public final class Foundry implements Tool {
    @Override
    public boolean recognises(Data document) {
        return Shape.of(document).isPresent();
    }

    @Override
    public void read(List<File> files, OtherEntries others) {
        List<Document> documents = new ArrayList<>();
        for (File file : files) {
            for (Data data : file.documents()) {
                Shape.of(data).ifPresent(shape -> documents.add(new Document(shape, data, file.reading(), null)));
            }
        }
        var packs = new Packs(documents.stream().filter(Foundry::isShown).toList());
        for (Document document : packs.all()) {
            try {
                convert(new Scope(document, packs));
            } catch (Rejection rejection) {
                document.reading().problems().add(rejection.problem());
            }
        }
        Journals.contents(packs);
    }

    /** Warns of what is left out, apart from folders, which hold nothing to read. */
    private static boolean isShown(Document document) {
        if (document.shape() == Shape.FOLDER) {
            return false;
        }
        if (document.name().isEmpty()) {
            document.warn("this Foundry document has no name; it is passed over", "Give it a \"name\".");
            return false;
        }
        if (document.shape() != Shape.JOURNAL && document.kind().isEmpty()) {
            document.warn(
                    Problem.quote(document.name()) + " is a Foundry document that has no kind here; it is passed over",
                    "Creatures, vehicles, items, journals and roll tables of the dnd5e system are read.");
            return false;
        }
        return true;
    }

    private static void convert(Scope scope) {
        Document document = scope.document();
        if (document.shape() == Shape.JOURNAL) {
            Journals.convert(scope);
        }
        document.kind().ifPresent(kind -> {
            EntryFields fields = identity(scope);
            switch (kind.id()) {
                case "creature" -> Actors.creature(scope, fields);
                case "vehicle" -> Actors.vehicle(scope, fields);
                case "spell" -> Spells.convert(scope, fields);
                case "item" -> Items.convert(scope, fields);
                case "class", "subclass" -> Classes.convert(scope, fields);
                case "species" -> Options.species(scope, fields);
                case "background" -> Options.background(scope, fields);
                case "facility" -> Options.facility(scope, fields);
                case "feat", "optional_feature" -> Options.feature(scope, fields);
                case "rule" -> rule(scope, fields);
                default -> fields.prose(Kind.TEXT, scope.content());
            }
            document.reading().entry(kind, fields, false);
        });
        document.children().stream()
                .filter(child -> child.shape() == Shape.PAGE && child.kind().isPresent())
                .forEach(rule -> convert(scope.of(rule)));
    }

    private static void rule(Scope scope, EntryFields fields) {
        String category = scope.words()
                .find("rule." + scope.document().system().text("type"))
                .orElse("");
        fields.prose(Kind.TEXT, scope.content()).put("category", category);
    }

    private static EntryFields identity(Scope scope) {
        Document document = scope.document();
        Data source = document.system().get("source");
        if (!document.source().isEmpty()) {
            document.reading()
                    .declare(new Source(
                            document.source(), document.source(), "", List.of(), "", "", source.text("license"), ""));
        }
        var fields = new EntryFields(document.position())
                .put("name", document.name())
                .put("source", document.source())
                .put("page", source.text("page").replaceFirst("^pp?g?\\.? ?(?=\\d)", ""))
                .put("image", Pictures.portrait(document.data().text("img")).orElse(""));
        scope.packs()
                .namesake(document)
                .ifPresent(namesake ->
                        fields.put("aliases", List.of(namesake.alias())).put("slug", namesake.slug()));
        return fields;
    }
}
