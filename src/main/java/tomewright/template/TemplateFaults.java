package tomewright.template;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.MustacheParseException;
import java.io.StringReader;
import java.io.Writer;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.BiPredicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.template.TemplateSource.Tag;

/** Says where a template is at fault, and how. JMustache names at most a line, and never the template or partial. */
final class TemplateFaults {
    private static final Pattern PARSE_FAULT = Pattern.compile("(?s)(.*?)(?: '(.*?)'.*)? @ line (\\d+)");

    private final SortedMap<String, TemplateSource> sources;
    private final Mustache.Compiler compiler;
    private final String manual;

    TemplateFaults(SortedMap<String, TemplateSource> sources, Mustache.Compiler compiler, String manual) {
        this.manual = manual;
        this.sources = sources;
        this.compiler = compiler;
    }

    static Rejection unparsed(TemplateSource source, MustacheParseException fault) {
        Matcher words = PARSE_FAULT.matcher(requireNonNullElse(fault.getMessage(), ""));
        if (!words.matches()) {
            return malformed(source, source.text().start());
        }
        String name = requireNonNullElse(words.group(2), "");
        Position position = source.find(name, Integer.parseInt(words.group(3)));
        if (words.group(1).endsWith("missing close tag")) {
            return new Rejection(
                    position,
                    "the section " + Problem.quote(name) + " is never closed",
                    "End it with " + source.delimiters().around("/" + name) + ".");
        }
        return words.group(1).startsWith("Section close tag")
                ? new Rejection(
                        position,
                        "this closes " + Problem.quote(name) + ", which is not the section that is open",
                        "Close each " + source.delimiters().around("#section") + " with "
                                + source.delimiters().around("/section") + ", the innermost first.")
                : malformed(source, position);
    }

    static Rejection malformed(TemplateSource source, Position position) {
        return new Rejection(
                position, "this tag cannot be read", source.delimiters().advice());
    }

    Rejection unknownVariable(String rendered, Object view, Object globals, MustacheException.Context fault) {
        List<String> known = Stream.of(view, globals)
                .map(Object::getClass)
                .filter(Class::isRecord)
                .flatMap(type -> Arrays.stream(type.getRecordComponents()))
                .map(RecordComponent::getName)
                .toList();
        return new Rejection(
                culprit(rendered, view, globals, fault.lineNo).find(fault.key, fault.lineNo),
                "this template has no variable " + Problem.quote(fault.key),
                Suggestions.remedy(
                        fault.key, known, "The manual's page on " + manual + " lists the variables of each template."));
    }

    Rejection missingPartial(String rendered, String partial) {
        return new Rejection(
                inclusion(rendered, (source, tag) -> tag.name().equals(partial)),
                "there is no template " + Problem.quote(partial),
                Suggestions.remedy(partial, sources.keySet()));
    }

    Rejection endless(String rendered) {
        return new Rejection(
                inclusion(rendered, (source, tag) -> reachedFrom(tag.name()).contains(source)),
                "this makes a template include itself without end",
                "Remove it, or put it in a section that comes to an end.");
    }

    /** Renders again with each template moved down by its own number of lines: how far the fault moves tells whose it is. */
    private TemplateSource culprit(String rendered, Object view, Object globals, int line) {
        List<String> names = List.copyOf(sources.keySet());
        Mustache.Compiler moved = compiler.withLoader(name -> new StringReader(
                "\n".repeat(names.indexOf(name)) + source(name).text().text()));
        try {
            moved.loadTemplate(rendered).execute(view, globals, Writer.nullWriter());
            return source(rendered);
        } catch (MustacheException.Context again) {
            return source(names.get(again.lineNo - line));
        }
    }

    /** The first tag that includes a template and passes a test, in the project's own templates that another leads to. */
    private Position inclusion(String rendered, BiPredicate<TemplateSource, Tag> test) {
        return reachedFrom(rendered).stream()
                .filter(TemplateSource::own)
                .flatMap(source -> source.tags().filter(Tag::includes).filter(tag -> test.test(source, tag)))
                .map(Tag::position)
                .findFirst()
                .orElse(source(rendered).text().start());
    }

    /** A template and all that it includes, however deeply. */
    private Set<TemplateSource> reachedFrom(String name) {
        Set<TemplateSource> reached = new LinkedHashSet<>();
        reach(name, reached);
        return reached;
    }

    private void reach(String name, Set<TemplateSource> reached) {
        TemplateSource source = sources.get(name);
        if (source != null && reached.add(source)) {
            source.tags().filter(Tag::includes).forEach(tag -> reach(tag.name(), reached));
        }
    }

    private TemplateSource source(String name) {
        return requireNonNull(sources.get(name));
    }
}
