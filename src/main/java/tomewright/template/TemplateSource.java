package tomewright.template;

import java.util.List;
import java.util.stream.Stream;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;

/**
 * A template as it was written, which knows where its tags stand.
 *
 * @param own whether it is the project's, and not built in
 */
record TemplateSource(String name, Excerpt text, boolean own, Delimiters delimiters) {
    /** The {@code sign} is the mark before its name, such as {@code #}; empty for a variable. */
    record Tag(String sign, String name, boolean closed, Position position) {
        boolean isNameless() {
            return closed && (name.isEmpty() || name.startsWith(".."));
        }

        boolean includes() {
            return sign.equals(">") || sign.equals("<");
        }
    }

    /** The tags up to any change of delimiters. */
    Stream<Tag> tags() {
        return tagsIn(text).takeWhile(tag -> !tag.sign().equals("="));
    }

    /** The keys of the interface strings that it asks for by name. */
    Stream<Excerpt> stringKeys() {
        return delimiters
                .string()
                .matcher(text.text())
                .results()
                .map(match -> text.slice(match.start(1), match.end(1)).strip());
    }

    /** Where a name stands in a tag on a line, counted from 1; failing that, the start of the line. */
    Position find(String tagName, int lineNumber) {
        List<Excerpt> lines = text.lines();
        if (lineNumber < 1 || lineNumber > lines.size()) {
            return text.start();
        }
        Excerpt line = lines.get(lineNumber - 1);
        return tagsIn(line)
                .filter(tag -> tag.name().equals(tagName))
                .map(Tag::position)
                .findFirst()
                .orElse(line.start());
    }

    private Stream<Tag> tagsIn(Excerpt text) {
        return delimiters
                .tag()
                .matcher(text.text())
                .results()
                .map(match ->
                        new Tag(match.group(2), match.group(3).strip(), match.group(4) != null, text.at(match.start())))
                .filter(tag -> !tag.sign().equals("!"));
    }
}
