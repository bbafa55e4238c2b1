package tomewright.site.view;

import java.util.List;

/**
 * One value of an entry. Most have just {@code text} and {@code html}; the lists are for the types that have them.
 *
 * @param on whether it is anything but a flag that is off
 * @param implied whether another value's words say it already, as a duration may say "Concentration"
 * @param lang the attributes for an author's words that are not in the page's language
 */
public record FieldView(
        String name,
        String label,
        String text,
        String html,
        boolean on,
        boolean implied,
        List<BlockView> blocks,
        List<ScoreView> scores,
        List<SlotView> slots,
        String lang) {
    /** The same value in another field's place. */
    public FieldView as(String newName, String newLabel) {
        return new FieldView(newName, newLabel, text, html, on, implied, blocks, scores, slots, lang);
    }

    /**
     * A named block.
     *
     * @param title its name with a full stop, to run into its text
     * @param heading markup; its name as a heading, if it is to have one instead
     * @param levels when it is gained, in words
     */
    public record BlockView(String name, String title, String heading, String levels, String html) {}

    /** An ability score. Its {@code html} is the modifier, which rolls. */
    public record ScoreView(String label, int score, String modifier, String html) {}

    /** What a spell does from one slot. Its {@code html} is the damage, which rolls. */
    public record SlotView(int level, String html, String description) {}
}
