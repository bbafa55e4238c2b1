package tomewright.read;

import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;

/** Random texts made of the marks that a parser cares about, which random characters would hardly ever form. */
public final class Scraps {
    private Scraps() {}

    public static Arbitrary<String> of(int most, String... scraps) {
        return Arbitraries.of(scraps).list().ofMaxSize(most).map(parts -> String.join("", parts));
    }
}
