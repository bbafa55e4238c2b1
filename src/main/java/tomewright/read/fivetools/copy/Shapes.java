package tomewright.read.fivetools.copy;

import static java.util.Map.entry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.kind.dnd5e.Arithmetic;
import tomewright.model.Block;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.raw.Node;

/** Writes typed fields as the 5etools properties that hold the same, all located at one place. */
final class Shapes {
    private static final Map<String, String> PROPERTIES = Map.ofEntries(
            entry("text", "entries"),
            entry("higher_levels", "entriesHigherLevel"),
            entry("traits", "trait"),
            entry("actions", "action"),
            entry("bonus_actions", "bonus"),
            entry("reactions", "reaction"),
            entry("legendary_actions", "legendary"),
            entry("mythic_actions", "mythic"),
            entry("lair_actions", "lairActions"),
            entry("regional_effects", "regionalEffects"),
            entry("armor_class", "ac"),
            entry("hit_points", "hp"),
            entry("speed", "speed"),
            entry("saves", "save"),
            entry("skills", "skill"),
            entry("vulnerabilities", "vulnerable"),
            entry("resistances", "resist"),
            entry("immunities", "immune"),
            entry("condition_immunities", "conditionImmune"),
            entry("senses", "senses"),
            entry("languages", "languages"),
            entry("challenge", "cr"),
            entry("environments", "environment"),
            entry("size", "size"),
            entry("level", "level"),
            entry("rarity", "rarity"),
            entry("weight", "weight"));
    private static final Map<String, String> SIZES =
            Map.of("tiny", "T", "small", "S", "medium", "M", "large", "L", "huge", "H", "gargantuan", "G");
    private static final Pattern PASSIVE = Pattern.compile("(?i)passive perception (\\d+)");

    private final Position position;

    Shapes(Position position) {
        this.position = position;
    }

    Data of(Map<String, Value> fields) {
        Map<String, Data> members = new LinkedHashMap<>();
        fields.forEach((field, value) -> {
            String property = PROPERTIES.get(field);
            if (value.meaning() instanceof Stat.Abilities abilities) {
                abilities.scores().forEach((ability, score) -> members.put(Stat.word(ability), number(score.score())));
            } else if (property != null) {
                members.put(property, shape(value.meaning()));
            }
        });
        members.computeIfPresent(
                "size",
                (key, size) ->
                        list(Stream.of(text(SIZES.getOrDefault(size.text().toLowerCase(Locale.ROOT), size.text())))));
        partPassive(members);
        partHeader(members, "legendary");
        partHeader(members, "mythic");
        members.values().removeIf(value -> !value.exists());
        return Data.ofMembers(members, position);
    }

    private Data shape(Value value) {
        if (value instanceof Value.Prose prose) {
            return entries(prose.blocks());
        } else if (value instanceof Value.Scaling scaling && !scaling.text().isEmpty()) {
            return list(Stream.of(object().with("type", "entries").with("entries", entries(scaling.text()))));
        } else if (value instanceof Value.Blocks blocks) {
            return list(blocks.blocks().stream().map(this::block));
        } else if (value instanceof Value.Items items) {
            return list(items.items().stream().map(this::shape));
        } else if (value instanceof Value.Text text) {
            return text(text.text());
        } else if (value instanceof Value.Worded worded) {
            return text(worded.text());
        } else if (value instanceof Value.Choice choice) {
            return text(
                    choice.id().equalsIgnoreCase(choice.spelling())
                                    || choice.spelling().isEmpty()
                            ? choice.id()
                            : choice.spelling());
        } else if (value instanceof Value.Numeric numeric) {
            return number(numeric.value());
        }
        return value instanceof Stat stat ? stat(stat) : new Data(new Node.Nothing(position));
    }

    private Data stat(Stat stat) {
        Map<String, Data> parts = new LinkedHashMap<>();
        if (stat instanceof Stat.ArmorClass armor) {
            Data value = object().with("ac", number(armor.value()));
            return list(Stream.of(
                    armor.note() == null ? value : value.with("from", list(Stream.of(text(armor.note()))))));
        } else if (stat instanceof Stat.Challenge challenge) {
            return challenge(challenge);
        } else if (stat instanceof Stat.HitPoints points) {
            parts.put("average", number((double) points.average()));
            Optional.ofNullable(points.dice()).ifPresent(dice -> parts.put("formula", text(dice.toString())));
        } else if (stat instanceof Stat.Bonuses bonuses) {
            bonuses.bonuses().forEach((name, bonus) -> parts.put(name, text(Formula.signed(bonus))));
        } else if (stat instanceof Stat.Speed speed) {
            speed.modes().forEach((mode, distance) -> parts.put(Stat.word(mode), number(distance.feet())));
            if (speed.hover()) {
                parts.computeIfPresent(
                        "fly", (key, feet) -> object().with("number", feet).with("condition", "(hover)"));
                parts.put("canHover", text("true"));
            }
        }
        return parts.isEmpty() ? new Data(new Node.Nothing(position)) : Data.ofMembers(parts, position);
    }

    private Data challenge(Stat.Challenge challenge) {
        double value = challenge.value();
        Data rating = value > 0 && value < 1 ? text("1/" + Formula.plain(1 / value)) : number(value);
        Integer xp = challenge.xp();
        return xp == null || xp.equals(Arithmetic.xp(value))
                ? rating
                : object().with("cr", rating).with("xp", number(xp));
    }

    private static void partPassive(Map<String, Data> members) {
        Data senses = members.get("senses");
        if (senses == null) {
            return;
        }
        List<Data> others = new ArrayList<>();
        for (Data sense : senses.items()) {
            Matcher passive = PASSIVE.matcher(sense.text());
            if (passive.matches()) {
                members.put("passive", Data.ofText(passive.group(1), sense.position()));
            } else {
                others.add(sense);
            }
        }
        members.put("senses", Data.ofList(others, senses.position()));
    }

    /** A first block without a name introduces the others. */
    private void partHeader(Map<String, Data> members, String property) {
        List<Data> blocks = members.getOrDefault(property, list(Stream.of())).items();
        if (!blocks.isEmpty() && !blocks.get(0).has("name")) {
            members.put(property + "Header", blocks.get(0).get("entries"));
            members.put(property, list(blocks.stream().skip(1)));
        }
    }

    private Data block(Value.NamedBlock block) {
        Data named = block.name().isEmpty() ? object() : object().with("name", block.name());
        return named.with("entries", entries(block.text()));
    }

    private Data entries(List<Block> blocks) {
        return list(blocks.stream().map(block -> new Data(new Node.Typed(new Value.Prose(List.of(block)), position))));
    }

    private Data object() {
        return Data.ofMembers(Map.of(), position);
    }

    private Data list(Stream<Data> items) {
        return Data.ofList(items.toList(), position);
    }

    private Data number(double number) {
        return text(Formula.plain(number));
    }

    private Data text(String text) {
        return Data.ofText(text, position);
    }
}
