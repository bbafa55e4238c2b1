package tomewright.export.maptool;

import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import tomewright.problem.Excerpt;
import tomewright.problem.Problems;
import tomewright.raw.Data;

/** The files at the root of an add-on, with the keys that MapTool reads in them. */
enum Manifest {
    LIBRARY(Shape.Keys.ofTexts(
                    "name",
                    "version",
                    "namespace",
                    "website",
                    "gitUrl",
                    "license",
                    "description",
                    "shortDescription",
                    "readMeFile",
                    "licenseFile")
            .with("authors", new Shape.Many(Shape.TEXT))
            .with("requires", new Shape.Many(Shape.TEXT))
            .with("exports", new Shape.Many(Shape.TEXT))
            .with("allowsUriAccess", Shape.FLAG)),
    EVENTS(listOf("events", Shape.Keys.ofTexts("name", "mts", "js"))
            .with("legacyEvents", new Shape.Many(Shape.Keys.ofTexts("name", "mts")))),
    MTS_PROPERTIES(
            listOf("properties", Shape.Keys.ofTexts("filename", "description").with("autoExecute", Shape.FLAG))),
    SLASH_COMMANDS(listOf("slashCommands", Shape.Keys.ofTexts("name", "description", "command"))),
    STAT_SHEETS(listOf(
            "statSheets",
            Shape.Keys.ofTexts("name", "description", "entry", "namespace")
                    .with("propertyTypes", new Shape.Many(Shape.TEXT))));

    @SuppressWarnings("ImmutableEnumChecker") // Nothing changes a shape once it is made.
    private final Shape shape;

    Manifest(Shape shape) {
        this.shape = shape;
    }

    static Optional<Manifest> at(String path) {
        return Stream.of(values())
                .filter(manifest -> manifest.file().equalsIgnoreCase(path))
                .findFirst();
    }

    String file() {
        return name().toLowerCase(Locale.ROOT) + ".json";
    }

    Optional<Data> read(Excerpt text, Problems problems) {
        return shape.fit(AsciiJson.parse(text), file(), problems).map(Data::new);
    }

    private static Shape.Keys listOf(String key, Shape item) {
        return Shape.Keys.ofTexts().with(key, new Shape.Many(item));
    }
}
