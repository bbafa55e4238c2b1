package tomewright.read;

import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Page;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.project.Resource;
import tomewright.read.book.Book;
import tomewright.read.format.Format;
import tomewright.read.format.Reading;
import tomewright.read.markdown.Markdown;
import tomewright.read.rst.RstFormat;

/** Reads a file of prose for an import: as a book if it has a stat block or a spell, and otherwise as a build would. */
final class BookFiles {
    private static final Pattern PROSE = Pattern.compile("(?is).*\\.(?:txt|md|markdown|rst)");

    private BookFiles() {}

    static boolean mayBeOne(String path) {
        return PROSE.matcher(path).matches();
    }

    /** The {@code format} is the file's ordinary one; plain text has none. */
    static Read read(Resource file, @Nullable Format format, Function<Problems, Reading> readings, Problems problems) {
        if (format == null) {
            return Read.of(file, BookFiles::readText, readings.apply(problems));
        }
        var ordinaryProblems = new Problems();
        Read ordinary = Read.of(file, format, readings.apply(ordinaryProblems));
        List<Page> pages = ordinary.manuscript().pages();
        if (!pages.isEmpty()) {
            Format asBook = (text, reading) -> book(text, format, reading).readEntries(pages.get(0));
            Read read = Read.of(file, asBook, readings.apply(problems));
            if (!read.manuscript().drafts().isEmpty()) {
                return read;
            }
        }
        ordinaryProblems.toList().forEach(problems::add);
        return ordinary;
    }

    private static Book book(Excerpt text, Format format, Reading reading) {
        return format instanceof RstFormat
                ? Book.ofRst(text, RstFormat.markup(text, reading), reading)
                : Book.ofMarkdown(text, new Markdown(reading), reading);
    }

    private static void readText(Excerpt text, Reading reading) {
        Book book = Book.ofText(text, new Markdown(reading), RstFormat.markup(text, reading), reading);
        if (!book.readEntries(null)) {
            book.readPage(text.start());
        }
    }
}
