package tomewright.read.fivetools.copy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.regex.Pattern;
import tomewright.dice.Notation;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.Rewriter;
import tomewright.model.Value;
import tomewright.problem.Limits;

/** Edits the words of prose from another format. A roll counts as a part of the text around it. */
final class ProseEditor extends Rewriter {
    private static final Pattern TAG = Pattern.compile("\\{@(\\w++) ?([^{}|]*+)[^{}]*+}");

    private final UnaryOperator<String> edit;
    private final boolean inLinks;

    ProseEditor(UnaryOperator<String> edit, boolean inLinks) {
        this.edit = edit;
        this.inLinks = inLinks;
    }

    /** The words in bold that open a paragraph, which is how other formats name one; or else all of its words. */
    static String title(Value.Prose prose) {
        if (prose.blocks().size() == 1
                && prose.blocks().get(0) instanceof Block.Paragraph paragraph
                && !paragraph.content().isEmpty()
                && paragraph.content().get(0) instanceof Inline.Styled lead) {
            return PlainText.ofLine(lead.children()).replaceFirst("[.:]$", "");
        }
        return PlainText.of(prose.blocks());
    }

    /** Text for prose that is read already, where a tag can only be its first argument. */
    static String withoutTags(String text) {
        String plain = text;
        for (int depth = 0; depth < Limits.NESTING && plain.contains("{@"); depth++) {
            plain = TAG.matcher(plain).replaceAll(tag -> switch (tag.group(1)) {
                case "dc" -> "DC $2";
                case "hit" -> tag.group(2).matches("[-+].*") ? "$2" : "+$2";
                default -> "$2";
            });
        }
        return plain;
    }

    @Override
    public List<Inline> inlines(List<Inline> inlines) {
        List<Inline> result = new ArrayList<>();
        List<Inline> run = new ArrayList<>();
        for (Inline inline : inlines) {
            if (inline instanceof Inline.Text || inline instanceof Inline.Roll) {
                run.add(inline);
            } else {
                result.addAll(edited(run));
                run.clear();
                result.add(inline instanceof Inline.Link && !inLinks ? inline : inline.rewrite(this));
            }
        }
        result.addAll(edited(run));
        return List.copyOf(result);
    }

    /** A roll whose text stays keeps the meaning that the project's notation gave it. */
    private List<Inline> edited(List<Inline> run) {
        var words = new StringBuilder();
        Map<String, Inline> rolls = new HashMap<>();
        for (Inline piece : run) {
            if (piece instanceof Inline.Roll roll) {
                words.append(roll.text());
                rolls.put(roll.text(), roll);
            } else if (piece instanceof Inline.Text text) {
                words.append(text.text());
            }
        }
        String edited = run.isEmpty() ? "" : edit.apply(words.toString());
        return edited.contentEquals(words)
                ? run
                : Inline.withRolls(edited, Notation.FOUNDRY).stream()
                        .map(piece -> piece instanceof Inline.Roll roll ? rolls.getOrDefault(roll.text(), roll) : piece)
                        .toList();
    }
}
