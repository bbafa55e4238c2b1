package tomewright.language;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.Field;
import tomewright.kind.Kind;
import tomewright.kind.book.Numerals;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.PlainText;
import tomewright.model.Stat;
import tomewright.model.Value;

/** Kinds, fields and values in the words of one language, as plain text. */
public final class Wording {
    private static final int SUMMARY_FIELDS = 3;

    private final Strings strings;
    private final StatPrinter stats;
    private final Terms terms;
    private final @Nullable Kind owner;
    private final Sentences sentences;

    /** Every entry asks for the same few. */
    private final Memo<Kind, Wording> byKind;

    private final Memo<String, String> labels = new Memo<>(name -> findLabel(name, null));

    public Wording(Strings strings) {
        this.strings = strings;
        this.stats = new StatPrinter(strings);
        this.terms = new Terms(strings);
        this.sentences = new Sentences(strings, terms);
        this.byKind = new Memo<>(kind -> new Wording(this, kind));
        this.owner = null;
    }

    private Wording(Wording general, Kind owner) {
        this.strings = general.strings;
        this.stats = general.stats;
        this.terms = general.terms;
        this.sentences = general.sentences;
        this.byKind = general.byKind;
        this.owner = owner;
    }

    /** The wording for the fields of one kind, which may have labels of their own. */
    public Wording of(Kind kind) {
        return byKind.get(kind);
    }

    public Strings strings() {
        return strings;
    }

    public String singular(Kind kind) {
        return strings.name("kind." + kind.id() + ".one", kind.label());
    }

    public String plural(Kind kind) {
        return strings.name("kind." + kind.id() + ".other", Names.capitalise(kind.plural()));
    }

    /** The string {@code kind.KIND.field.NAME} or {@code field.NAME}, or else what the definition says. */
    public String label(Field field) {
        return field.label() == null ? labels.get(field.name()) : findLabel(field.name(), field.label());
    }

    private String findLabel(String field, @Nullable String defined) {
        String general = "field." + field;
        String key = Optional.ofNullable(owner)
                .map(kind -> "kind." + kind.id() + "." + general)
                .filter(particular -> strings.prefers(particular, general))
                .orElse(general);
        return defined == null
                ? strings.find(key).orElseGet(() -> stats.titleCase(field.replace('_', ' ')))
                : strings.name(key, defined);
    }

    /** The short name of an ability, or the name of a skill. */
    public String bonusName(String name) {
        return stats.bonusName(name);
    }

    /** The value in full, as a book prints it. */
    public String text(Field field, Value value) {
        if (value instanceof Stat stat) {
            return stats.print(stat);
        } else if (value instanceof Value.Text text) {
            return terms.recognised(field, text.text());
        } else if (value instanceof Value.Worded worded) {
            return terms.recognised(field, worded.text());
        } else if (value instanceof Value.Numeric number) {
            return number(field, number.value());
        } else if (value instanceof Value.Flag flag) {
            return strings.get(flag.value() ? "flag.yes" : "flag.no");
        } else if (value instanceof Value.Choice choice) {
            return terms.choice(field, choice);
        } else if (value instanceof Value.Formula formula) {
            return formula.text();
        } else if (value instanceof Value.Reference reference) {
            return reference.name();
        } else if (value instanceof Value.Picture picture) {
            return picture.image().description();
        } else if (value instanceof Value.Items list) {
            List<String> items = list.items().stream()
                    .map(item -> text(field.single(), item))
                    .toList();
            return String.join(separator(items), items);
        } else if (value instanceof Value.Parts parts) {
            return join(
                    parts.parts(),
                    partSeparator(field),
                    (key, part) -> partPrefix(field, key) + text(field.part(key), part));
        } else if (value instanceof Value.Ranks ranks) {
            return join(
                    ranks.ranks(),
                    strings.comma(),
                    (name, rank) -> strings.pair(rankName(field, name), strings.number((double) rank)));
        } else if (value instanceof Value.Blocks blocks) {
            return blocks.blocks().stream()
                    .map(block -> (block.name().isEmpty()
                                    ? ""
                                    : strings.format("entry.block", Map.of("name", block.name())) + " ")
                            + PlainText.of(block.text()))
                    .collect(Collectors.joining("\n"));
        } else if (value instanceof Value.Columns table) {
            return table.columns().stream().map(this::column).collect(Collectors.joining("\n"));
        } else if (value instanceof Value.Slots slots) {
            return slots.rows().values().stream()
                    .map(this::numbers)
                    .collect(Collectors.joining(strings.get("punctuation.semicolon")));
        }
        return PlainText.of(value instanceof Value.Scaling scaling ? scaling.text() : ((Value.Prose) value).blocks());
    }

    /** When a block is gained: "Level 3", or "Levels 4, 8, 12". Empty if it does not say. */
    public String levels(Value.NamedBlock block) {
        return block.levels().isEmpty()
                ? ""
                : Strings.fill(strings.count("levels.gained", block.levels().size()), name -> numbers(block.levels()));
    }

