package tomewright.site;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.MustacheParseException;
import com.samskivert.mustache.Template;
import java.io.Reader;
import java.io.StringReader;
import java.io.Writer;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.html.Html;
import tomewright.kind.Kind;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.project.Resource;
import tomewright.site.view.FieldView;
import tomewright.site.view.Globals;

/** A theme's templates, compiled. A fault in one becomes a {@link Rejection} at its line. */
final class Theme {
    private static final String FOLDER = "templates/";
    private static final String ENDING = ".mustache";
    private static final Pattern LINE = Pattern.compile(" (?:@|on) line (\\d+)");

    private final Map<String, Excerpt> sources = new TreeMap<>();
    private final Map<String, Template> templates = new HashMap<>();
    private final Set<String> own = new HashSet<>();

    Theme(SortedMap<String, Resource> files, Problems problems) {
        Mustache.Compiler compiler = Mustache.compiler()
                .strictSections(true)
                .emptyStringIsFalse(true)
                .nullValue("")
                .withCollector(new ViewCollector())
                .withEscaper(Html::escape)
                .withFormatter(Theme::format)
                .withLoader(this::partial);
        files.forEach((path, file) -> {
            if (path.startsWith(FOLDER) && path.endsWith(ENDING)) {
                String name = path.substring(FOLDER.length(), path.length() - ENDING.length());
                try {
                    compile(name, file, compiler, problems);
                } catch (Rejection rejection) {
                    problems.add(rejection.problem());
                }
            }
        });
    }

    private void compile(String name, Resource file, Mustache.Compiler compiler, Problems problems) {
        Excerpt source = file.text(problems);
        sources.put(name, source);
        if (file instanceof Resource.OnDisk) {
            own.add(name);
        }
        try {
            templates.put(name, compiler.compile(source.text()));
        } catch (MustacheParseException e) {
            throw rejection(name, e);
        }
    }

    /** Whether every template could be compiled. */
    boolean isSound() {
        return templates.size() == sources.size();
    }

    /** A kind's own template if it has one. The built-in ones are for the game system's kinds alone. */
    String templateOf(Kind kind) {
        String name = "kinds/" + kind.id();
        return own.contains(name) || (kind.isStandard() && templates.containsKey(name)) ? name : "kinds/_generic";
    }

    String render(String name, Object view, Globals globals) {
        var html = new PageWriter();
        try {
            requireNonNull(templates.get(name), name).execute(view, globals, html);
        } catch (MustacheException e) {
            throw rejection(name, e);
        } catch (MissingPartial missing) {
            throw new Rejection(
                    mention(name, missing.name, 0),
                    "there is no template " + Problem.quote(missing.name),
                    Suggestions.remedy(missing.name, sources.keySet()));
        } catch (StackOverflowError e) {
            throw new Rejection(
                    source(name).start(), "a template here includes itself without end", "Check its {{>partials}}.");
        }
        return html.toString();
    }

    private Reader partial(String name) {
        Excerpt source = sources.get(name);
        if (source == null) {
            throw new MissingPartial(name);
        }
        return new StringReader(source.text());
    }

    /** JMustache names a line but no template, so a partial at fault is found by the variable on that line. */
    private Rejection rejection(String name, MustacheException fault) {
        if (fault instanceof MustacheException.Context variable) {
            return new Rejection(
                    mention(name, variable.key, variable.lineNo),
                    "this template has no variable " + Problem.quote(variable.key),
                    "The manual's page on themes lists the variables of each template.");
        }
        String message = requireNonNullElse(fault.getMessage(), "");
        Matcher line = LINE.matcher(message);
        List<Excerpt> lines = source(name).lines();
        int index = line.find() ? Math.min(Integer.parseInt(line.group(1)), lines.size()) - 1 : 0;
        return new Rejection(
                lines.get(Math.max(0, index)).start(),
                "this template is faulty: " + line.replaceAll(""),
                "Close each {{#section}} with {{/section}}.");
    }

    /** Where a word stands, on a line if one is given; the project's own templates are searched first. */
    private Position mention(String rendered, String word, int line) {
        return Stream.of(
                        own.stream()
                                .sorted(Comparator.comparing((String name) -> !name.equals(rendered))
                                        .thenComparing(name -> name)),
                        sources.keySet().stream())
                .flatMap(names -> names)
                .flatMap(name -> line == 0
                        ? source(name).lines().stream()
                        : source(name).lines().stream().skip(line - 1L).limit(1))
                .filter(text -> text.text().contains(word))
                .map(text -> text.at(text.text().indexOf(word)))
                .findFirst()
                .orElse(source(rendered).start());
    }

    private Excerpt source(String name) {
        return requireNonNull(sources.get(name));
    }

    /** JMustache formats a value to see if it is empty, so a view must not be spelled out in full for that. */
    private static CharSequence format(Object value) {
        if (value instanceof FieldView field) {
            return field.text().isEmpty() ? " " : field.text();
        }
        return value instanceof Record || value instanceof Map
                ? value.getClass().getSimpleName()
                : value.toString();
    }

    /** A writer without the locks and the many small growths of the JDK's. */
    private static final class PageWriter extends Writer {
        private final StringBuilder text = new StringBuilder(4096);

        @Override
        public void write(char[] characters, int offset, int length) {
            text.append(characters, offset, length);
        }

        @Override
        public Writer append(@Nullable CharSequence more) {
            text.append(more);
            return this;
        }

        @Override
        public void write(String more) {
            text.append(more);
        }

        @Override
        public void flush() {}

        @Override
        public void close() {}

        @Override
        public String toString() {
            return text.toString();
        }
    }

    private static final class MissingPartial extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String name;

        MissingPartial(String name) {
            this.name = name;
        }
    }
}
