package tomewright.read.foundry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import tomewright.foundry.Codes;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.model.PlainText;
import tomewright.model.Target;
import tomewright.problem.Position;
import tomewright.read.format.Words;

/** Links to documents: by id if the project has them, and otherwise by name. */
record Links(Scope scope) {
    private static final String RULES_PACK = "dnd5e.rules";
    private static final String SPELLS_PACK = "dnd5e.spells";

    Inline to(Uuid uuid, List<Inline> label, Position position) {
        return scope.packs()
                .find(uuid, scope.document())
                .map(found -> to(found, uuid.heading(), label, position))
                .orElseGet(() -> {
                    String name =
                            label.isEmpty() ? scope.words().say("absent", uuid.origin()) : PlainText.ofLine(label);
                    return new Inline.Link(uuid.byName(name, position), label);
                });
    }

    /** An actor's spell is a copy, and leads to the spell of its name. */
    Inline to(Document document, String heading, List<Inline> label, Position position) {
        Target target = document.isEmbedded() && document.type().equals("spell")
                ? new Target.Named(
                        "spell",
                        document.name().replaceFirst(" \\(.*", ""),
                        document.source().isEmpty() ? SPELLS_PACK : document.source(),
                        position)
                : scope.packs().target(document, heading, position);
        return new Inline.Link(target, label.isEmpty() ? Inline.text(document.name()) : label);
    }

    /** {@code &Reference[prone]}, {@code &Reference[skill=prc]}. */
    Inline rule(Enricher enricher, List<Inline> label) {
        String written = enricher.values().isEmpty()
                ? enricher.parts()
                        .filter(part -> !part.startsWith("apply="))
                        .map(part -> part.substring(part.indexOf('=') + 1))
                        .findFirst()
                        .orElse("")
                : String.join(" ", enricher.values()).replaceFirst(" apply$", "");
        Map<String, String> codes = enricher.option("spellSchool").isEmpty() ? Codes.ABILITIES : Codes.SCHOOLS;
        String name = Codes.value(Codes.SKILLS, Codes.value(codes, written));
        // A 2014 sentence reads better with the word as it was written than with the title of its page.
        boolean titled = scope.document().isModern() || !name.equals(written);
        String shown =
                name.contains(" ") || name.equals(Names.capitalise(Words.spelled(name))) ? name : Words.spelled(name);
        return scope.packs()
                .rule(name, scope.document())
                .map(page -> to(
                        page,
                        "",
                        label.isEmpty() && !titled && Names.key(shown).equals(Names.key(page.name()))
                                ? Inline.text(shown)
                                : label,
                        enricher.position()))
                .orElseGet(() -> new Inline.Link(
                        new Target.Named(
                                Codes.CONDITIONS.contains(Codes.key(name)) ? "condition" : null,
                                titled ? Names.capitalise(shown) : shown,
                                RULES_PACK,
                                enricher.position()),
                        label));
    }

    /** {@code [[/item Bite]]}. An actor's own feature is on the same page, so its name is enough. */
    List<Inline> item(Enricher enricher, List<Inline> label) {
        String written = String.join(" ", enricher.values());
        if (written.isEmpty()) {
            return label.isEmpty() ? Inline.text(scope.document().name()) : label;
        }
        Optional<Document> item = scope.document().root().child(written).or(() -> scope.find(written));
        if (item.isPresent()
                && (item.get().type().equals("spell") || !item.get().isEmbedded())) {
            return List.of(to(item.get(), "", label, enricher.position()));
        }
        String otherwise = Uuid.parse(written).relative() ? Lookups.varies(scope.words()) : written;
        return label.isEmpty() ? Inline.text(item.map(Document::name).orElse(otherwise)) : label;
    }
}
