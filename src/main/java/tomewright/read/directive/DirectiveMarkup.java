package tomewright.read.directive;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Names;
import tomewright.problem.Excerpt;
import tomewright.read.format.Markup;

/** A markup that has directives and roles. */
public interface DirectiveMarkup extends Markup {
    /** The directives and roles that give fields, and what is left of a body without them. */
    record Nesting(List<Directive> fields, Excerpt rest) {}

    /** Takes out of a body the directives, and the lines of roles, whose names pass a test. */
    Nesting split(Excerpt body, Predicate<String> isField);

    /** Whether the markup has a use of its own for a directive's name, so that it cannot mean a kind. */
    boolean reserves(String name);

    /** The field, if any, that an option gives when it stands in a body, with the lines that continue it. */
    static List<Directive> lateOption(List<Excerpt> lines, Predicate<String> isField) {
        Excerpt first = lines.get(0);
        int end = first.text().indexOf(':', 1);
        String name = first.text().substring(1, end);
        Excerpt value = Excerpt.join(Lines.hanging(first.from(end + 1), lines.subList(1, lines.size())));
        return isField.test(Names.identifier(name)) ? List.of(Directive.ofRole(name, first.start(), value)) : List.of();
    }

    /** The roles that fill a line, if all of them give fields; else none. The pattern's groups are name and content. */
    static List<Directive> fieldRoles(Excerpt line, Pattern role, Predicate<String> isField) {
        List<Directive> roles = new ArrayList<>();
        Matcher found = role.matcher(line.text());
        for (int at = 0; at < line.length(); at = found.end()) {
            if (!found.region(at, line.length()).lookingAt() || !isField.test(Names.identifier(found.group(1)))) {
                return List.of();
            }
            roles.add(Directive.ofRole(found.group(1), line.at(at), line.slice(found.start(2), found.end(2))));
        }
        return roles;
    }
}
