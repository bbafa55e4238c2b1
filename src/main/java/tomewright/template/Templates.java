package tomewright.template;

import static java.util.Objects.requireNonNull;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.MustacheException;
import com.samskivert.mustache.MustacheParseException;
import com.samskivert.mustache.Template;
import java.io.Reader;
import java.io.StringReader;
import java.util.HashMap;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import tomewright.kind.Kind;
import tomewright.language.Strings;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.project.Resource;

/** The templates in one folder of a theme, compiled. A fault in one becomes a {@link Rejection} at its line. */
public final class Templates {
    private static final String ENDING = ".mustache";

    private final SortedMap<String, TemplateSource> sources = new TreeMap<>();
    private final Map<String, Template> templates = new HashMap<>();
    private final TemplateFaults faults;

    public Templates(SortedMap<String, Resource> files, Markup markup, Problems problems) {
        Mustache.Compiler compiler = Mustache.compiler()
                .strictSections(true)
                .emptyStringIsFalse(true)
                .nullValue("")
                .withCollector(new ViewCollector())
                .withDelims(markup.delimiters().around(" "))
                .withEscaper(markup.escaper()::apply)
                .withFormatter(markup.formatter()::apply)
                .withLoader(this::partial);
        faults = new TemplateFaults(sources, compiler, markup.manual());
        files.forEach((path, file) -> {
            if (path.startsWith(markup.folder()) && path.endsWith(ENDING)) {
                String name = path.substring(markup.folder().length(), path.length() - ENDING.length());
                try {
                    var source = new TemplateSource(
                            name, file.text(problems), file instanceof Resource.OnDisk, markup.delimiters());
                    sources.put(name, source);
                    templates.put(name, compile(source, compiler));
                } catch (Rejection rejection) {
                    problems.add(rejection.problem());
                }
            }
        });
    }

    private static Template compile(TemplateSource source, Mustache.Compiler compiler) {
        if (source.own()) {
            source.tags().filter(TemplateSource.Tag::isNameless).findFirst().ifPresent(tag -> {
                throw TemplateFaults.malformed(source, tag.position());
            });
        }
        try {
            return compiler.compile(source.text().text());
        } catch (MustacheParseException e) {
            throw TemplateFaults.unparsed(source, e);
        } catch (MustacheException | IndexOutOfBoundsException e) {
            // All that is left is a faulty change of delimiters, for which JMustache gives no line.
            throw TemplateFaults.malformed(
                    source,
                    source.text()
                            .at(Math.max(
                                    0,
                                    source.text()
                                            .text()
                                            .indexOf(source.delimiters().open() + "="))));
        }
    }

    /** Whether every template could be compiled. */
    public boolean isSound() {
        return templates.size() == sources.size();
    }

    /** Warns of what the project's own templates would show as it was typed: half a tag, or the key of no string. */
    public void proofread(Strings strings, Problems problems) {
        sources.values().stream().filter(TemplateSource::own).forEach(source -> {
            source.tags()
                    .filter(tag -> !tag.closed())
                    .forEach(tag -> problems.warning(
                            tag.position(),
                            "this tag does not end, so it shows as text",
                            "End it with " + source.delimiters().close() + "."));
            source.stringKeys()
                    .filter(key -> strings.find(key.text()).isEmpty())
                    .forEach(key -> problems.warning(
                            key.start(),
                            "there is no string " + Problem.quote(key.text()),
                            Suggestions.remedy(
                                    key.text(), strings.under("").keySet(), "Add it to the files in site/lang/.")));
        });
    }

    /** A kind's own template if it has one. The built-in ones are for the game system's kinds alone. */
    public String templateOf(Kind kind) {
        TemplateSource source = sources.get("kinds/" + kind.id());
        return source != null && (source.own() || kind.isStandard()) ? source.name() : "kinds/_generic";
    }

    /** Fills a template from a view, and from the variables that every template sees. Both are records. */
    public String render(String name, Object view, Object globals) {
        var text = new PageWriter();
        try {
            requireNonNull(templates.get(name), name).execute(view, globals, text);
        } catch (MustacheException.Context e) {
            throw faults.unknownVariable(name, view, globals, e);
        } catch (MissingPartial missing) {
            throw faults.missingPartial(name, missing.name);
        } catch (StackOverflowError e) {
            throw faults.endless(name);
        }
        return text.toString();
    }

    private Reader partial(String name) {
        TemplateSource source = sources.get(name);
        if (source == null) {
            throw new MissingPartial(name);
        }
        return new StringReader(source.text().text());
    }

    private static final class MissingPartial extends RuntimeException {
        private static final long serialVersionUID = 1;

        private final String name;

        MissingPartial(String name) {
            this.name = name;
        }
    }
}
