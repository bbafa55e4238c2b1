package tomewright.read.book;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import tomewright.BuiltSite;
import tomewright.SmallProject;

/** One file, imported into a new project, which is then built. */
record Imported(String report, BuiltSite site) {
    static Imported of(Path folder, String name, String text) {
        new SmallProject(folder).file("in/" + name, text);
        Path project = folder.resolve("project");
        BuiltSite run = SmallProject.run(
                project, "import", folder.resolve("in/" + name).toString(), "--project", project.toString());
        assertThat(run.status()).as(run.report()).isZero();
        BuiltSite site = new SmallProject(project).build();
        assertThat(site.status()).as(site.report()).isZero();
        return new Imported(run.report(), site);
    }

    JsonNode fields(String address) {
        return site.fields(address.substring(0, address.length() - 1));
    }

    /** A value by its JSON pointer among an entry's fields. */
    String value(String address, String pointer) {
        return fields(address).at(pointer).asText();
    }

    List<String> items(String address, String field) {
        return fields(address).path(field).valueStream().map(JsonNode::asText).toList();
    }

    List<String> names(String address, String field) {
        return fields(address).path(field).findValuesAsText("name");
    }
}
