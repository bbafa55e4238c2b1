package tomewright.raw;

import static java.util.Objects.requireNonNullElse;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.model.Names;
import tomewright.problem.Excerpt;
import tomewright.problem.Fault;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;

/** The one place where bytes become text: any usual encoding and line end in, clean text out. */
public final class TextFiles {
    private static final Charset WINDOWS_1252 = Charset.forName("windows-1252");
    private static final String SAVE_AS_UTF_8 = "Save the file with the encoding UTF-8.";

    /**
     * Western text hardly has more accented letters and signs in a row; other alphabets have little else. Some pairs of
     * their bytes also pass for UTF-8, which leaves a rare letter next to a sign.
     */
    private static final Pattern OTHER_ALPHABET =
            Pattern.compile("[À-ÿ]{4}|([¢-ÿ&&[^«»]])(?!\\1)[¢-ÿ&&[^«»]]{3}|[¢-¾&&[^«»]][\\u0200-\\u07ff]|\\ufffd");

    private static final Pattern LINE_END = Pattern.compile("\\r\\n?|\\n");

    private TextFiles() {}

    /** Reads a file that the project knows under a path. Rejects one that is unreadable or too large. */
    public static Excerpt read(Path file, String path, Problems problems) {
        try (SeekableByteChannel channel = Files.newByteChannel(file)) {
            long size = channel.size();
            if (size > Limits.FILE_MEGABYTES * 1024L * 1024L) {
                throw new Rejection(
                        Position.of(path),
                        "this file is larger than the limit of " + Limits.FILE_MEGABYTES + " MB",
                        "Split it into several files.");
            }
            var bytes = new byte[(int) size];
            int read = Channels.newInputStream(channel).readNBytes(bytes, 0, bytes.length);
            return decode(read == size ? bytes : Arrays.copyOf(bytes, read), path, problems);
        } catch (IOException e) {
            throw new Rejection(Position.of(path), "this file cannot be read: " + Fault.reason(e), null);
        }
    }

    public static Excerpt decode(byte[] bytes, String path, Problems problems) {
        Charset marked = wideEncoding(bytes);
        String text = new String(bytes, marked == null ? StandardCharsets.UTF_8 : marked);
        boolean legacy = marked == null && text.indexOf('\ufffd') >= 0 && !isUtf8(bytes);
        Excerpt file = Excerpt.ofFile(path, tidy(legacy ? mixed(bytes) : text));
        int zero = file.text().indexOf('\0');
        if (zero >= 0) {
            throw new Rejection(file.at(zero), "this file is not text", SAVE_AS_UTF_8);
        }
        Matcher doubtful = OTHER_ALPHABET.matcher(file.text());
        if (legacy && doubtful.find()) {
            problems.error(
                    file.at(doubtful.start()),
                    "this file's encoding is neither Unicode nor Windows-1252",
                    SAVE_AS_UTF_8);
        }
        return file;
    }

    /** Text as bytes in the manner of a file's old ones: with its line ends, its byte-order mark and its encoding. */
    public static byte[] encodeLike(byte[] old, String text) {
        Charset encoding = requireNonNullElse(wideEncoding(old), StandardCharsets.UTF_8);
        String before = new String(old, encoding);
        if (encoding.equals(StandardCharsets.UTF_8)
                && before.chars().noneMatch(c -> c >= 0x80 && c != 0xfffd)
                && !isUtf8(old)
                && WINDOWS_1252.newEncoder().canEncode(text)) {
            encoding = WINDOWS_1252;
        }
        Matcher firstEnd = LINE_END.matcher(before);
        String lines = LINE_END.matcher(text).replaceAll(firstEnd.find() ? firstEnd.group() : "\n");
        return ((before.startsWith("\ufeff") ? "\ufeff" : "") + lines).getBytes(encoding);
    }

    /** UTF-16 or UTF-32, told by a byte-order mark or by the zeros in a first Latin letter. */
    private static @Nullable Charset wideEncoding(byte[] bytes) {
        if (bytes.length < 2) {
            return null;
        }
        boolean fourBytes = bytes.length >= 4 && bytes.length % 4 == 0;
        if ((bytes[0] == (byte) 0xff && bytes[1] == (byte) 0xfe) || (bytes[0] != 0 && bytes[1] == 0)) {
            return fourBytes && bytes[2] == 0 && bytes[3] == 0
                    ? Charset.forName("UTF-32LE")
                    : StandardCharsets.UTF_16LE;
        }
        if ((bytes[0] == (byte) 0xfe && bytes[1] == (byte) 0xff) || bytes[0] == 0) {
            return fourBytes && bytes[1] == 0 ? Charset.forName("UTF-32BE") : StandardCharsets.UTF_16BE;
        }
        return null;
    }

    private static boolean isUtf8(byte[] bytes) {
        return !StandardCharsets.UTF_8
                .newDecoder()
                .decode(ByteBuffer.wrap(bytes), CharBuffer.allocate(bytes.length), true)
                .isError();
    }

    /** UTF-8 where the bytes are that, and Windows-1252 elsewhere: pasting gives files with both. */
    private static String mixed(byte[] bytes) {
        CharsetDecoder utf8 = StandardCharsets.UTF_8.newDecoder();
        ByteBuffer in = ByteBuffer.wrap(bytes);
        CharBuffer out = CharBuffer.allocate(bytes.length);
        while (utf8.decode(in, out, true).isError()) {
            out.put(new String(new byte[] {in.get()}, WINDOWS_1252));
        }
        return out.flip().toString();
    }

    private static String tidy(String text) {
        String lines = text.replace("\ufeff", "")
                .replace("\r\r\n", "\n")
                .replace("\r\n", "\n")
                .replace('\r', '\n');
        String whole = lines.endsWith("\u001a") ? lines.substring(0, lines.length() - 1) : lines;
        return Names.composed(whole);
    }
}
