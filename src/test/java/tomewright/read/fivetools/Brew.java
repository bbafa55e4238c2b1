package tomewright.read.fivetools;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Path;
import tomewright.BuiltSite;
import tomewright.SmallProject;

/** 5etools files for tests, written with backticks for quotation marks. Their source is Fen. */
final class Brew {
    private Brew() {}

    /** A file with an entity of most properties. */
    static byte[] sampler() throws IOException {
        try (var file = requireNonNull(Brew.class.getResourceAsStream("fen.json"))) {
            return file.readAllBytes();
        }
    }

    static String file(String properties) {
        return ("{`_meta`: {`sources`: [{`json`: `Fen`, `abbreviation`: `FB`, `full`: `The Fen Book`}]},\n" + properties
                        + "}")
                .replace('`', '"');
    }

    static BuiltSite build(Path folder, String properties) {
        return new SmallProject(folder)
                .file("content/fen.json", file(properties))
                .build();
    }

    /** The page of a rule whose text is some entries. */
    static BuiltSite rule(Path folder, String entries) {
        return build(folder, "`variantrule`: [{`name`: `Probe`, `entries`: [" + entries + "]}]");
    }
}
