package tomewright.export.fivetools;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import tomewright.fivetools.Codes;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.output.JsonBytes;

/** Converts an item. */
final class Items {
    static final Set<String> RARITIES = Set.of("common", "uncommon", "rare", "very rare", "legendary", "artifact");

    /** The categories that are flags, whatever the item's type. */
    private static final Map<String, String> FLAGS =
            Map.of("wondrous item", "wondrous", "staff", "staff", "poison", "poison");

    /** The categories whose codes say more than the category does. */
    private static final Set<String> DIVIDED = Set.of("weapon", "armor", "vehicle");

    private static final Pattern WEAPON = Pattern.compile("(?:(simple|martial) )?(.*)");
    private static final Pattern PRICE = Pattern.compile("(\\d{1,9}|\\d{1,3}(?:,\\d{3}){1,2}) ?(cp|sp|ep|gp|pp)");
    private static final Map<String, Integer> COPPER = Map.of("cp", 1, "sp", 10, "ep", 50, "gp", 100, "pp", 1_000);
    private static final Pattern REACH = Pattern.compile("(\\d+(?:/\\d+)?)(?: ft\\.| feet)?");

    private final Entity item;

    private Items(Entity item) {
        this.item = item;
    }

    static void convert(Entity item) {
        new Items(item).convert();
    }

    private void convert() {
        item.aliases()
                .take("type", "category", Value.Choice.class, this::type)
                .among("rarity", "rarity", RARITIES)
                .among("rarity", "rarity", Set.of("varies", "unknown (magic)"))
                .require("rarity", "none")
                .flag("reqAttune", "attunement")
                .words("reqAttune", "attunement")
                .take("value", "cost", Value.Text.class, Items::copper)
                .take("weight", "weight", Value.Numeric.class, pounds -> JsonBytes.number(pounds.value()))
                .take("dmg1", "damage", Value.Parts.class, this::damage)
                .take("dmg2", "versatile", Value.Formula.class, dice -> Escapes.text(dice.text()))
                .take("range", "range", Value.class, range -> feet(item.wordsOf("range", range)))
                .each(
                        "property",
                        "properties",
                        property ->
                                Codes.ITEM_PROPERTY.code(Entity.id(property)).orElse(null))
                .take(
                        "ac",
                        "armor_class",
                        Stat.ArmorClass.class,
                        armor -> isPlainArmor() && armor.note() == null ? armor.value() : null)
                .words("acSpecial", "armor_class")
                .words("strength", "strength")
                .flag("stealth", "stealth_disadvantage")
                .words("charges", "charges")
                .each("attachedSpells", "spells", this::spell)
                .fluff()
                .text();
    }

    /** Empty if a flag stands for the category. */
    private String type(Value.Choice category) {
        if (FLAGS.containsKey(category.id())) {
            item.json().put(FLAGS.get(category.id()), true);
            return "";
        }
        return item.take("base", Value.Text.class, base -> subtype(category.id(), Names.key(base.text())))
                .or(() -> Codes.ITEM_CATEGORY.code(category.id()).filter(any -> !DIVIDED.contains(category.id())))
                .orElseGet(() ->
                        item.brew().itemType(category, item.brew().catalogue().source(item.entry())));
    }

    /** The code for a base such as "martial melee" or "heavy". */
    private @Nullable String subtype(String category, String base) {
        Matcher parts = WEAPON.matcher(base);
        Optional<String> code = (parts.matches() ? Codes.ITEM_SUBTYPE.code(parts.group(2)) : Optional.<String>empty())
                .filter(found -> Codes.ITEM_CATEGORY.meaning(found).equals(category));
        code.ifPresent(any -> item.json().put("weaponCategory", parts.group(1)));
        return code.orElse(null);
    }

    /** To the number of light or medium armor and of a shield, 5etools adds words of its own. */
    private boolean isPlainArmor() {
        return item.entry().fields().get("armor_class") instanceof Stat
                && !Set.of("LA", "MA", "S").contains(item.json().members().getOrDefault("type", ""));
    }

    private @Nullable String damage(Value.Parts damage) {
        Value type = damage.parts().get("type");
        Optional<String> code = Codes.DAMAGE.code(Entity.id(type));
        if (damage.parts().get("base") instanceof Value.Formula dice
                && damage.parts().size() == (code.isPresent() ? 2 : 1)) {
            item.json().put("dmgType", code.orElse(null));
            return Escapes.text(dice.text());
        }
        return null;
    }

    private @Nullable String spell(Value spell) {
        return spell instanceof Value.Reference reference && reference.target() instanceof Target.Site site
                ? item.brew()
                        .volume()
                        .entryAt(site.address())
                        .map(item.brew().catalogue()::uid)
                        .orElse(null)
                : null;
    }

    private static @Nullable Long copper(Value.Text cost) {
        Matcher price = PRICE.matcher(Names.key(cost.text()));
        return price.matches()
                ? Long.parseLong(price.group(1).replace(",", "")) * requireNonNull(COPPER.get(price.group(2)))
                : null;
    }

    private static @Nullable String feet(String range) {
        Matcher reach = REACH.matcher(range);
        return reach.matches() ? reach.group(1) : null;
    }
}
