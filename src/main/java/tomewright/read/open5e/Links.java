package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Inline;
import tomewright.model.Rewriter;
import tomewright.model.Target;

/** Links one description: its cross references, and its links into Open5e's API, which are dead there. */
final class Links extends Rewriter {
    private static final Pattern API = Pattern.compile("(?:https?://api\\.open5e\\.com)?/(?:v\\d/)?([^/]*)/?([^/]*).*");

    private static final Map<String, Model> BY_PATH = Map.of(
            "spells", Model.SPELL,
            "monsters", Model.CREATURE,
            "creatures", Model.CREATURE,
            "magicitems", Model.MAGIC_ITEM,
            "conditions", Model.CONDITION,
            "classes", Model.CHARACTER_CLASS,
            "feats", Model.FEAT);

    /** Words whose first occurrence is a link. */
    private record Anchor(Pattern words, Target target) {}

    private final Library library;
    private final Row entry;
    private final List<Anchor> unplaced = new ArrayList<>();

    Links(Library library, Row entry, List<Row> crossReferences) {
        this.library = library;
        this.entry = entry;
        crossReferences.stream()
                .filter(reference -> reference.says("anchor"))
                .sorted(Comparator.comparingInt(
                        reference -> -reference.text("anchor").length()))
                .forEach(reference -> Rows.contentType(reference.get("reference_content_type"))
                        .flatMap(model -> library.target(model, reference.text("reference_object_key"), entry))
                        .ifPresent(target -> unplaced.add(new Anchor(wholeWords(reference.text("anchor")), target))));
    }

    private static Pattern wholeWords(String words) {
        return Pattern.compile("(?iu)(?<!\\p{L})" + Pattern.quote(words) + "s?(?!\\p{L})");
    }

    @Override
    protected void inline(Inline inline, List<Inline> into) {
        if (inline instanceof Inline.Link link) {
            relink(link, into);
        } else if (inline instanceof Inline.Text text && !unplaced.isEmpty()) {
            place(text.text(), into);
        } else {
            into.add(inline.rewrite(this));
        }
    }

    private void place(String text, List<Inline> into) {
        List<Inline> pieces = new ArrayList<>(Inline.text(text));
        unplaced.removeIf(anchor -> place(anchor, pieces));
        into.addAll(pieces);
    }

    private static boolean place(Anchor anchor, List<Inline> pieces) {
        for (int at = 0; at < pieces.size(); at++) {
            String text = pieces.get(at) instanceof Inline.Text plain ? plain.text() : "";
            Matcher words = anchor.words().matcher(text);
            if (words.find()) {
                pieces.set(at, new Inline.Link(anchor.target(), Inline.text(words.group())));
                pieces.addAll(at + 1, Inline.text(text.substring(words.end())));
                pieces.addAll(at, Inline.text(text.substring(0, words.start())));
                return true;
            }
        }
        return false;
    }

    private void relink(Inline.Link link, List<Inline> into) {
        Matcher address = API.matcher(address(link.target()));
        if (!address.matches()) {
            into.add(link);
            return;
        }
        Optional.ofNullable(BY_PATH.get(address.group(1)))
                .flatMap(model -> library.nearest(library.rows().withSlug(model, Keys.slug(address.group(2))), entry))
                .flatMap(row -> library.target(row.model(), row.key(), entry))
                .ifPresentOrElse(
                        target -> into.add(new Inline.Link(target, link.label())), () -> into.addAll(link.label()));
    }

    private static String address(Target target) {
        if (target instanceof Target.Written written) {
            return written.name();
        }
        return target instanceof Target.Web web ? web.url() : "";
    }
}
