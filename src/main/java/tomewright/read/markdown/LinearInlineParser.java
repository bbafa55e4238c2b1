package tomewright.read.markdown;

import com.vladsch.flexmark.parser.InlineParserExtensionFactory;
import com.vladsch.flexmark.parser.delimiter.DelimiterProcessor;
import com.vladsch.flexmark.parser.internal.CommonmarkInlineParser;
import com.vladsch.flexmark.parser.internal.LinkRefProcessorData;
import com.vladsch.flexmark.util.data.DataHolder;
import com.vladsch.flexmark.util.sequence.BasedSequence;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** flexmark's inline parser, without its work on the whole paragraph for every mark in it. */
final class LinearInlineParser extends CommonmarkInlineParser {
    private static final Pattern ANGLED_ADDRESS = Pattern.compile("^<[^<>\\n]*+>");

    /** How many brackets may be open in an address. CommonMark's own parser has the same bound. */
    private static final int OPEN_BRACKETS = 32;

    /** Where each closing mark last stands in the text that was searched. */
    private final Map<String, Integer> lastClosings = new HashMap<>();

    private @Nullable BasedSequence searched;

    LinearInlineParser(
            DataHolder options,
            BitSet specialCharacters,
            BitSet delimiterCharacters,
            Map<Character, DelimiterProcessor> delimiters,
            LinkRefProcessorData links,
            List<InlineParserExtensionFactory> extensions) {
        super(options, specialCharacters, delimiterCharacters, delimiters, links, extensions);
    }

    @Override
    public @Nullable BasedSequence match(Pattern pattern) {
        if (index >= input.length()) {
            return null;
        }
        Matcher found = pattern.matcher(input).region(index, input.length());
        if (!found.find()) {
            return null;
        }
        index = found.end();
        return input.subSequence(found.start(), found.end());
    }

    /** An address in angle brackets may have spaces, which flexmark allows only in all addresses or in none. */
    @Override
    public @Nullable BasedSequence parseLinkDestination() {
        if (peek() == '<') {
            return match(ANGLED_ADDRESS);
        }
        int depth = 0;
        for (int at = index; at < input.length() && input.charAt(at) > ' ' && depth >= 0; at++) {
            depth += input.charAt(at) == '(' ? 1 : input.charAt(at) == ')' ? -1 : 0;
            if (depth > OPEN_BRACKETS) {
                return null;
            }
        }
        return super.parseLinkDestination();
    }

    @Override
    public boolean parseHtmlInline() {
        String closing = peek(1) == '?' ? "?>" : input.matchChars("<![", index) ? "]]>" : ">";
        return isAhead(closing) && super.parseHtmlInline();
    }

    @Override
    public @Nullable BasedSequence parseLinkTitle() {
        return peek() != '(' || isAhead(")") ? super.parseLinkTitle() : null;
    }

    /** Spares each of many unclosed marks its own search to the end of the text. */
    @SuppressWarnings("ReferenceEquality")
    private boolean isAhead(String closing) {
        if (searched != input) {
            searched = input;
            lastClosings.clear();
        }
        return lastClosings.computeIfAbsent(closing, input::lastIndexOf) > index;
    }
}
