package tomewright.raw;

import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.io.ContentReference;
import com.fasterxml.jackson.core.io.IOContext;
import com.fasterxml.jackson.dataformat.yaml.YAMLFactory;
import com.fasterxml.jackson.dataformat.yaml.YAMLParser;
import java.io.Reader;
import org.yaml.snakeyaml.LoaderOptions;
import org.yaml.snakeyaml.events.Event;
import org.yaml.snakeyaml.events.ScalarEvent;
import org.yaml.snakeyaml.parser.ParserImpl;

/** Jackson's YAML parser, made to leave scalars as text and to show the anchors and quoting that it hides. */
final class YamlTokens extends YAMLParser {
    private static final LoaderOptions OPTIONS = new LoaderOptions();
    private static final Factory FACTORY = new Factory();

    static {
        OPTIONS.setCodePointLimit(Integer.MAX_VALUE);
    }

    private YamlTokens(IOContext context, String text) {
        super(context, 0, 0, null, Reader.nullReader(), new ParserImpl(new YamlInput(text), OPTIONS));
    }

    static YamlTokens of(String text) {
        return new YamlTokens(FACTORY.context(), text);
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

        IOContext context() {
            return _createContext(ContentReference.unknown(), false);
        }
    }
}
