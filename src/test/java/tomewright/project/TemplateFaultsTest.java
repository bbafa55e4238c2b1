package tomewright.project;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tomewright.BuiltSite;
import tomewright.SmallProject;

class TemplateFaultsTest {
    private static final String TEMPLATES = "themes/default/templates/";

    private final SmallProject project;

    TemplateFaultsTest(@TempDir Path folder) {
        project = new SmallProject(folder)
                .file("content/log.md", "# Log")
                .file(TEMPLATES + "page.mustache", "<h1>{{title}}</h1>\n{{>note}}\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            {{titel}}                         | 4  | error: this template has no variable
            {{#titel}}x{{/titel}}             | 4  | error: this template has no variable
            {{^titel}}x{{/titel}}             | 4  | error: this template has no variable
            {{site.titel}}                    | 4  | error: this template has no variable
            {{#title}}                        | 4  | error: the section
            {{/title}}                        | 4  | error: this closes
            {{#title}}{{/html}}               | 14 | error: this closes
            {{>nothing}}                      | 4  | error: there is no template
            {{>note}}                         | 4  | error: this makes a template include itself
            {{}}                              | 4  | error: this tag cannot be read
            {{..}}                            | 4  | error: this tag cannot be read
            {{=x=}}                           | 4  | error: this tag cannot be read
            {{{html}}                         | 1  | error: this tag cannot be read
            {{title}                          | 4  | warning: this tag does not end
            {{#t}}nav.nxet{{/t}}              | 10 | warning: there is no string
            """)
    void aFaultInAPartialIsReportedThere(String tag, int column, String message) {
        BuiltSite site = project.file(TEMPLATES + "note.mustache", "<hr>\n<hr>\n<p>" + tag + "</p>\n")
                .build();

        assertThat(site.problems()).singleElement().asString().startsWith("note.mustache:3:" + column + ": " + message);
    }

    @Test
    void aTemplateThatUsesTheSameNameRightlyOnTheSameLineIsNotBlamed() {
        BuiltSite site = project.file(TEMPLATES + "page.mustache", "{{#site}}{{language}}{{/site}}{{>note}}")
                .file(TEMPLATES + "note.mustache", "{{language}}")
                .build();

        assertThat(site.problems()).singleElement().asString().startsWith("note.mustache:1:1: error:");
    }

    @Test
    void aMisspeltNameGetsASuggestion() {
        BuiltSite site = project.file(TEMPLATES + "note.mustache", "{{#t}}nav.nxet{{/t}} {{titel}}")
                .build();

        assertThat(site.report()).containsPattern("mean .nav\\.next").containsPattern("mean .title");
    }
}
