package tomewright.read.fivetools.prose;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.RunIns;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.read.fivetools.library.Features;
import tomewright.read.fivetools.library.Property;
import tomewright.read.format.InlineBuilder;

/** Reads the entries of one entity or book. Each type of entry is a line in {@link #typed}. */
public final class Prose {
    private final Scope scope;
    private final Line line;
    private final Inclusions inclusions;

    public Prose(Scope scope) {
        this.scope = scope;
        this.line = new Line(scope);
        this.inclusions = new Inclusions(scope, this);
    }

    /** One entry or a list of them. */
    public List<Block> blocks(Data entries, Depth depth) {
        List<Block> blocks = new ArrayList<>();
        entries.stream().forEach(entry -> blocks.addAll(entry(entry, depth)));
        return blocks;
    }

    /** An object's text, under whichever keys it has it: authors also give items and rows to types that have none. */
    public List<Block> body(Data entry, Depth depth) {
        if (!entry.isObject()) {
            return blocks(entry, depth);
        }
        List<Block> text = new ArrayList<>(blocks(entry.get("entry"), depth));
        text.addAll(blocks(entry.get("entries").or(entry.get("text")), depth));
        if (entry.has("items")) {
            text.addAll(Lists.read(entry.without("name", "entries"), this));
        }
        if (entry.has("rows")) {
            text.addAll(new Tables(this).table(entry.without("name", "entries")));
        }
        return text;
    }

    public List<Inline> line(Data entry) {
        return entry.isText() ? line.read(entry.excerpt().strip()) : oneLine(blocks(entry, Depth.BOXED));
    }

    /** The words of an entry, for a field that holds no markup. */
    public String plain(Data entry) {
        return entry.isText()
                ? PlainText.ofLine(line(entry))
                : PlainText.of(body(
                                entry.has("type") ? Data.ofList(List.of(entry), entry.position()) : entry, Depth.BOXED))
                        .replace('\n', ' ');
    }

    /** A paragraph of words with tags in them, which were put together from some data. */
    public List<Block> said(String words, Data from) {
        return blocks(Data.ofText(words, from.position()), Depth.BOXED);
    }

    /** The text of a class's feature, or where to find it. */
    public List<Block> feature(Features.Wanted wanted, Position position) {
        return inclusions.featureText(wanted, position, Depth.RUN_IN);
    }

    public Target.Named target(Property property, String name, String source, Position position) {
        return new References(scope).named(property, name, source.isEmpty() ? property.book() : source, position);
    }

    /** What a {@code spellcasting} entry says, without its name. */
    public List<Block> spellcasting(Data entry) {
        return new Spellcasting(this, scope.words()).read(entry);
    }

    private List<Block> entry(Data entry, Depth depth) {
        if (entry.node() instanceof Node.Typed typed && typed.value() instanceof Value.Prose ready) {
            return ready.blocks();
        } else if (!entry.isObject()) {
            return entry.isList() ? blocks(entry, depth) : paragraph(line(entry));
        }
        List<Block> blocks = scope.reading().nested(entry.position(), () -> typed(entry, depth));
        return entry.has("id") && !scope.book().isEmpty()
                ? join(List.of(new Block.Label(scope.area(entry.text("id")), entry.position())), blocks)
                : blocks;
    }

