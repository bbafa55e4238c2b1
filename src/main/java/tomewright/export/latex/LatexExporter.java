package tomewright.export.latex;

import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import tomewright.export.Exporter;
import tomewright.export.Sheets;
import tomewright.export.Volume;
import tomewright.link.Addresses;
import tomewright.link.Shelf;
import tomewright.project.Project;
import tomewright.template.Delimiters;
import tomewright.template.Lookup;
import tomewright.template.Markup;
import tomewright.template.Templates;

/** The source of a book: {@code book.tex}, its pictures, and what the theme's {@code latex/} has besides templates. */
public final class LatexExporter implements Exporter.ToFolder {
    private static final Markup LATEX = new Markup(
            "latex/", Delimiters.ANGLES, LatexExporter::format, UnaryOperator.identity(), "the LaTeX export");

    @Override
    public void write(Volume volume, String name, Folder folder) {
        Project project = volume.project();
        var templates = new Templates(project.theme(), LATEX, volume.problems());
        templates.proofread(project.strings(), volume.problems());
        if (!templates.isSound()) {
            return;
        }
        var sheets = new Sheets(volume);
        List<Shelf> shelves = volume.shelves();
        var press = new Press(
                volume,
                sheets,
                new Places(volume, sheets, shelves),
                new Pictures(volume, folder),
                templates,
                globals(volume));
        Tex chapters = new Chapters(press, shelves).write();
        Tex indexes = new Indexes(press).write(shelves);
        Tex credits = credits(press);
        boolean bidirectional =
                Stream.of(Tex.of(volume.title()), chapters, indexes, credits).anyMatch(Tex::hasRightToLeft);
        var book = new Views.OfBook(chapters, indexes, credits, bidirectional);
        folder.put("book.tex", press.render("book", book).source());
        project.theme().forEach((path, file) -> {
            if (path.startsWith(LATEX.folder()) && !path.endsWith(".mustache") && !path.endsWith("/book.tex")) {
                folder.copy(path.substring(LATEX.folder().length()), file);
            }
        });
    }

    private static Tex credits(Press press) {
        String title = press.volume().credits().title();
        Tex text = new ProseTex(press, new LineTex(press, title, null), 1)
                .write(press.volume().credits().prose());
        return press.render("credits", new Views.OfChapter(title, press.places().mark(Addresses.SOURCES), text));
    }

    private static Views.Globals globals(Volume volume) {
        Project project = volume.project();
        String language = project.languages().tag();
        return new Views.Globals(
                volume.title(),
                project.description(),
                volume.sources().stream()
                        .flatMap(source -> source.authors().stream())
                        .distinct()
                        .toList(),
                Tex.key(language),
                Tex.key(language.split("-", -1)[0]),
                new Lookup(key -> Tex.of(project.strings().get(key)).source()));
    }

    /** Text is escaped here, so no tag can let it through as source. */
    private static CharSequence format(Object value) {
        if (value instanceof Tex tex) {
            return tex.source();
        }
        return value instanceof Record || value instanceof List
                ? value.getClass().getSimpleName()
                : Tex.of(value.toString()).source();
    }
}
