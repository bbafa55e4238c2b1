package tomewright.template;

import com.samskivert.mustache.Mustache;
import com.samskivert.mustache.Template;
import java.io.IOException;
import java.io.Writer;
import java.util.function.UnaryOperator;

/** A section that is replaced by the markup for the key that it encloses. */
public final class Lookup implements Mustache.Lambda {
    private final UnaryOperator<String> markupOf;

    public Lookup(UnaryOperator<String> markupOf) {
        this.markupOf = markupOf;
    }

    @Override
    public void execute(Template.Fragment key, Writer out) throws IOException {
        out.write(markupOf.apply(key.execute().strip()));
    }
}
