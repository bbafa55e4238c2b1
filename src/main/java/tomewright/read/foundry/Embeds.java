package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.RunIns;
import tomewright.model.Target;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problem;

/** {@code @Embed[uuid options]}: another document's content in place. */
record Embeds(Scope scope) {
    /** The class of what shows only on a document's own page. */
    static final String HIDDEN = "hide-in-embed";

    /** With these classes the free rules embed the paid books' lore, which they do not include. */
    private static final Set<String> OPTIONAL = Set.of("free-rules-embed", "no-embed");

    /** What an embed counts as at least, so that empty ones cannot multiply without end. */
    private static final int LEAST_CHARACTERS = 1_000;

    List<Block> blocks(Enricher enricher) {
        Uuid uuid = Uuid.parse(
                enricher.option("uuid").isEmpty()
                        ? enricher.values().stream().findFirst().orElse("")
                        : enricher.option("uuid"));
        List<String> classes = List.of(enricher.option("classes").split(" ", -1));
        List<Inline> link = List.of(new Links(scope).to(uuid, Inline.text(enricher.label()), enricher.position()));
        Document target = scope.packs()
                .find(uuid, scope.document())
                .filter(found -> found.shape() != Shape.JOURNAL)
                .flatMap(found -> uuid.part().isEmpty() ? Optional.of(found) : found.part(uuid.part()))
                .orElse(null);
        if ((classes.contains(HIDDEN) && scope.isInset())
                || (target == null && classes.stream().anyMatch(OPTIONAL::contains))) {
            return List.of();
        }
        if (target == null || !isSafe(target, enricher.position())) {
            return List.of(new Block.Paragraph(link));
        }
        boolean captioned =
                !enricher.says("inline") && !enricher.option("caption").equals("false");
        boolean whole = !target.isEmbedded()
                && uuid.part().isEmpty()
                && (enricher.says("statblock") || (target.shape() != Shape.TABLE && captioned));
        if (whole && scope.packs().target(target, "", enricher.position()) instanceof Target.Named entry) {
            return List.of(new Block.Embed(entry, false));
        }
        List<Block> content = new ArrayList<>(scope.embedding(target).content());
        String name = enricher.label().isEmpty() ? target.name() : enricher.label();
        if (enricher.option("nameStyle").equals("inline")
                && !content.isEmpty()
                && content.get(0) instanceof Block.Paragraph) {
            return RunIns.titled(List.of(new Inline.Styled(Inline.Style.EMPHASIS, Inline.text(name + "."))), content);
        }
        if (!enricher.option("nameStyle").isEmpty() || captioned) {
            content.add(0, new Block.Rubric(uuid.part().isEmpty() ? link : Inline.text(name)));
        }
        return List.copyOf(content);
    }

    private boolean isSafe(Document target, Position position) {
        String fault = "";
        // A part of an item is made anew each time, so it is known by its text.
        if (Stream.concat(scope.embedders().stream(), Stream.of(scope.document()))
                .anyMatch(open -> open.equals(target)
                        || (open.description().isOn() && open.description().equals(target.description())))) {
            fault = "leads back to itself";
        } else if (scope.embedders().size() >= Limits.STEPS) {
            fault = "is more than " + Limits.STEPS + " embeds deep";
        } else if (!scope.packs()
                .mayCopy(LEAST_CHARACTERS
                                * (1 + target.data().get("results").items().size() / 10)
                        + target.description().excerpt().length())) {
            fault = "would take all embeds past " + Limits.COPIED_CHARACTERS + " characters";
        }
        if (!fault.isEmpty()) {
            scope.warn(
                    position,
                    "this embed of " + Problem.quote(target.name()) + " " + fault + "; it becomes a link",
                    "Write @UUID in place of @Embed.");
        }
        return fault.isEmpty();
    }
}
