package tomewright.read.open5e;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import tomewright.model.Names;
import tomewright.model.Stat;

/** What a key such as {@code srd_chain-mail} says, for when the project lacks its row. */
final class Keys {
    private static final Set<String> SMALL_WORDS = Set.of("a", "and", "in", "of", "or", "the", "to");
    private static final List<String> ABILITIES =
            List.of("strength", "dexterity", "constitution", "intelligence", "wisdom", "charisma");

    private Keys() {}

    /** An ability as the names of fields spell it. */
    static String of(Stat.Ability ability) {
        return ABILITIES.stream()
                .filter(name -> name.startsWith(Stat.word(ability)))
                .findFirst()
                .orElseThrow();
    }

    /** The prefix that stands for a book; empty for a key that all books share. */
    static String book(String key) {
        return key.substring(0, Math.max(0, key.indexOf('_')));
    }

    static String slug(String key) {
        return key.substring(key.lastIndexOf('_') + 1);
    }

    static String name(String key) {
        return Names.capitalise(Arrays.stream(slug(key).split("-", -1))
                .map(word -> SMALL_WORDS.contains(word) ? word : Names.capitalise(word))
                .collect(Collectors.joining(" "))
                .strip());
    }
}
