package tomewright.export.maptool;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.model.Names;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.raw.Data;

/** What MapTool knows an add-on by: the host of its URLs, in lower case. */
record Namespace(String name) {
    private static final Pattern HOST = Pattern.compile("[a-z][a-z0-9-]*+(?:\\.[a-z0-9][a-z0-9-]*+)*+");
    private static final List<String> RESERVED = List.of("net.rptools.", "rptools.", "maptool.");

    /** What MapTool's parser would read as a number or as dice. */
    private static final Pattern NO_NAME = Pattern.compile("\\d.*|d\\d.*|df?");

    /** The last part of a host must begin with a letter. */
    static Namespace ofTitle(String title) {
        return new Namespace("tomewright." + Places.ascii(title).replaceFirst("^(?=\\d)", "tome-"));
    }

    /** The one that an author chose. Rejects one that could not be a host. */
    static Namespace chosen(Data written) {
        String name = written.text().toLowerCase(Locale.ROOT);
        if (!HOST.matcher(name).matches() || RESERVED.stream().anyMatch(name::startsWith)) {
            throw new Rejection(
                    written.position(),
                    Problem.quote(written.text()) + " cannot be the namespace of an add-on",
                    "Use letters, digits, hyphens and dots, as in \"org.example.fen\", and none of MapTool's own names.");
        }
        return new Namespace(name);
    }

    String url(String path) {
        return "lib://" + name + "/" + path;
    }

    /** What the names of the functions begin with: {@code org.example.salt-marsh} gives {@code saltMarsh}. */
    String prefix() {
        String words = Stream.of(name.substring(name.lastIndexOf('.') + 1).split("-"))
                .map(Names::capitalise)
                .collect(Collectors.joining());
        String prefix = Character.toLowerCase(words.charAt(0)) + words.substring(1);
        return NO_NAME.matcher(prefix).matches() ? "tome" + words : prefix;
    }
}
