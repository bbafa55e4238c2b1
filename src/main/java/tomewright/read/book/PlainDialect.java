package tomewright.read.book;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.read.format.InlineBuilder;
import tomewright.read.format.Reading;
import tomewright.read.format.Tags;

/** Text without markup, as a PDF gives it. Its paragraphs and titles show only in how its lines end. */
final class PlainDialect implements Dialect {
    private static final Pattern RULE = Pattern.compile("[-_=*~─ ]{3,}+");
    private static final Pattern BULLET = Pattern.compile("[•●▪◦*-] ++");

    /** What a book sets in italics. */
    private static final Pattern CUE = Pattern.compile("(?<![\\p{L},] )\\b(?:(?:Melee or Ranged|Melee|Ranged)"
            + " (?:Weapon Attack|Spell Attack|Attack Roll)|\\p{Lu}\\p{Ll}{1,12} Saving Throw|Hit or Miss|Hit|Miss"
            + "|Failure or Success|(?:First |Second )?Failure|Success|Trigger|Response):");

    private final List<Line> lines;
    private final Reading reading;

    PlainDialect(Excerpt text, Reading reading) {
        this.reading = reading;
        this.lines = Typesetting.unwrap(PageFurniture.remove(
                Typesetting.lines(text).stream().map(PlainDialect::line).toList()));
    }

    private static Line line(Excerpt written) {
        Excerpt line =
                written.decoded(0, written.text().replaceAll("\\h+", " ")).strip();
        return Line.of(
                line, line.isBlank() || RULE.matcher(line.text()).matches() ? Line.Role.BLANK : Line.Role.TEXT, 0);
    }

    @Override
    public List<Line> lines() {
        return lines;
    }

    @Override
    public List<Block> blocks(List<Line> run) {
        List<Block> blocks = new ArrayList<>();
        List<List<Block>> items = new ArrayList<>();
        for (List<Line> paragraph : paragraphs(run)) {
            Excerpt text = Dialect.join(paragraph);
            Matcher bullet = BULLET.matcher(text.text());
            if (bullet.lookingAt()) {
                items.add(List.of(new Block.Paragraph(inlines(text.from(bullet.end())))));
            } else {
                endList(items, blocks);
                blocks.add(new Block.Paragraph(inlines(text)));
            }
        }
        endList(items, blocks);
        return blocks;
    }

    private static void endList(List<List<Block>> items, List<Block> blocks) {
        if (!items.isEmpty()) {
            blocks.add(new Block.ItemList(Block.Marker.BULLET, 1, List.copyOf(items)));
            items.clear();
        }
    }

    private static List<List<Line>> paragraphs(List<Line> run) {
        List<List<Line>> paragraphs = new ArrayList<>();
        for (int at = 0; at < run.size(); at++) {
            if (!run.get(at).isSpace()) {
                if (at == 0 || begins(run, at)) {
                    paragraphs.add(new ArrayList<>());
                }
                paragraphs.get(paragraphs.size() - 1).add(run.get(at));
            }
        }
        return paragraphs;
    }

    private static boolean begins(List<Line> run, int at) {
        Line above = run.get(at - 1);
        Line line = run.get(at);
        if (above.isSpace() || BULLET.matcher(line.text()).lookingAt()) {
            return !line.text().matches("- \\d+\\).*") || above.endsSentence();
        }
        boolean ended = !above.full()
                && !LineWords.isUnfinished(above.words())
                && !Character.isLowerCase(line.text().charAt(0));
        return ended || (above.endsSentence() && RunIn.at(run, at).isPresent());
    }

    private List<Inline> inlines(Excerpt paragraph) {
        Excerpt text = paragraph.decoded(0, paragraph.text().replace('\n', ' ').replace("\u00ad", ""));
        var tags = new Tags(reading);
        var line = new InlineBuilder();
        int from = 0;
        for (Matcher cue = CUE.matcher(text.text()); cue.find(); from = cue.end()) {
            line.add(tags.text(text.slice(from, cue.start())))
                    .add(new Inline.Styled(Inline.Style.EMPHASIS, Inline.text(cue.group())));
        }
        return line.add(tags.text(text.from(from))).build();
    }
}
