package tomewright.export.latex;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tomewright.export.Exporter;
import tomewright.export.Volume;
import tomewright.model.Inline;
import tomewright.model.Target;
import tomewright.problem.Fault;
import tomewright.project.Resource;

/** Copies the pictures that LaTeX can print, under names that it can read. */
final class Pictures {
    private final Volume volume;
    private final Exporter.Folder folder;
    private final Map<String, Optional<String>> paths = new HashMap<>();

    Pictures(Volume volume, Exporter.Folder folder) {
        this.volume = volume;
        this.folder = folder;
    }

    /** The picture, or else its description. */
    Tex of(Inline.Image image, String where) {
        Optional<String> path = image.source() instanceof Target.Site file ? copy(file.address()) : Optional.empty();
        if (path.isEmpty()) {
            volume.losses()
                    .add(
                            "pictures from the web, and any but whole PNG, JPEG and SVG files, show their description",
                            where);
            return Tex.command("TomeNoPicture", Tex.of(image.description()));
        }
        return Tex.command(
                "TomePicture",
                new Tex(path.get().replace(".svg", ".pdf")),
                Tex.number(Math.min(image.width(), 4000)),
                Tex.of(image.description()));
    }

    private Optional<String> copy(String address) {
        String stem = "pictures/" + (paths.size() + 1);
        return paths.computeIfAbsent(
                address,
                none -> volume.fileAt(address)
                        .flatMap(file -> ending(file).map(ending -> {
                            folder.copy(stem + ending, file);
                            return stem + ending;
                        })));
    }

    /** Goes by the content, since LaTeX stops at a file that is cut short or is not what its name says. */
    private static Optional<String> ending(Resource file) {
        try (InputStream in = file.open()) {
            String bytes = new String(in.readAllBytes(), StandardCharsets.ISO_8859_1);
            if (bytes.startsWith("\u0089PNG") && bytes.contains("IEND")) {
                return Optional.of(".png");
            } else if (bytes.startsWith("\u00ff\u00d8") && bytes.contains("\u00ff\u00d9")) {
                return Optional.of(".jpg");
            }
            return Optional.of(".svg").filter(file.path().toLowerCase(Locale.ROOT)::endsWith);
        } catch (IOException e) {
            throw new Fault("cannot read " + file.path(), e);
        }
    }
}
