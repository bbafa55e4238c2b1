package tomewright.export.foundry;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.kind.book.Numerals;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.output.JsonBytes;

/** An item as a weapon, equipment, a consumable, a tool or loot. */
final class Items {
    private static final Pattern PRICE = Pattern.compile("(?i)(\\d[\\d.,]{0,12}) ?([cspeg]p)");
    private static final Pattern RANGES = Pattern.compile("(\\d{1,5})/(\\d{1,5}).*");

    private Items() {}

    static Document convert(Conversion item) {
        String[] category = item.code("category", Choices.CATEGORIES).split(" ", -1);
        String type = category[0].isEmpty() ? "loot" : category[0];
        String base = String.join(" ", item.words("base")).toLowerCase(Locale.ROOT);
        String rarity = item.code("rarity", Choices.RARITIES);
        List<String> properties = new ArrayList<>(rarity.isEmpty() ? List.of() : List.of("mgc"));
        Document document = item.document(type)
                .with("system.type.value", category.length > 1 ? category[1] : "")
                .with("system.rarity", rarity)
                .with("system.attunement", item.flag("attunement") ? "required" : "")
                .with(
                        "system.weight.value",
                        item.take("weight", Value.Numeric.class)
                                .map(weight -> JsonBytes.number(weight.value()))
                                .orElse(null));
        Matcher price = PRICE.matcher(String.join("", item.words("cost")));
        if (price.matches()) {
            document.with(
                            "system.price.value",
                            JsonBytes.number(Numerals.parse(price.group(1)).orElse(0)))
                    .with("system.price.denomination", price.group(2).toLowerCase(Locale.ROOT));
        } else {
            item.release("cost");
        }
        if (type.equals("weapon")) {
            weapon(item, base, document, properties);
        } else if (type.equals("equipment")) {
            armor(item, base, document, properties);
        }
        return document.with("system.properties", properties).with("system.description.value", item.description());
    }

    private static void weapon(Conversion item, String base, Document document, List<String> properties) {
        List<String> named = item.words("properties").stream()
                .map(name -> name.toLowerCase(Locale.ROOT))
                .toList();
        named.stream()
                .map(name -> Choices.PROPERTIES.get(name.replaceFirst(" \\(.*", "")))
                .filter(Objects::nonNull)
                .forEach(properties::add);
        if (!Choices.PROPERTIES.keySet().containsAll(named)) {
            item.release("properties");
        }
        Map<String, Value> damage =
                item.take("damage", Value.Parts.class).map(Value.Parts::parts).orElse(Map.of());
        String type = damage.get("type") instanceof Value.Choice choice ? choice.id() : "";
        Optional<Document> dice = damage.get("base") instanceof Value.Formula formula
                ? Activities.part(formula.text(), type)
                : Optional.empty();
        if (dice.isEmpty()) {
            item.release("damage");
        }
        boolean ranged = base.contains("ranged") || properties.contains("amm");
        document.with("system.type.value", (base.contains("martial") ? "martial" : "simple") + (ranged ? "R" : "M"))
                .with("system.damage.base", dice.orElse(null))
                .with(
                        "system.damage.versatile",
                        item.take("versatile", Value.Formula.class)
                                .flatMap(formula -> Activities.part(formula.text(), type))
                                .orElse(null))
                .with("system.mastery", item.code("mastery", Choices.MASTERIES))
                .with("system.activities", new Activities(item.entry().url(), "", "action").ofWeapon());
        Matcher ranges =
                RANGES.matcher(item.entry().fields().get("range") instanceof Value.Worded worded ? worded.text() : "");
        if (ranges.matches()) {
            document.with("system.range.value", Integer.parseInt(ranges.group(1)))
                    .with("system.range.long", Integer.parseInt(ranges.group(2)))
                    .with("system.range.units", "ft");
        }
    }

    /** How heavy armor is shows in what it lets Dexterity add. */
    private static void armor(Conversion item, String base, Document document, List<String> properties) {
        Value given = item.entry().fields().get("armor_class");
        String words = (given instanceof Value.Worded worded
                        ? worded.text()
                        : given instanceof Stat.ArmorClass armor ? requireNonNullElse(armor.note(), "") : "")
                .toLowerCase(Locale.ROOT);
        boolean shield = item.entry().fields().get("category") instanceof Value.Choice category
                && category.id().equals("shield");
        Optional<Integer> rating = item.take("armor_class", Stat.ArmorClass.class)
                .map(Stat.ArmorClass::value)
                .or(() -> Numerals.parseWhole(words).stream().boxed().findAny());
        String weight = Stream.of("light", "medium", "heavy")
                .filter(base::contains)
                .findFirst()
                .orElse(words.contains("max") ? "medium" : words.contains("dex") ? "light" : "heavy");
        rating.ifPresent(value -> document.with("system.armor.value", value)
                .with("system.type.value", shield ? "shield" : weight)
                .with("system.armor.dex", !shield && weight.equals("medium") ? 2 : null));
        document.with(
                "system.strength",
                item.take("strength", Value.Numeric.class)
                        .map(least -> (int) least.value())
                        .orElse(null));
        if (item.flag("stealth_disadvantage")) {
            properties.add("stealthDisadvantage");
        }
    }
}
