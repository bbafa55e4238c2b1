package tomewright.read.foundry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tomewright.foundry.Codes;
import tomewright.model.Block;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.read.html.EditorHtml;
import tomewright.read.html.HtmlProse;

/** Reads Foundry's HTML, and puts the meaning of each enricher in its place. */
final class Prose implements EditorHtml.Dialect {
    private static final Map<String, String> BY_CLASS =
            Codes.table("secret=details, advice=aside, notable=aside, quest=aside, narrative=blockquote");

    private final Scope scope;
    private final Excerpt source;
    private final HtmlProse prose;
    private int lastFound;
    private boolean lost;

    Prose(Scope scope, Excerpt source) {
        this.scope = scope;
        this.source = source;
        this.prose = new HtmlProse(source, scope.document().reading());
    }

    List<Block> blocks() {
        EditorHtml.read(source.text(), this, prose);
        return prose.blocks();
    }

    @Override
    public String element(String name, Set<String> classes, boolean first) {
        if ((name.equals("figure") && classes.contains("icon"))
                || (classes.contains(Embeds.HIDDEN) && scope.isInset())) {
            return EditorHtml.NOTHING;
        }
        // Older packs hide the whole of a monster's attack from the players.
        boolean wholeFeature =
                first && classes.contains("secret") && scope.document().shape() == Shape.ITEM;
        return wholeFeature || !Set.of("section", "div", "aside").contains(name)
                ? name
                : classes.stream()
                        .filter(BY_CLASS::containsKey)
                        .map(each -> Codes.value(BY_CLASS, each))
                        .findFirst()
                        .orElse(name);
    }

    @Override
    public String summary() {
        return scope.words().say("secret");
    }

    @Override
    public Optional<String> image(String path) {
        return Pictures.address(path);
    }

    @Override
    public void text(String text) {
        Enricher.scan(text, this::locate, words -> prose.addHtml(EditorHtml.escape(words)), enricher -> {
            if (enricher.command().equals("@embed")) {
                prose.addBlocks(new Embeds(scope).blocks(enricher));
            } else {
                prose.addInlines(new Enrichers(scope).line(enricher));
            }
        });
    }

    /** Enrichers come in their order. After one that is written with entities, the search is given up. */
    private Position locate(String opening) {
        int found = lost ? -1 : source.text().indexOf(opening, lastFound);
        lost = found < 0;
        lastFound = lost ? lastFound : found + 1;
        return source.at(Math.max(0, lastFound - 1));
    }
}
