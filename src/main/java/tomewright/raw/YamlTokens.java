package tomewright.raw;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.IOException;
import java.io.Reader;
import java.io.StringReader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;

/** Jackson's YAML parser, made to leave scalars as text and to show the anchors and quoting that it hides. */
final class YamlTokens extends YAMLParser {
    private static final LoaderOptions OPTIONS = new LoaderOptions();
    private static final YAMLFactory FACTORY = new Factory();

    static {
        OPTIONS.setCodePointLimit(Integer.MAX_VALUE);
    }

    private YamlTokens(IOContext context, Reader reader) {
        super(context, 0, 0, OPTIONS, null, reader);
    }

    static YamlTokens of(String text) throws IOException {
        return (YamlTokens) FACTORY.createParser(new WholeCharacters(text));
    }

    /** The event behind the current token. */
    Event event() {
        return _lastEvent;
    }

    @Override
    protected JsonToken _decodeScalar(ScalarEvent scalar) {
        _textValue = scalar.getValue();
        return JsonToken.VALUE_STRING;
    }

    private static final class Factory extends YAMLFactory {
        private static final long serialVersionUID = 1;

        @Override
        protected YAMLParser _createParser(Reader reader, IOContext context) {
            return new YamlTokens(context, reader);
        }
    }

    /** Never fills a buffer, since SnakeYAML needs one more place in it when a read ends inside an emoji. */
    private static final class WholeCharacters extends StringReader {
        WholeCharacters(String text) {
            super(text);
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            return super.read(buffer, offset, Math.max(1, length - 1));
        }
    }
}