    private String numbers(List<Integer> numbers) {
        return numbers.stream()
                .map(number -> strings.number((double) number))
                .collect(Collectors.joining(strings.comma()));
    }

    private String column(Value.Column column) {
        return column.cells().steps().values().stream()
                .filter(cell -> !cell.isEmpty())
                .map(PlainText::of)
                .distinct()
                .collect(Collectors.joining(
                        strings.comma(),
                        (column.group() + " " + column.name()).strip() + strings.get("punctuation.colon"),
                        ""));
    }

    /** What stands between the parts of a map: the string {@code parts.FIELD}, if they read as one phrase. */
    public String partSeparator(Field field) {
        return strings.find("parts." + field.name()).orElseGet(() -> strings.get("punctuation.semicolon"));
    }

    /** What stands before a part of a map: its label, unless the parts read as one phrase and this is a known one. */
    public String partPrefix(Field field, String key) {
        return field.parts().containsKey(key)
                        && strings.find("parts." + field.name()).isPresent()
                ? ""
                : label(field.part(key)) + strings.get("punctuation.colon");
    }

    /** What stands between the items of a list: semicolons if the items have commas of their own. */
    public String separator(List<String> items) {
        return items.stream().anyMatch(item -> item.contains(strings.comma()))
                ? strings.get("punctuation.semicolon")
                : strings.comma();
    }

    /** The value for a table's cell or a filter's name: without its remarks, and with a capital. */
    public String brief(Field field, Value value) {
        Value meaning = value.meaning();
        if (meaning instanceof Stat.Challenge challenge) {
            return Numerals.fraction(challenge.value());
        } else if (meaning instanceof Stat.ArmorClass armor) {
            return strings.number(armor.value());
        } else if (meaning instanceof Stat.HitPoints points) {
            return strings.number((double) points.average());
        } else if (value instanceof Stat.Time time) {
            return stats.print(new Stat.Time(time.amount(), time.unit(), null));
        } else if (value instanceof Value.Items list) {
            return list.items().stream()
                    .map(item -> brief(field.single(), item))
                    .collect(Collectors.joining(strings.comma()));
        }
        return Names.capitalise(text(field, value));
    }

    /** The value where it stands alone, as a group's title does: "Level 3", not "3". */
    public String title(Field field, Value value) {
        String brief = brief(field, value);
        boolean bareNumber = !brief.isEmpty() && !Names.hasLetter(brief);
        return bareNumber ? strings.format("list.numbered", Map.of("field", label(field), "value", brief)) : brief;
    }

    /** A few words that place an entry in a list of search results: "CR 1/4 humanoid". */
    public String summary(Kind kind, Entry entry) {
        return sentences
                .of("summary", kind, entry, this)
                .orElseGet(() -> kind.fieldsThatAre(Field.Trait.COLUMN).stream()
                        .flatMap(field -> Stream.ofNullable(entry.fields().get(field.name()))
                                .map(value -> of(kind).title(field, value)))
                        .limit(SUMMARY_FIELDS)
                        .collect(Collectors.joining(strings.comma())));
    }

    /** The line under an entry's name: "Small humanoid, neutral evil". Empty if the language files give none. */
    public String subtitle(Kind kind, Entry entry) {
        return sentences.of("subtitle", kind, entry, this).orElse("");
    }

    /** Whether the subtitle shows a field's value, so that the entry need not list it again. */
    public boolean isInSubtitle(Kind kind, Field field) {
        return sentences.inSubtitle(kind).contains(field.name());
    }

    private String rankName(Field field, String name) {
        return terms.find(field, name).orElseGet(() -> stats.titleCase(name));
    }

    private String number(Field field, double number) {
        if (field.is(Field.Trait.SIGNED)) {
            return strings.signed(number);
        }
        for (var word : field.rules().words().entrySet()) {
            if (word.getValue() == number) {
                return terms.find(field, word.getKey()).orElse(word.getKey());
            }
        }
        return strings.find("measure." + field.name())
                        .or(() -> strings.find("measure." + field.name() + ".other"))
                        .isPresent()
                ? strings.count("measure." + field.name(), number)
                : strings.number(number);
    }

    private static <V> String join(Map<String, V> map, String separator, BiFunction<String, V, String> wording) {
        return map.entrySet().stream()
                .map(pair -> wording.apply(pair.getKey(), pair.getValue()))
                .collect(Collectors.joining(separator));
    }

    /** A block's name with a full stop, to run into its text. */
    public String blockTitle(String name) {
        boolean ended = name.isEmpty() || ".!?:…。".indexOf(name.charAt(name.length() - 1)) >= 0;
        return ended ? name : strings.format("entry.block", Map.of("name", name));
    }

    /** What a table of entries shows for one of them in a column. */
    public String cell(Field field, Entry entry) {
        if (field.name().equals("source")) {
            return entry.source() == null ? "" : entry.source().shortName();
        }
        Value value = entry.fields().get(field.name());
        return value == null || Value.Flag.isOff(value) ? "" : brief(field, value);
    }
}
