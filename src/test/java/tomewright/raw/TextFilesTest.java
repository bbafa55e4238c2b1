package tomewright.raw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tomewright.problem.Problems;

class TextFilesTest {
    private final Problems problems = new Problems();

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE", "windows-1252"})
    void findsTheEncoding(String encoding) {
        assertThat(decode("A naïve “mate”".getBytes(Charset.forName(encoding)))).isEqualTo("A naïve “mate”");
        assertThat(problems.toList()).isEmpty();
    }

    @Test
    void tidiesMarksLineEndsAndAccents() {
        assertThat(decode("\ufeffa\r\nb\re\u0301\n".getBytes(StandardCharsets.UTF_8)))
                .isEqualTo("a\nb\né\n");
    }

    @ParameterizedTest
    @CsvSource({"GBK, 火把草木", "EUC-KR, 불꽃 화살과 검", "GBK, 龙卷风"})
    void doesNotGuessAShortAsianName(String encoding, String name) {
        decode(("name: " + name).getBytes(Charset.forName(encoding)));

        assertThat(problems.hasErrors()).isTrue();
    }

    @Test
    void doesNotGuessAnotherAlphabet() {
        decode("Парус".getBytes(Charset.forName("windows-1251")));

        assertThat(problems.hasErrors()).isTrue();
    }

    @Test
    void refusesWhatIsNoText() {
        assertThatThrownBy(() -> decode(new byte[] {'P', 'K', 3, 0, 0})).hasMessage("this file is not text");
    }

    @Test
    void refusesAFileOverTheLimit(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.md");
        try (var sparse = new RandomAccessFile(file.toFile(), "rw")) {
            sparse.setLength(64L * 1024 * 1024 + 1);
        }

        assertThatThrownBy(() -> TextFiles.read(file, "a.md", problems)).hasMessageContaining("limit of 64 MB");
    }

    private String decode(byte[] bytes) {
        return TextFiles.decode(bytes, "a.md", problems).text();
    }
}
