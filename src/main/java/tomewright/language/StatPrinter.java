package tomewright.language;

import java.util.Arrays;
import java.util.Map;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import tomewright.kind.book.Numerals;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Value;

/** Prints structured values as a book in the reader's language would. */
final class StatPrinter {
    private final Strings strings;
    private final Memo<String, String> bonusNames = new Memo<>(this::findBonusName);
    private final Memo<String, String> titles = new Memo<>(StatPrinter::capitalised);

    StatPrinter(Strings strings) {
        this.strings = strings;
    }

    String print(Stat stat) {
        if (stat instanceof Stat.Time time) {
            return time(time);
        } else if (stat instanceof Stat.Distance distance) {
            return strings.count("unit." + Stat.word(distance.unit()), distance.amount());
        } else if (stat instanceof Stat.Range range) {
            return range(range);
        } else if (stat instanceof Stat.Area area) {
            return area(area);
        } else if (stat instanceof Stat.Components components) {
            return components(components);
        } else if (stat instanceof Stat.Duration duration) {
            return duration(duration);
        } else if (stat instanceof Stat.Speed speed) {
            return speed(speed);
        } else if (stat instanceof Stat.Challenge challenge) {
            String rating = Numerals.fraction(challenge.value());
            return challenge.xp() == null ? rating : strings.noted(rating, strings.count("unit.xp", challenge.xp()));
        } else if (stat instanceof Stat.ArmorClass armor) {
            return strings.noted(strings.number(armor.value()), armor.note());
        } else if (stat instanceof Stat.HitPoints points) {
            return strings.noted(
                    strings.number((double) points.average()),
                    points.dice() == null ? null : points.dice().toString());
        } else if (stat instanceof Stat.Abilities abilities) {
            return abilities.scores().entrySet().stream()
                    .map(score -> strings.pair(bonusName(Stat.word(score.getKey())), score(score.getValue())))
                    .collect(Collectors.joining(strings.comma()));
        }
        return ((Stat.Bonuses) stat)
                .bonuses().entrySet().stream()
                        .map(bonus -> strings.pair(bonusName(bonus.getKey()), strings.signed(bonus.getValue())))
                        .collect(Collectors.joining(strings.comma()));
    }

    String bonusName(String name) {
        return bonusNames.get(name);
    }

    private String findBonusName(String name) {
        return strings.find("ability." + name)
                .or(() -> strings.find("skill." + name))
                .orElseGet(() -> titleCase(name));
    }

    String titleCase(String name) {
        return titles.get(name);
    }

    private static String capitalised(String words) {
        return Arrays.stream(words.split(" ", -1)).map(Names::capitalise).collect(Collectors.joining(" "));
    }

    private String score(Stat.Score score) {
        return strings.noted(strings.number(score.score()), strings.signed(score.modifier()));
    }

    private String time(Stat.Time time) {
        String span = strings.count("unit." + Stat.word(time.unit()), time.amount());
        return time.condition() == null ? span : span + strings.comma() + time.condition();
    }

    private String range(Stat.Range range) {
        String reach =
                range.distance() == null ? strings.get("range." + Stat.word(range.type())) : print(range.distance());
        if (range.area() instanceof Stat area) {
            return strings.noted(reach, print(area));
        }
        return strings.noted(reach, range.area() instanceof Value.Worded worded ? worded.text() : null);
    }

    private String area(Stat.Area area) {
        String size = strings.count(
                "size." + Stat.word(area.size().unit()), area.size().amount());
        return strings.format("area." + area.shape(), Map.of("size", size));
    }

    private String components(Stat.Components components) {
        var letters = new StringJoiner(strings.comma());
        if (components.verbal()) {
            letters.add(strings.get("component.verbal"));
        }
        if (components.somatic()) {
            letters.add(strings.get("component.somatic"));
        }
        if (components.material()) {
            letters.add(strings.noted(strings.get("component.material"), components.materials()));
        }
        return letters.toString();
    }

    private String duration(Stat.Duration duration) {
        if (duration.time() == null) {
            return strings.get("duration." + Stat.word(duration.type()));
        }
        String span = time(duration.time());
        return duration.concentration() ? strings.format("duration.concentration", Map.of("time", span)) : span;
    }

    private String speed(Stat.Speed speed) {
        var parts = new StringJoiner(strings.comma());
        speed.modes().forEach((mode, distance) -> {
            String length = strings.count("short." + Stat.word(distance.unit()), distance.amount());
            String part = strings.format("speed." + Stat.word(mode), Map.of("distance", length));
            parts.add(strings.noted(
                    part, speed.hover() && mode == Stat.Speed.Mode.FLY ? strings.get("speed.hover") : null));
        });
        return parts.toString();
    }
}
