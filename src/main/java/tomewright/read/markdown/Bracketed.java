package tomewright.read.markdown;

import com.vladsch.flexmark.parser.InlineParser;
import com.vladsch.flexmark.parser.InlineParserExtension;
import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.LightInlineParser;
import com.vladsch.flexmark.util.ast.Node;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.read.format.Tags;

/**
 * A tag, a {@code [[link]]}, a {@code ![[picture.png]]} or a role. flexmark takes it in one piece, so a pipe
 * inside it splits no table cell.
 */
final class Bracketed extends Node {
    private static final Pattern WIKI_LINK = Pattern.compile("!?\\[\\[([^\\[\\]]{1,500})]](?!\\()");
    static final Pattern PICTURE = Pattern.compile(
            "(?i)!\\[\\[([^\\[\\]|]{1,500}\\.(?:png|jpe?g|gif|webp|avif|svg))(?:\\\\?\\|([^\\[\\]]{0,500}))?]](?!\\()");
    static final Pattern ROLE = Pattern.compile("\\{([\\w-]{1,50})}`([^`]{1,1000})`");

    private Bracketed(BasedSequence chars) {
        super(chars);
    }

    @Override
    public BasedSequence[] getSegments() {
        return EMPTY_SEGMENTS;
    }

    /** Where the one that begins at an offset ends, or −1. A tag that is never closed ends after its opening. */
    private static int end(BasedSequence input, int start) {
        if (input.matchChars(Tags.OPENING, start)) {
            return Math.max(Tags.end(input, start), start + Tags.OPENING.length());
        }
        Matcher found =
                (input.charAt(start) == '{' ? ROLE : WIKI_LINK).matcher(input).region(start, input.length());
        // A picture's path and description together may be longer than a link.
        return found.lookingAt() || found.usePattern(PICTURE).lookingAt() ? found.end() : -1;
    }

    static final class Factory implements InlineParserExtensionFactory, InlineParserExtension {
        @Override
        public boolean parse(LightInlineParser parser) {
            int end = end(parser.getInput(), parser.getIndex());
            if (end >= 0) {
                parser.appendNode(new Bracketed(parser.getInput().subSequence(parser.getIndex(), end)));
                parser.setIndex(end);
            }
            return end >= 0;
        }

        @Override
        public CharSequence getCharacters() {
            return "{[!";
        }

        @Override
        public InlineParserExtension apply(LightInlineParser parser) {
            return this;
        }

        @Override
        public void finalizeDocument(InlineParser parser) {}

        @Override
        public void finalizeBlock(InlineParser parser) {}

        @Override
        public @Nullable Set<Class<?>> getAfterDependents() {
            return null;
        }

        @Override
        public @Nullable Set<Class<?>> getBeforeDependents() {
            return null;
        }

        @Override
        public boolean affectsGlobalScope() {
            return false;
        }
    }
}
