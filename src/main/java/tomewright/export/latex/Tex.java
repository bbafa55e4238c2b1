package tomewright.export.latex;

import java.text.Bidi;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.model.Names;

/** LaTeX source. Any other string is text, and becomes source only through {@link #of}. */
record Tex(String source) {
    static final Tex NONE = new Tex("");

    /** The longest word that is kept in one piece. */
    static final int LONGEST_WORD = 20;

    private static final String UNSPACED = "\\p{IsHan}\\p{IsHiragana}\\p{IsKatakana}\\p{IsThai}\\p{IsLao}\\p{IsKhmer}";

    /** A word of another script, which is shaped as a whole, or else one character with its marks. */
    private static final Pattern PIECE = Pattern.compile(
            "[\\p{L}&&[^\\p{IsLatin}" + UNSPACED + "]][\\p{L}\\p{M}\\u200c\\u200d&&[^\\p{IsLatin}" + UNSPACED
                    + "]]{0,40}+|.\\p{M}{0,8}+",
            Pattern.DOTALL);

    private static final Pattern BREAKS_AFTER = Pattern.compile("[" + UNSPACED + "、。，]\\p{M}*");
    private static final Pattern UNSEEN =
            Pattern.compile("[\\p{Cc}\\p{Cf}\\p{Cs}\\ufe00-\\ufe0f\\ufffe\\uffff&&[^\\s\\u00ad\\u200c\\u200d]]");
    private static final Pattern SPACE = Pattern.compile("[\\s\\p{Z}&&[^\\u00a0\\u202f]]++");
    private static final Pattern LONG_WORD = Pattern.compile("[^ ]{" + (LONGEST_WORD + 1) + ",}+");

    /** Text, on one line, that prints as it was written. */
    static Tex of(String text) {
        String line = SPACE.matcher(UNSEEN.matcher(Names.composed(text)).replaceAll(""))
                .replaceAll(" ");
        var source = new StringBuilder();
        int from = 0;
        for (Matcher word = LONG_WORD.matcher(line); word.find(); from = word.end()) {
            escape(line.substring(from, word.start()), "", source);
            escape(word.group(), "\\TomeSplit{}", source);
        }
        escape(line.substring(from), "", source);
        return new Tex(source.toString());
    }

    /** A command with its arguments. */
    static Tex command(String name, Tex... arguments) {
        return new Tex("\\" + name
                + (arguments.length == 0
                        ? "{}"
                        : Stream.of(arguments)
                                .map(argument -> "{" + argument.source + "}")
                                .collect(Collectors.joining())));
    }

    static Tex environment(String name, Tex content, Tex... arguments) {
        return join(Stream.of(
                command(
                                "begin",
                                Stream.concat(Stream.of(new Tex(name)), Stream.of(arguments))
                                        .toArray(Tex[]::new))
                        .ended(),
                content,
                command("end", new Tex(name)).ended()));
    }

    static Tex join(Stream<Tex> parts) {
        return new Tex(parts.map(Tex::source).collect(Collectors.joining()));
    }

    static Tex number(int number) {
        return new Tex(Integer.toString(number));
    }

    static Tex decimal(double number) {
        return new Tex(String.format(Locale.ROOT, "%.4f", number));
    }

    /** A name of letters, digits and a few harmless marks. Different texts have different ones. */
    static Tex key(String text) {
        return new Tex(text.codePoints()
                .mapToObj(c -> c < 128 && (Character.isLetterOrDigit(c) || c == '/' || c == '-')
                        ? Character.toString(c)
                        : "." + Integer.toHexString(c) + ".")
                .collect(Collectors.joining()));
    }

    boolean hasRightToLeft() {
        return Bidi.requiresBidi(source.toCharArray(), 0, source.length());
    }

    Tex then(Tex more) {
        return new Tex(source + more.source);
    }

    /** With the end of a line of source, which prints nothing. */
    Tex ended() {
        return new Tex(source + "%\n");
    }

    private static void escape(String text, String between, StringBuilder source) {
        for (Matcher piece = PIECE.matcher(text); piece.find(); ) {
            source.append(escape(piece.group())).append(between);
        }
    }

    private static String escape(String piece) {
        char first = piece.charAt(0);
        if (piece.length() > 1 && !Character.isLetterOrDigit(first) && first < 256) {
            return escape(piece.substring(0, 1)) + escape(piece.substring(1));
        }
        return switch (piece) {
            case "\\" -> "\\textbackslash{}";
            case "^" -> "\\textasciicircum{}";
            case "~" -> "\\textasciitilde{}";
            case "{", "}", "%", "$", "#", "&", "_" -> "\\" + piece;
            case "[", "]", "*" -> "{" + piece + "}";
            case "\u00a0", "\u202f" -> "~";
            case "\u00ad" -> "\\-";
            case "\u200c", "\u200d" -> "";
            case "\ufffd" -> "?";
            case "‘", "’", "“", "”", "–", "—", "…" -> piece;
            default ->
                piece.length() == 1 && first < 256
                        ? piece
                        : "\\TomeGlyphs{" + piece + "}"
                                + (BREAKS_AFTER.matcher(piece).matches() ? "\\TomeGap{}" : "");
        };
    }
}
