package tomewright.scaffold;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.kind.Kinds;
import tomewright.link.Directory;
import tomewright.markdown.MarkdownText;
import tomewright.model.Block;
import tomewright.model.Draft;
import tomewright.model.Inline;
import tomewright.model.Manuscript;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.project.Project;
import tomewright.raw.YamlText;

/** Writes entries and pages of any format as Markdown files of our own. */
public final class Transcription {
    /** The ending of a field's name that keeps a value which the field itself cannot take. */
    private static final String UNFIT = "_as_written";

    private final Kinds kinds;
    private final Directory directory;
    private final MarkdownText markdown;
    private final BookValues values;

    public Transcription(Project project, Manuscript manuscript, Directory directory) {
        this.kinds = project.kinds();
        this.directory = directory;
        Set<String> fragments = new Fragments(directory).in(manuscript);
        this.markdown = new MarkdownText(new SourceDialect(
                directory,
                project.settings().dice(),
                name -> fragments.contains(Names.slug(name)),
                entry -> YamlText.of(fields(entry, Map.of("inline", "yes")))));
        this.values = new BookValues(Project.english(), markdown::blocks, new SourceLinks(directory)::image);
    }

    /** The file of an entry, with a slug if it needs one besides its name. */
    public String entry(Draft entry, @Nullable String slug) {
        Map<String, Object> head = new LinkedHashMap<>(Map.of("name", entry.name()));
        head.put("kind", entry.kind());
        head.compute("slug", (key, none) -> slug);
        Map<String, Object> fields = fields(entry, head);
        Object text = fields.get(Kind.TEXT) instanceof String ? fields.remove(Kind.TEXT) : "";
        return "---\n" + YamlText.of(fields) + "---\n" + (text.equals("") ? "" : text + "\n");
    }

    public String page(Page page) {
        List<Block> body = new ArrayList<>(page.body());
        // Reading left an anchor where the title was a heading.
        int title = body.indexOf(new Block.Anchor(page.title()));
        Map<String, Object> head = new LinkedHashMap<>();
        if (title >= 0 && body.subList(0, title).stream().noneMatch(Block.Heading.class::isInstance)) {
            body.set(title, new Block.Heading(1, Inline.text(page.title())));
        } else {
            head.put("title", page.title());
        }
        head.compute("description", (key, none) -> page.description().isEmpty() ? null : page.description());
        return (head.isEmpty() ? "" : "---\n" + YamlText.of(head) + "---\n") + markdown.blocks(body) + "\n";
    }

    /** The required field that keeps an entry from being written so that it builds, if one does. */
    public Optional<String> lack(Draft entry) {
        return kinds.get(entry.kind()).fieldsThatAre(Field.Trait.REQUIRED).stream()
                .filter(field -> field.fallback() == null && !directory.hasOriginal(entry))
                .filter(field -> Optional.ofNullable(entry.fields().values().get(field.name()))
                        .filter(value -> values.takes(field, value))
                        .isEmpty())
                .map(Field::name)
                .findFirst();
    }

    /** Those of the head first, and then the kind's in their order. A copy of an absent original is no copy any more. */
    private Map<String, Object> fields(Draft entry, Map<String, Object> head) {
        Kind kind = kinds.get(entry.kind());
        Map<String, Value> given = entry.fields().values();
        Map<String, Object> fields = new LinkedHashMap<>(head);
        fields.compute("source", (key, none) -> entry.source());
        Target.Named original = directory.hasOriginal(entry) ? entry.original() : null;
        if (original != null) {
            fields.put("copy", original.name() + (original.source() == null ? "" : "|" + original.source()));
        }
        Stream.concat(kind.fields().stream().map(Field::name), given.keySet().stream())
                .distinct()
                .forEach(name -> {
                    Value value = given.get(name);
                    if (value != null) {
                        boolean fits = kind.find(name).isPresent()
                                ? values.takes(kind.field(name), value)
                                : !kind.accepts(name);
                        fields.put(fits ? name : name + UNFIT, values.of(kind.field(name), value));
                    } else if (original != null
                            && entry.fields().removed().contains(name)
                            && !Kind.IDENTITY.contains(name)) {
                        fields.put(name, YamlText.NULL);
                    }
                });
        return fields;
    }
}
