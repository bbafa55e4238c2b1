package tomewright.export.foundry;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.SortedMap;
import java.util.zip.CRC32C;
import tomewright.output.JsonBytes;

/**
 * A LevelDB database whose records are all still in its log, which LevelDB turns into tables when it first opens it.
 * That is little enough to write here: the Java port is no longer kept, and needs Guava and {@code Unsafe}.
 */
final class LevelDb {
    private static final int BLOCK = 32_768;
    private static final int HEADER = 7;
    private static final int CRC_MASK = 0xa282ead8;
    private static final int LOG_NUMBER = 3;
    private static final String MANIFEST = "MANIFEST-000002";

    private static final byte WHOLE = 1;
    private static final byte FIRST = 2;
    private static final byte MIDDLE = 3;
    private static final byte LAST = 4;

    private LevelDb() {}

    /** The database's files, by name. */
    static Map<String, byte[]> files(SortedMap<String, Document> records) {
        var log = new ByteArrayOutputStream();
        long sequence = 0;
        for (var record : records.entrySet()) {
            var batch = new ByteArrayOutputStream();
            // One change, which is a put.
            batch.writeBytes(
                    littleEndian(13).putLong(++sequence).putInt(1).put((byte) 1).array());
            sized(record.getKey().getBytes(StandardCharsets.UTF_8), batch);
            sized(JsonBytes.of(record.getValue()), batch);
            append(batch.toByteArray(), log);
        }
        var manifest = new ByteArrayOutputStream();
        append(emptyVersion(), manifest);
        return Map.of(
                "CURRENT",
                (MANIFEST + "\n").getBytes(StandardCharsets.US_ASCII),
                MANIFEST,
                manifest.toByteArray(),
                "00000" + LOG_NUMBER + ".log",
                log.toByteArray());
    }

    /** Tags and values: the order of keys, the log's number, the next file's number, and the last sequence number. */
    private static byte[] emptyVersion() {
        var version = new ByteArrayOutputStream();
        version.write(1);
        sized("leveldb.BytewiseComparator".getBytes(StandardCharsets.US_ASCII), version);
        version.writeBytes(new byte[] {2, LOG_NUMBER, 3, LOG_NUMBER + 1, 4, 0});
        return version.toByteArray();
    }

    /** A record that does not fit its block goes on in the next, as fragments. */
    private static void append(byte[] record, ByteArrayOutputStream log) {
        int from = 0;
        for (boolean first = true; first || from < record.length; first = false) {
            int room = BLOCK - log.size() % BLOCK;
            log.writeBytes(new byte[room < HEADER ? room : 0]);
            int length = Math.min(record.length - from, (room < HEADER ? BLOCK : room) - HEADER);
            boolean last = from + length == record.length;
            byte type = first ? (last ? WHOLE : FIRST) : (last ? LAST : MIDDLE);
            var checksum = new CRC32C();
            checksum.update(type);
            checksum.update(record, from, length);
            int masked = Integer.rotateRight((int) checksum.getValue(), 15) + CRC_MASK;
            log.writeBytes(littleEndian(HEADER)
                    .putInt(masked)
                    .putShort((short) length)
                    .put(type)
                    .array());
            log.write(record, from, length);
            from += length;
        }
    }

    private static void sized(byte[] bytes, ByteArrayOutputStream into) {
        int rest = bytes.length;
        for (; rest >= 0x80; rest >>>= 7) {
            into.write(rest | 0x80);
        }
        into.write(rest);
        into.writeBytes(bytes);
    }

    private static ByteBuffer littleEndian(int size) {
        return ByteBuffer.allocate(size).order(ByteOrder.LITTLE_ENDIAN);
    }
}
