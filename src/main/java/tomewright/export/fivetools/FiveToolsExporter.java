package tomewright.export.fivetools;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.filter.FilteringParserDelegate;
import com.fasterxml.jackson.core.filter.JsonPointerBasedFilter;
import com.fasterxml.jackson.core.filter.TokenFilter;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.core.util.Separators;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.CharConversionException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import tomewright.export.Exporter;
import tomewright.export.Volume;

/** One homebrew file, laid out for people to read. */
public final class FiveToolsExporter implements Exporter.ToFile {
    /** The schema lets a file add keys of its own only under {@code _test}. */
    private static final String MARKED = "_test";

    private static final String MARK = "exportedByTomewright";

    private final ObjectMapper mapper = new ObjectMapper();

    @Override
    public byte[] write(Volume volume) {
        var brew = new Brew(volume);
        volume.entries()
                .forEach(entry -> brew.add(Shape.of(entry, volume).property(), new Entity(entry, brew).convert()));
        new Book(brew).write();
        Json file = Json.of("_meta", brew.meta()).put(MARKED, Json.of(MARK, true));
        brew.entities().forEach(file::put);
        var printer = new DefaultPrettyPrinter(
                Separators.createDefaultInstance().withObjectFieldValueSpacing(Separators.Spacing.AFTER));
        var tabs = new DefaultIndenter("\t", "\n");
        try {
            return (mapper.writer(printer.withObjectIndenter(tabs).withArrayIndenter(tabs))
                                    .writeValueAsString(file) + "\n")
                    .getBytes(StandardCharsets.UTF_8);
        } catch (JsonProcessingException e) {
            throw new IllegalStateException(e);
        }
    }

    @Override
    public boolean wrote(Path file) throws IOException {
        try (JsonParser whole = mapper.createParser(file.toFile());
                JsonParser mark = new FilteringParserDelegate(
                        whole,
                        new JsonPointerBasedFilter("/" + MARKED + "/" + MARK),
                        TokenFilter.Inclusion.ONLY_INCLUDE_ALL,
                        false)) {
            return mark.nextToken() == JsonToken.VALUE_TRUE;
        } catch (JsonProcessingException | CharConversionException notJson) {
            return false;
        }
    }
}