    private List<Block> typed(Data entry, Depth depth) {
        var figures = new Figures(this, scope.words());
        var formulas = new Formulas(this, scope.words());
        String type = typeOf(entry);
        return switch (type) {
            case "", "entries", "actions", "variantInner" -> titled(entry, depth, body(entry, depth.below()));
            case "section" ->
                depth == Depth.BOXED
                        ? titled(entry, depth, body(entry, depth))
                        : headed(1, line(entry.get("name")), body(entry, Depth.CHAPTER));
            case "optfeature" -> titled(entry, depth, join(formulas.prerequisite(entry), body(entry, depth.below())));
            case "options" -> titled(entry, depth, body(entry, Depth.BOXED));
            case "item", "itemSub", "itemSpell", "variantSub" -> runIn(entry, body(entry, Depth.BOXED));
            case "spellcasting" -> runIn(entry, spellcasting(entry));
            case "attack" -> runIn(entry, formulas.attack(entry));
            case "inline", "inlineBlock" -> paragraph(inline(entry.get("entries")));
            case "ingredient" -> body(Placeholders.fill(entry, entry), Depth.BOXED);
            case "wrapper" -> blocks(entry.get("wrapped").or(entry.get("wrappeds")), depth);
            case "list" -> Lists.read(entry, this);
            case "row" -> blocks(entry.get("row"), Depth.BOXED);
            case "table" -> new Tables(this).table(entry);
            case "tableGroup" -> titled(entry, depth, blocks(entry.get("tables"), depth));
            case "code" ->
                titled(
                        entry,
                        depth,
                        List.of(new Block.Literal(
                                entry.get("preformatted").excerpt().text())));
            case "hr" -> List.of(new Block.Divider());
            case "inset", "flowBlock" -> figures.box("sidebar", entry.get("name"), entry);
            case "insetReadaloud" -> figures.box("read-aloud", entry.get("name"), entry);
            case "variant" ->
                figures.box(
                        "sidebar",
                        Data.ofText(scope.words().say("variant", entry.text("name")), entry.position()),
                        entry);
            case "homebrew" -> figures.change(entry);
            case "quote" -> figures.quote(entry);
            case "image" -> figures.image(entry);
            case "gallery" -> figures.group("gallery", entry.get("images"));
            case "flowchart" -> figures.group("flowchart", entry.get("blocks"));
            case "link" -> paragraph(figures.link(entry));
            case "bonus", "bonusSpeed", "dice", "abilityDc", "abilityAttackMod", "abilityGeneric" ->
                said(formulas.words(entry), entry);
            case "cell", "cellHeader" -> new Tables(this).content(entry);
            default -> inclusions.read(type, entry, depth).orElseGet(() -> unknown(entry, depth));
        };
    }

    /** An entry that lacks a type is known by its members. */
    private static String typeOf(Data entry) {
        if (entry.isOn("type") || entry.has("entries") || entry.has("entry")) {
            return entry.text("type");
        }
        return entry.has("rows") ? "table" : entry.has("items") ? "list" : entry.has("roll") ? "cell" : "";
    }

    private List<Block> unknown(Data entry, Depth depth) {
        scope.warn(
                entry.get("type").position(),
                "unknown type of entry " + Problem.quote(entry.text("type")) + "; its text is shown",
                Suggestions.remedy(
                        entry.text("type"),
                        List.of(
                                "entries",
                                "section",
                                "inset",
                                "insetReadaloud",
                                "list",
                                "item",
                                "table",
                                "quote",
                                "image",
                                "statblock"),
                        "Use \"entries\" for a named piece of text."));
        return titled(entry, depth, body(entry, depth.below()));
    }

    /** The pieces of an inline entry bring their own spaces. */
    private List<Inline> inline(Data pieces) {
        var all = new InlineBuilder();
        pieces.stream().forEach(piece -> all.add(piece.isText() ? line.read(piece.excerpt()) : line(piece)));
        return all.build();
    }

    private List<Block> titled(Data entry, Depth depth, List<Block> body) {
        return depth.hasHeadings() ? headed(depth.headingLevel(), line(entry.get("name")), body) : runIn(entry, body);
    }

    static List<Block> headed(int level, List<Inline> name, List<Block> body) {
        return name.isEmpty() ? body : join(List.of(new Block.Heading(level, name)), body);
    }

    /** A book's tags can lead to any name in it, and so each is an anchor there. */
    private List<Block> runIn(Data entry, List<Block> body) {
        List<Inline> name = line(entry.get("name"));
        List<Block> text = runIn(name, !entry.text("nameDot").equals("false"), body);
        return scope.book().isEmpty() || name.isEmpty()
                ? text
                : join(List.of(new Block.Anchor(PlainText.ofLine(name))), text);
    }

    /** The text with a name in bold at the start of its first paragraph. */
    public static List<Block> runIn(List<Inline> name, boolean stop, List<Block> body) {
        String words = PlainText.ofLine(name);
        if (words.isEmpty()) {
            return body;
        }
        boolean ended = !stop || ".!?:".indexOf(words.charAt(words.length() - 1)) >= 0;
        return RunIns.titled(new InlineBuilder().add(name).add(ended ? "" : ".").build(), body);
    }

    static List<Inline> oneLine(List<Block> blocks) {
        var all = new InlineBuilder();
        String between = "";
        for (Block block : blocks) {
            all.add(between)
                    .add(
                            block instanceof Block.Paragraph paragraph
                                    ? paragraph.content()
                                    : Inline.text(PlainText.of(List.of(block))));
            between = " ";
        }
        return all.build();
    }

    static List<Block> paragraph(List<Inline> content) {
        return content.isEmpty() ? List.of() : List.of(new Block.Paragraph(content));
    }

    public static List<Block> join(List<Block> first, List<Block> second) {
        return Stream.concat(first.stream(), second.stream()).toList();
    }
}
