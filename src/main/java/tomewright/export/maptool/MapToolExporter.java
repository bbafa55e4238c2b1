package tomewright.export.maptool;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import tomewright.export.Exporter;
import tomewright.export.Sheets;
import tomewright.export.Volume;

/** An add-on library: a zip of pages for a frame, data, fixed macros that read the data, and the author's own files. */
public final class MapToolExporter implements Exporter.ToFile {
    private static final String MARK = "Exported by Tomewright";
    private static final LocalDateTime NO_TIME = LocalDateTime.of(2000, 1, 1, 0, 0);

    @Override
    public byte[] write(Volume volume) {
        var sheets = new Sheets(volume);
        var places = new Places(volume);
        var library = new Library();
        library.addBuiltIn();
        new Pages(volume, sheets, places).write(library);
        library.put(Manifests.LICENSE, volume.credits().text());

        var own = new OwnFiles(volume.project().maptool(), volume.problems());
        var manifests = new Manifests(volume, own);
        new Catalogue(volume, sheets, places, manifests.namespace()).write(library, manifests.ownInitMacros());
        places.attachments().forEach((path, file) -> library.copy(Library.PUBLIC + path, file));
        own.addTo(library);
        return zip(manifests.describe(library), library);
    }

    @Override
    public boolean wrote(Path file) throws IOException {
        try (var zip = new ZipFile(file.toFile(), StandardCharsets.ISO_8859_1)) {
            return MARK.equals(zip.getComment());
        } catch (ZipException notAZip) {
            return false;
        }
    }

    private static byte[] zip(Map<String, Object> manifests, Library library) {
        SortedMap<String, byte[]> files = new TreeMap<>();
        manifests.forEach((name, manifest) -> files.put(name, AsciiJson.of(manifest)));
        library.files().forEach((path, content) -> files.put(Library.FOLDER + path, content));
        var bytes = new ByteArrayOutputStream();
        try (var zip = new ZipOutputStream(bytes)) {
            zip.setComment(MARK);
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                var entry = new ZipEntry(file.getKey());
                entry.setTimeLocal(NO_TIME);
                zip.putNextEntry(entry);
                zip.write(file.getValue());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
