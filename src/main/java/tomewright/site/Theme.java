package tomewright.site;

import java.util.Map;
import tomewright.html.Html;
import tomewright.problem.Problems;
import tomewright.project.Project;
import tomewright.site.view.FieldView;
import tomewright.template.Delimiters;
import tomewright.template.Markup;
import tomewright.template.Templates;

/** A theme's templates for the site. */
final class Theme {
    private static final Markup HTML =
            new Markup("templates/", Delimiters.BRACES, Theme::format, Html::escape, "themes");

    private Theme() {}

    static Templates templates(Project project, Problems problems) {
        return new Templates(project.theme(), HTML, problems);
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
}
