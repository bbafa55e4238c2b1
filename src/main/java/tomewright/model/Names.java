package tomewright.model;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;

/** How names are compared, and how they become parts of addresses. */
public final class Names {
    private static final String APOSTROPHES = "'’‘ʼ`´";
    private static final Pattern APOSTROPHE = Pattern.compile("[" + APOSTROPHES + "]");
    private static final String DASHES = "‐‑‒–—−";

    /** A slug and its ending must fit the 255 bytes of a file name. */
    private static final int SLUG_BYTES = 200;

    /** Letters that Unicode does not take apart into a base and an accent. */
    private static final Map<Character, String> PLAIN_LETTERS = Map.of(
            'ß', "ss", 'æ', "ae", 'œ', "oe", 'ø', "o", 'đ', "d", 'ð', "d", 'þ', "th", 'ł', "l", 'ı', "i", 'ς', "σ");

    private static final Pattern LATIN_OR_GREEK_ACCENTS = Pattern.compile("(?<=[\\p{IsLatin}\\p{IsGreek}])\\p{Mn}+");

    private static final Pattern DIGITS = Pattern.compile("\\d+");

    private Names() {}

    /** The text with each accent joined to its letter (NFC). Western letters and punctuation are that already. */
    public static String composed(String text) {
        for (int i = 0, length = text.length(); i < length; i++) {
            char c = text.charAt(i);
            if (c >= '\u0300' && (c < '\u2010' || c > '\u2027')) {
                return Normalizer.normalize(text, Normalizer.Form.NFC);
            }
        }
        return text;
    }

    /** Lower case, with Latin and Greek accents folded. In other scripts a mark makes another letter, and stays. */
    public static String fold(String text) {
        if (isAscii(text)) {
            return text.toLowerCase(Locale.ROOT);
        }
        String apart = Normalizer.normalize(text, Normalizer.Form.NFKD).toLowerCase(Locale.ROOT);
        String bare = Normalizer.normalize(LATIN_OR_GREEK_ACCENTS.matcher(apart).replaceAll(""), Normalizer.Form.NFC);
        var plain = new StringBuilder(bare.length());
        for (int i = 0; i < bare.length(); i++) {
            char c = bare.charAt(i);
            plain.append(PLAIN_LETTERS.getOrDefault(c, String.valueOf(c)));
        }
        return plain.toString();
    }

    /** Equal for names that differ only in case, accents, apostrophes, spacing and the shape of dashes. */
    public static String key(String name) {
        if (isPlain(name)) {
            return name.toLowerCase(Locale.ROOT);
        }
        var key = new StringBuilder();
        String folded = fold(withoutApostrophes(name));
        for (int i = 0; i < folded.length(); i++) {
            char c = folded.charAt(i);
            if (!Character.isWhitespace(c)) {
                key.append(DASHES.indexOf(c) >= 0 ? '-' : c);
            } else if (!key.isEmpty() && key.charAt(key.length() - 1) != ' ') {
                key.append(' ');
            }
        }
        return key.toString().stripTrailing();
    }

    /** The name of a field or a kind, where case and the difference between hyphen, underscore and space are nothing. */
    public static String identifier(String name) {
        return name.strip()
                .toLowerCase(Locale.ROOT)
                .replace('-', '_')
                .replace(' ', '_')
                .replace('\u00a0', '_');
    }

    /** The name as a part of an address; never empty. */
    public static String slug(String name) {
        String slug = slugOrEmpty(name);
        return slug.isEmpty() ? "entry" : slug;
    }

    public static String slugOrEmpty(String name) {
        if (name.length() < SLUG_BYTES && isPlain(name)) {
            return name.toLowerCase(Locale.ROOT).replace(' ', '-');
        }
        var slug = new StringBuilder();
        String folded = fold(withoutApostrophes(name).replace('™', ' '));
        boolean gap = false;
        int bytes = 0;
        for (int i = 0; i < folded.length() && bytes < SLUG_BYTES; i = folded.offsetByCodePoints(i, 1)) {
            int c = folded.codePointAt(i);
            if (Character.isLetterOrDigit(c) || (isMark(c) && !gap && !slug.isEmpty())) {
                slug.append(gap && !slug.isEmpty() ? "-" : "").appendCodePoint(c);
                bytes += (gap ? 1 : 0) + (c < 0x80 ? 1 : 4);
                gap = false;
            } else {
                gap = true;
            }
        }
        return slug.toString();
    }

    /** Orders names as people do: whatever their case and accents, and "Chapter 2" before "Chapter 10". */
    public static String sortKey(String name) {
        return padded(key(name));
    }

    /** The text with zeros before its numbers, so that they sort by size. */
    public static String padded(String key) {
        return key.chars().noneMatch(Character::isDigit)
                ? key
                : DIGITS.matcher(key)
                        .replaceAll(number ->
                                "0".repeat(Math.max(0, 9 - number.group().length())) + number.group());
    }

    /** A title for a file or a folder that has no other: {@code house-rules} gives "House rules". */
    public static String titleOfFile(String name) {
        return capitalise(name.replace('-', ' ').replace('_', ' '));
    }

    /** The text with a capital first letter. */
    public static String capitalise(String text) {
        if (text.isEmpty() || !Character.isLowerCase(text.charAt(0))) {
            return text;
        }
        return Character.toTitleCase(text.charAt(0)) + text.substring(1);
    }

    public static boolean hasLetter(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (Character.isLetter(text.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    public static boolean isApostrophe(int c) {
        return c == '\'' || c == '`' || (c >= 0x80 && APOSTROPHES.indexOf(c) >= 0);
    }

    public static boolean isMark(int c) {
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    private static String withoutApostrophes(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (isApostrophe(text.charAt(i))) {
                return APOSTROPHE.matcher(text).replaceAll("");
            }
        }
        return text;
    }

    /** Most names are ASCII letters and digits with single spaces or hyphens between them, and need only lower case. */
    private static boolean isPlain(String name) {
        boolean inWord = false;
        for (int i = 0; i < name.length(); i++) {
            char c = name.charAt(i);
            boolean letter = (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9');
            if (!letter && !(inWord && (c == ' ' || c == '-'))) {
                return false;
            }
            inWord = letter;
        }
        return inWord;
    }

    private static boolean isAscii(String text) {
        for (int i = 0; i < text.length(); i++) {
            if (text.charAt(i) >= 0x80) {
                return false;
            }
        }
        return true;
    }
}
