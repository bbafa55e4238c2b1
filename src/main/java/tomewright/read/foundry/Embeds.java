package tomewright.read.foundry;

import java.util.List;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Target;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problem;

/** {@code @Embed[uuid options]}: another document's content in place. */
record Embeds(Scope scope) {
    /** What an embed counts as at least, so that empty ones cannot multiply without end. */
    private static final int LEAST_CHARACTERS = 1_000;

    List<Block> blocks(Enricher enricher) {
        Uuid uuid = Uuid.parse(
                enricher.option("uuid").isEmpty()
                        ? enricher.values().stream().findFirst().orElse("")
                        : enricher.option("uuid"));
        List<Block> link = List.of(new Block.Paragraph(
                List.of(new Links(scope).to(uuid, Inline.text(enricher.label()), enricher.position()))));
        Document target = scope.packs().find(uuid, scope.document()).orElse(null);
        if (target == null || target.shape() == Shape.JOURNAL || !isSafe(target, enricher.position())) {
            return link;
        }
        boolean whole = !target.isEmbedded()
                && (enricher.says("statblock") || (target.shape() != Shape.TABLE && !enricher.says("inline")));
        if (whole && scope.packs().target(target, "", enricher.position()) instanceof Target.Named entry) {
            return List.of(new Block.Embed(entry, false));
        }
        List<Block> content = scope.embedding(target).content();
        boolean captioned =
                !enricher.says("inline") && !enricher.option("caption").equals("false");
        return captioned
                ? Stream.concat(
                                Stream.of(new Block.Rubric(((Block.Paragraph) link.get(0)).content())),
                                content.stream())
                        .toList()
                : content;
    }

    private boolean isSafe(Document target, Position position) {
        String fault = "";
        if (target.equals(scope.document()) || scope.embedders().contains(target)) {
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
