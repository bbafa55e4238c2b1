package tomewright.template;

import java.util.function.Function;
import java.util.function.UnaryOperator;

/**
 * What a set of templates is written in.
 *
 * @param folder where a theme has them, with a slash at its end
 * @param formatter gives a variable's text; a section is left out if that is empty
 * @param escaper makes that text safe, unless the tag asks for it as it is
 * @param manual the subject of the manual's page that lists their variables
 */
public record Markup(
        String folder,
        Delimiters delimiters,
        Function<Object, CharSequence> formatter,
        UnaryOperator<String> escaper,
        String manual) {}
