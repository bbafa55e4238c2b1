package tomewright.export.fivetools;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Value;

/** What a class starts with. Its primary ability and skills have a place only if they are in a book's usual words. */
final class Training {
    private static final List<String> COUNTS = List.of("one", "two", "three", "four", "five", "1", "2", "3", "4", "5");
    private static final Pattern CHOICE =
            Pattern.compile("choose (?:any )?(\\w+)(?: skills?)?(?:(?::| from) (.+?))?\\.?");
    private static final Pattern BETWEEN = Pattern.compile(",? (?:and|or) |, ");

    private Training() {}

    static void add(Entity owner) {
        var training = new Json();
        for (String field : List.of("armor", "weapons", "tools")) {
            owner.take(field, Value.class, words -> List.of(owner.wordsOf(field, words)))
                    .ifPresent(words -> training.put(field, words));
        }
        owner.take("skills", Value.Text.class, Training::skills)
                .ifPresent(skills -> training.put("skills", List.of(skills)));
        owner.take("primaryAbility", "primary_ability", Value.Text.class, Training::abilities)
                .json()
                .put("startingProficiencies", training);
    }

    /** "Choose two from Arcana, History and Insight", or "Choose any three". */
    private static @Nullable Json skills(Value.Text words) {
        Matcher choice = CHOICE.matcher(Names.key(words.text()));
        if (!choice.matches() || !COUNTS.contains(choice.group(1))) {
            return null;
        }
        int count = COUNTS.indexOf(choice.group(1)) % (COUNTS.size() / 2) + 1;
        if (choice.group(2) == null) {
            return Json.of("any", count);
        }
        List<String> from = BETWEEN.splitAsStream(choice.group(2)).distinct().toList();
        return StatLines.SKILLS.containsAll(from)
                ? Json.of("choose", Json.of("from", from).put("count", count))
                : null;
    }

    /** An object for each alternative of "Strength or Dexterity and Wisdom". */
    private static @Nullable List<Json> abilities(Value.Text words) {
        List<Json> alternatives = Stream.of(words.text().split(" or ", -1))
                .map(Training::together)
                .toList();
        return alternatives.contains(new Json()) ? null : alternatives;
    }

    /** Empty unless every word names an ability. */
    private static Json together(String words) {
        var all = new Json();
        for (String word : words.split(" and ", -1)) {
            Optional<Stat.Ability> ability = Stat.Ability.named(word);
            if (ability.isEmpty()) {
                return new Json();
            }
            all.put(Stat.word(ability.get()), true);
        }
        return all;
    }
}
