package tomewright.output;

import java.util.HexFormat;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;
import java.util.zip.Checksum;

/** Short names for contents. They guard against accident, not against forgery. */
public final class Digests {
    private static final int DIGITS = 12;

    private Digests() {}

    /** Twelve hexadecimal digits that change when the content does: two checksums that the processor computes itself. */
    public static String of(byte[] content) {
        return HexFormat.of()
                .toHexDigits(sum(new CRC32(), content) << Integer.SIZE | sum(new CRC32C(), content), DIGITS);
    }

    private static long sum(Checksum checksum, byte[] content) {
        checksum.update(content);
        return checksum.getValue();
    }
}
