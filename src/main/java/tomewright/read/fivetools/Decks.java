package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Prose;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** Converts a {@code deck} and a {@code card}. */
final class Decks {
    private Decks() {}

    static void convert(Conversion deck) {
        deck.text()
                .blocks(
                        "spreads",
                        deck.data().get("spreads").stream()
                                .map(spread -> spread(spread, deck))
                                .toList());
        deck.references(
                "cards",
                "cards",
                "card",
                cards -> cards.stream()
                        .map(card -> Uid.of(card.get("uid").or(card)))
                        .filter(card -> !isListed(card, deck))
                        .map(Decks::withoutDeck));
    }

    static void convertCard(Conversion card) {
        card.reference("deck", "deck", "set", "source")
                .lines("suit", "value")
                .line("value", "valueName")
                .text();
    }

    /** A card that names its deck is listed on that deck's page already. */
    private static boolean isListed(Uid card, Conversion deck) {
        return deck.library()
                .index()
                .named("card", card.get(0))
                .anyMatch(own -> own.says("set", deck.data().text("name")));
    }

    private static Data withoutDeck(Uid card) {
        return Data.ofText(card.get(0) + "|" + card.get(2), card.position());
    }

    private static EntryFields spread(Data spread, Conversion deck) {
        List<Block> text = new ArrayList<>(deck.prose().body(spread, Depth.BOXED));
        for (Data position : spread.get("positions").items()) {
            text.addAll(deck.prose().blocks(position, Depth.BOXED));
            text.addAll(outcomes(position, deck));
        }
        text.addAll(outcomes(spread, deck));
        return deck.block(deck.prose().plain(spread.get("name")), text);
    }

    /** What each card means when it is drawn. */
    private static List<Block> outcomes(Data owner, Conversion deck) {
        List<Block> text = new ArrayList<>();
        owner.get("outcomes").members().forEach((card, meaning) -> {
            String name = Words.titleCase(card.replaceFirst("\\|.*", ""));
            text.addAll(Prose.runIn(Inline.text(name), true, deck.prose().body(meaning, Depth.BOXED)));
        });
        return text;
    }
}
