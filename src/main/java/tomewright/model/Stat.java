package tomewright.model;

import java.util.Arrays;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import org.jspecify.annotations.Nullable;
import tomewright.dice.DiceSum;

/** A value that books print in a set form and programs want as a structure. */
public sealed interface Stat extends Value {
    enum TimeUnit {
        REACTION(1),
        BONUS_ACTION(2),
        ACTION(3),
        ROUND(6),
        MINUTE(60),
        HOUR(3_600),
        DAY(86_400);

        private final int seconds;

        TimeUnit(int seconds) {
            this.seconds = seconds;
        }

        /** Its length; the parts of a turn get lengths that put them in order. */
        public int seconds() {
            return seconds;
        }
    }

    enum LengthUnit {
        FEET(1),
        MILES(5_280),
        METERS(10 / 3.0),
        KILOMETERS(10_000 / 3.0);

        private final double feet;

        LengthUnit(double feet) {
            this.feet = feet;
        }

        /** Its length as translated books reckon it: 5 feet are 1.5 meters. */
        public double feet() {
            return feet;
        }
    }

    record Time(double amount, TimeUnit unit, @Nullable String condition) implements Stat {}

    record Distance(double amount, LengthUnit unit) implements Stat {
        public double feet() {
            return amount * unit.feet();
        }
    }

    /** How far something reaches. An area that was written inside it becomes the entry's own. */
    record Range(
            Range.Type type,
            @Nullable Distance distance,
            @Nullable Value area) implements Stat {
        public enum Type {
            SELF,
            TOUCH,
            DISTANCE,
            SIGHT,
            UNLIMITED
        }
    }

    record Area(Distance size, String shape) implements Stat {}

    /** What casting takes. The cost is in gold pieces, and 0 if none is named. */
    record Components(
            boolean verbal,
            boolean somatic,
            boolean material,
            @Nullable String materials,
            double cost,
            boolean consumed)
            implements Stat {}

    record Duration(Duration.Type type, @Nullable Time time, boolean concentration) implements Stat {
        public enum Type {
            INSTANTANEOUS,
            TIMED,
            PERMANENT
        }
    }

    /** Ways of moving, in the order that books give them. Hovering belongs to flying. */
    record Speed(SortedMap<Mode, Distance> modes, boolean hover) implements Stat {
        public enum Mode {
            WALK,
            BURROW,
            CLIMB,
            FLY,
            SWIM
        }
    }

    record Challenge(double value, @Nullable Integer xp, int proficiency) implements Stat {}

    record ArmorClass(int value, @Nullable String note) implements Stat {}

    record HitPoints(long average, @Nullable DiceSum dice) implements Stat {}

    enum Ability {
        STR("strength"),
        DEX("dexterity"),
        CON("constitution"),
        INT("intelligence"),
        WIS("wisdom"),
        CHA("charisma");

        private final String fullName;

        Ability(String fullName) {
            this.fullName = fullName;
        }

        /** The ability with this short or full name, in any case. */
        public static Optional<Ability> named(String name) {
            return Arrays.stream(values())
                    .filter(ability -> ability.name().equalsIgnoreCase(name) || ability.fullName.equalsIgnoreCase(name))
                    .findFirst();
        }
    }

    record Score(int score, int modifier) {}

    record Abilities(SortedMap<Ability, Score> scores) implements Stat {}

    /** Bonuses to rolls, by the lower-case name of a skill or the short name of an ability. */
    record Bonuses(Map<String, Integer> bonuses) implements Stat {}

    /** The word for a unit, type, mode or ability in sources, the API and language files: {@code bonus action}. */
    static String word(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
}
