package tomewright.export.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.PlainText;
import tomewright.model.RunIns;

/** Blocks of prose as the entries of 5etools: strings, and objects that have a type. */
final class Entries {
    private static final Map<Block.Marker, String> MARKERS = Map.of(
            Block.Marker.NUMBER,
            "list-decimal",
            Block.Marker.LOWER_LETTER,
            "list-decimal",
            Block.Marker.UPPER_LETTER,
            "list-decimal",
            Block.Marker.LOWER_ROMAN,
            "list-lower-roman",
            Block.Marker.UPPER_ROMAN,
            "list-upper-roman");

    /** The schema wants pictures on the web, but not on these hosts. */
    private static final Pattern PICTURE = Pattern.compile(
            "https?://(?!5e\\.tools/|(?:i\\.)?imgur\\.com/|(?:raw\\.githubusercontent\\.com/)?5etools-mirror-).*");

    private final Brew brew;
    private final String title;
    private final Tags tags;

    /** The title is that of the entry or page, for telling what it lost. */
    Entries(Brew brew, String title) {
        this.brew = brew;
        this.title = title;
        this.tags = new Tags(brew, title);
    }

    /** A heading becomes an entry that holds what is below it. */
    List<Object> of(List<Block> blocks) {
        List<Object> entries = new ArrayList<>();
        int at = 0;
        while (at < blocks.size()) {
            Block block = blocks.get(at++);
            if (block instanceof Block.Heading heading) {
                int from = at;
                while (at < blocks.size()
                        && !(blocks.get(at) instanceof Block.Heading next && next.level() <= heading.level())) {
                    at++;
                }
                entries.add(
                        holder("entries", Inline.text(PlainText.ofLine(heading.content())), blocks.subList(from, at)));
            } else {
                entries.addAll(block(block));
            }
        }
        return entries;
    }

    /** For the lists that the schema lets hold no entry twice: several are wrapped in one. */
    static List<Object> unrepeated(List<Object> entries) {
        return Set.copyOf(entries).size() == entries.size()
                ? entries
                : List.of(Json.typed("entries").put("entries", entries));
    }

    /** The blocks under a name, or by themselves if it is empty. */
    List<Object> named(String name, List<Block> blocks) {
        return name.isEmpty() ? of(blocks) : List.of(holder("entries", Inline.text(name), blocks));
    }

    /** The blocks as one entry, for an item of a list or a cell. */
    Object single(List<Block> blocks) {
        List<Object> entries = of(blocks);
        return entries.isEmpty()
                ? ""
                : entries.size() == 1 ? entries.get(0) : Json.typed("entries").put("entries", entries);
    }

    String line(List<Inline> line) {
        return tags.of(line);
    }

    Optional<Json> image(Inline.Image image) {
        return new References(brew)
                .url(image.source())
                .filter(PICTURE.asMatchPredicate())
                .map(url -> Json.typed("image")
                        .put("href", Json.typed("external").put("url", url))
                        .put("altText", Escapes.attribute(image.description())));
    }

    void lose(String what) {
        brew.volume().losses().add(what, title);
    }

    private List<?> block(Block block) {
        if (block instanceof Block.Paragraph paragraph) {
            return paragraph(paragraph.content());
        } else if (block instanceof Block.Rubric rubric) {
            return paragraph(List.of(new Inline.Styled(Inline.Style.STRONG, rubric.content())));
        } else if (block instanceof Block.ItemList list) {
            return List.of(list(list));
        } else if (block instanceof Block.TermList list) {
            return List.of(Json.typed("list")
                    .put("style", "list-hang-notitle")
                    .require(
                            "items",
                            list.terms().stream()
                                    .map(term -> holder("item", term.term(), term.meaning())
                                            .require("name", ""))
                                    .toList()));
        } else if (block instanceof Block.Quote quote) {
            return List.of(holder("quote", List.of(), quote.content())
                    .put("by", line(quote.attribution()))
                    .put("skipMarks", true));
        } else if (block instanceof Block.Literal literal) {
            return literal.text()
                    .lines()
                    .flatMap(text -> paragraph(List.of(new Inline.Code(text))).stream())
                    .toList();
        } else if (block instanceof Block.Divider) {
            return List.of(Json.typed("hr"));
        } else if (block instanceof Block.Table table) {
            return List.of(new Tables(this).fill(Json.typed("table"), table));
        } else if (block instanceof Block.Figure figure) {
            return Stream.concat(paragraph(figure.picture()).stream(), of(figure.caption()).stream())
                    .toList();
        } else if (block instanceof Block.Aside aside) {
            List<Inline> name = aside.title().isEmpty()
                    ? Inline.text(brew.volume()
                            .project()
                            .strings()
                            .find("aside." + aside.flavour())
                            .orElse(""))
                    : aside.title();
            return List.of(
                    holder(aside.flavour().equals("read-aloud") ? "insetReadaloud" : "inset", name, aside.content()));
        } else if (block instanceof Block.Details details) {
            return List.of(holder("inset", details.summary(), details.content()));
        } else if (block instanceof Block.Division division) {
            return of(division.content());
        } else if (block instanceof Block.Footnote note) {
            return of(RunIns.titled(Inline.text("[" + note.mark() + "]"), note.content()));
        } else if (block instanceof Block.Embedded embedded) {
            return List.of(Statblocks.of(embedded, brew));
        }
        return block instanceof Block.Listing listing
                ? of(brew.sheets().listings().tables(listing))
                : List.of();
    }

    /** A string holds neither a break nor a picture, so it ends at each. */
    private List<Object> paragraph(List<Inline> content) {
        List<Object> entries = new ArrayList<>();
        int from = 0;
        for (int at = 0; at < content.size(); at++) {
            Optional<Json> picture = content.get(at) instanceof Inline.Image image ? picture(image) : Optional.empty();
            if (picture.isPresent() || content.get(at) instanceof Inline.LineBreak) {
                entries.add(line(content.subList(from, at)));
                picture.ifPresent(entries::add);
                from = at + 1;
            }
        }
        entries.add(line(content.subList(from, content.size())));
        entries.removeIf(""::equals);
        return entries;
    }

    private Optional<Json> picture(Inline.Image image) {
        Optional<Json> picture = image(image);
        if (picture.isEmpty()) {
            lose("pictures without a web address that 5etools accepts are their descriptions");
        }
        return picture;
    }

    private Json list(Block.ItemList list) {
        if (list.marker() == Block.Marker.LOWER_LETTER || list.marker() == Block.Marker.UPPER_LETTER) {
            lose("lists with letters have numbers");
        }
        return Json.typed("list")
                .put("style", MARKERS.get(list.marker()))
                .put("start", list.marker() == Block.Marker.BULLET || list.start() == 1 ? null : list.start())
                .require("items", list.items().stream().map(this::single).toList());
    }

    private Json holder(String type, List<Inline> name, List<Block> content) {
        return Json.typed(type).put("name", line(name)).require("entries", of(content));
    }
}
