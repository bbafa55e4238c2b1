package tomewright.read.fivetools;

import java.util.List;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.raw.Data;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts a {@code psionic}. */
final class Psionics {
    private Psionics() {}

    static void convert(Conversion power) {
        List<EntryFields> modes = power.data().get("modes").stream()
                .flatMap(mode -> Stream.concat(Stream.of(mode), mode.get("submodes").stream()))
                .map(mode -> mode(mode, power))
                .toList();
        power.coded("category", "type", Codes.PSIONIC_TYPE)
                .lines("order")
                .text()
                .sections("focus")
                .blocks("modes", modes);
    }

    private static EntryFields mode(Data mode, Conversion power) {
        Words words = power.words();
        Data held = mode.get("concentration");
        String cost = mode.has("cost") ? words.say("psi.cost", Amounts.range(mode.get("cost"))) : "";
        String time = held.exists() ? words.say("psi.concentration", held.text("duration"), held.text("unit")) : "";
        String name = Words.noted(power.prose().plain(mode.get("name")), Words.join("; ", cost, time));
        return power.block(name, power.prose().body(mode, Depth.BOXED));
    }
}
