package tomewright.read.rst;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.problem.Excerpt;
import tomewright.read.directive.Directive;
import tomewright.read.directive.DirectiveMarkup;
import tomewright.read.directive.Directives;
import tomewright.read.directive.Lines;
import tomewright.read.directive.Roles;
import tomewright.read.format.Reading;

/** reStructuredText in one file, with what holds throughout it: its definitions and the order of its title styles. */
final class Rst implements DirectiveMarkup {
    private static final Pattern ROLE = Pattern.compile(":([\\w-]+):`([^`]*)`\\s*");

    private final Definitions definitions;
    private final Reading reading;
    private final Directives directives;
    private final Roles roles;
    private final List<String> titleStyles = new ArrayList<>();

    Rst(Definitions definitions, Reading reading) {
        this.definitions = definitions;
        this.reading = reading;
        this.directives = new Directives(reading, this);
        this.roles = new Roles(reading);
    }

    Definitions definitions() {
        return definitions;
    }

    Reading reading() {
        return reading;
    }

    Directives directives() {
        return directives;
    }

    Roles roles() {
        return roles;
    }

    /** A style of title has the level of its place among those met so far. */
    int levelOf(String titleStyle) {
        if (!titleStyles.contains(titleStyle)) {
            titleStyles.add(titleStyle);
        }
        return titleStyles.indexOf(titleStyle) + 1;
    }

    @Override
    public List<Block> blocks(Excerpt text) {
        return blocks(Lines.dedent(text.lines()));
    }

    List<Block> blocks(List<Excerpt> lines) {
        return lines.isEmpty()
                ? List.of()
                : reading.nested(lines.get(0).start(), () -> new BlockParser(lines, this).parse());
    }

    @Override
    public List<Inline> inlines(Excerpt text) {
        return new InlineParser(text, this).parse();
    }

    @Override
    public boolean reserves(String name) {
        return name.equals("table") || name.equals("class");
    }

    @Override
    public Nesting split(Excerpt body, Predicate<String> isField) {
        List<Excerpt> lines = body.lines();
        List<Directive> fields = new ArrayList<>();
        List<Excerpt> rest = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            Excerpt line = lines.get(at);
            int next = line.isBlank() ? at + 1 : Lines.endOfIndented(lines, at + 1);
            List<Excerpt> construct = lines.subList(at, next);
            List<Directive> found = fields(construct, isField);
            fields.addAll(found);
            boolean remark = ExplicitMarkup.isRemark(line) && next == at + 1;
            rest.addAll(found.isEmpty() && !remark ? construct : List.of(line.slice(0, 0)));
            at = next;
        }
        return new Nesting(fields, Excerpt.join(rest));
    }

    /** The fields that a line and the indented ones below it give: as a directive, as a late option, or as roles. */
    private static List<Directive> fields(List<Excerpt> construct, Predicate<String> isField) {
        Excerpt first = construct.get(0);
        if (first.text().startsWith("..")) {
            return ExplicitMarkup.directive(construct).filter(nested -> isField.test(nested.name())).stream()
                    .toList();
        }
        if (!first.text().startsWith(":")) {
            return List.of();
        }
        return Directive.isOption(first)
                ? DirectiveMarkup.lateOption(construct, isField)
                : DirectiveMarkup.fieldRoles(Excerpt.join(construct), ROLE, isField);
    }
}
