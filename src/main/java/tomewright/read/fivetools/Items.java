package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.fivetools.Codes;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.model.Value;
import tomewright.problem.Excerpt;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Index;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.fivetools.prose.Placeholders;
import tomewright.read.format.Words;

/** Converts an {@code item}, a {@code baseitem}, an {@code itemGroup} and a {@code magicvariant}. */
final class Items {
    private static final String SHARED_TEXT = "{#itemEntry ";

    /** The categories that a flag gives an item, whatever its type. */
    private static final List<Map.Entry<String, String>> FLAGS =
            List.of(Map.entry("wondrous", "wondrous item"), Map.entry("staff", "staff"), Map.entry("poison", "poison"));

    private final Conversion item;
    private final Data data;
    private final Index index;
    private final Uid type;

    private Items(Conversion item) {
        this.item = item;
        this.data = item.data();
        this.index = item.library().index();
        this.type = Uid.of(data.get("type"));
    }

    static void convert(Conversion item) {
        new Items(item).convert();
    }

    private void convert() {
        category();
        item.from("rarity", "rarity", this::rarity)
                .line("attunement", "reqAttune", who -> Names.capitalise(who.text()))
                .line("cost", "value", value -> Amounts.price(value, item))
                .line("weight", "weight", this::weight)
                .from("damage", "dmg1", this::damage)
                .line("versatile", "dmg2")
                .line("range", "range", range -> range.text().matches("[\\d/]+") ? range.text() + " ft." : range.text())
                .list("properties", "property", all -> all.stream().map(this::property))
                .line(
                        "mastery",
                        "mastery",
                        all -> all.stream()
                                .map(one -> Words.noted(
                                        Uid.of(one.get("uid").or(one)).get(0), one.text("note")))
                                .collect(Collectors.joining(", ")))
                .line("armor_class", "ac", this::armorClass)
                .line("armor_class", "acSpecial")
                .lines("strength", "charges")
                .line("stealth_disadvantage", "stealth")
                .references("spells", "attachedSpells", "spell", Items::spells)
                .references("items", "items", "item", Data::stream)
                .from("contents", "packContents", this::contents)
                .list("poison_types", "poisonTypes")
                .reference("variant_of", "item", "_variant", "source");
        item.fields()
                .put("details", item.plain(Words.join(", ", details(), propertyValues())))
                .put(
                        "tags",
                        Stream.of("curse", "sentient", "tattoo", "firearm")
                                .filter(data::isOn)
                                .map(flag -> item.words().say("item." + flag))
                                .toList());
        item.fields().prose(Kind.TEXT, text());
    }

    private void rarity(Data rarity) {
        if (!Set.of("", "none", "unknown").contains(rarity.text())) {
            item.fields().put("rarity", Conversion.choice(rarity.text()));
        }
    }

    private String weight(Data pounds) {
        return data.isOn("weightNote")
                ? item.words().count("pounds", pounds.number().orElse(0)) + " " + data.text("weightNote")
                : pounds.text();
    }

    private void damage(Data dice) {
        String type = Codes.DAMAGE.meaning(data.text("dmgType"));
        item.fields()
                .put(
                        "damage",
                        item.fields()
                                .part()
                                .put("base", item.prose().plain(dice))
                                .put("type", type));
    }

    private void contents(Data pack) {
        item.fields()
                .put(
                        "contents",
                        new Value.Items(pack.stream().map(this::content).toList()));
    }

    /** A pack holds items, some of them several times, and things that have only a name. */
    private Value content(Data one) {
        Uid uid = Uid.of(one.get("item").or(one));
        Data own = one.get("displayName").or(one.get("special"));
        String label = item.plain(Words.noted(own.exists() ? own.text() : uid.get(0), one.text("quantity")));
        return uid.get(0).isEmpty()
                ? new Value.Text(label)
                : new Value.Reference(
                        label,
                        item.prose().target(Property.of("item").orElseThrow(), uid.get(0), uid.get(1), uid.position()));
    }

    private void category() {
        String code = type.get(0);
        Optional<String> own = index.find("itemType", code, type.get(1, data.text("source")))
                .filter(found -> Codes.ITEM_CATEGORY.find(code).isEmpty())
                .map(Entity::name);
        String category = FLAGS.stream()
                .filter(flag -> data.isOn(flag.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .or(() -> own)
                .orElseGet(() -> Codes.ITEM_CATEGORY.meaning(code));
        if (!category.isEmpty()) {
            item.fields().put("category", Conversion.choice(item.plain(category)));
        }
        String base = data.isOn("baseItem")
                ? Uid.of(data.get("baseItem")).get(0)
                : data.has("requires")
                        ? appliesTo()
                        : Words.join(
                                " ",
                                data.text("weaponCategory"),
                                Codes.ITEM_SUBTYPE.find(code).orElse(""));
        item.fields().put("base", item.plain(base).toLowerCase(Locale.ROOT));
    }

    /** What a variant can be made of: "any sword", "any melee weapon". */
    private String appliesTo() {
        List<String> kinds = data.get("requires").stream()
                .map(wanted -> wanted.without("source", "customProperties").members().entrySet().stream()
                        .map(need -> requirement(need.getKey(), need.getValue()))
                        .collect(Collectors.joining(" ")))
                .distinct()
                .toList();
        return kinds.isEmpty() ? "" : item.words().say("item.any", item.words().or(kinds));
    }

    private String requirement(String key, Data value) {
        String code = Uid.of(value).get(0);
        return switch (key) {
            case "type" ->
                index.find("itemType", code, data.text("source"))
                        .map(Entity::name)
                        .orElseGet(() -> Words.join(
                                " ", Codes.ITEM_SUBTYPE.find(code).orElse(""), Codes.ITEM_CATEGORY.meaning(code)));
            case "dmgType" -> Codes.DAMAGE.meaning(code);
            case "property" -> property(value);
            default -> code.equals("true") ? key : code;
        };
    }

    private Optional<Entity> definition(Data property) {
        Uid uid = Uid.of(property.get("uid").or(property));
        return index.find("itemProperty", uid.get(0), uid.get(1, data.text("source")))
                .filter(found -> Codes.ITEM_PROPERTY.find(uid.get(0)).isEmpty()
                        || index.isFrom(found, uid.get(1, data.text("source"))));
    }

    private String property(Data property) {
        String code = Uid.of(property.get("uid").or(property)).get(0);
        String name = definition(property).map(Entity::name).orElseGet(() -> Codes.ITEM_PROPERTY.meaning(code));
        return Words.noted(
                name.toLowerCase(Locale.ROOT), code.equals("RLD") ? data.text("reload") : property.text("note"));
    }

    private String armorClass(Data armor) {
        String most = data.mentions("dexterityMax")
                ? data.text("dexterityMax")
                : type.get(0).equals("MA") ? "2" : "";
        boolean agile =
                !most.equals("0") && (!most.isEmpty() || Set.of("LA", "MA").contains(type.get(0)));
        if (!agile) {
            return type.get(0).equals("S") ? "+" + armor.text() : armor.text();
        }
        return most.isEmpty()
                ? item.words().say("item.dex", armor.text())
                : item.words().say("item.dex_max", armor.text(), most);
    }

    /** What mounts, vehicles and launchers have. */
    private String details() {
        return Stream.of(
                        "speed",
                        "carryingCapacity",
                        "vehSpeed",
                        "vehAc",
                        "vehHp",
                        "vehDmgThresh",
                        "crew",
                        "crewMin",
                        "crewMax",
                        "capPassenger",
                        "capCargo",
                        "travelCost",
                        "shippingCost",
                        "ammoType")
                .filter(data::isOn)
                .map(key -> item.words()
                        .say(
                                "item." + key,
                                key.endsWith("Cost")
                                        ? Amounts.price(data.get(key), item)
                                        : Uid.of(data.get(key)).get(0)))
                .collect(Collectors.joining(", "));
    }

    /** A property of a file's own may tell one of the item's values, as in "{{prop_name}} ({{item.reload}} shots)". */
    private String propertyValues() {
        return data.get("property").stream()
                .flatMap(property -> definition(property).stream())
                .filter(property -> Placeholders.tellsOf(property.data().text("template"), data))
                .map(property -> Placeholders.fill(
                                property.data().get("template"), Placeholders.ofProperty(data, property.name()))
                        .text())
                .collect(Collectors.joining(", "));
    }

    /** The spells are a list, or lists by how often each can be cast. */
    private static Stream<Data> spells(Data attached) {
        return attached.isObject()
                ? attached.without("ability", "resourceName").members().values().stream()
                        .flatMap(Items::spells)
                : attached.stream().filter(Data::isText);
    }

    /** Its own entries, then what its properties and its type say. */
    private List<Block> text() {
        List<Data> entries =
                new ArrayList<>(List.of(shared(data.get("entries")), shared(data.get("additionalEntries"))));
        if (data.has("entries") || !data.has("_copy")) {
            data.get("property").stream()
                    .flatMap(property -> definition(property).stream())
                    .forEach(property -> entries.add(textOf(property.data())));
            index.find("itemType", type.get(0), type.get(1, data.text("source")))
                    .ifPresent(found -> entries.add(textOf(found.data())));
            index.all("itemTypeAdditionalEntries").stream()
                    .filter(more -> Uid.of(more.data().get("appliesTo")).get(0).equalsIgnoreCase(type.get(0))
                            && index.isFrom(more, data.text("source")))
                    .forEach(more -> entries.add(more.data().get("entries")));
        }
        Data values = data.with(
                        "dmgType",
                        data.has("dmgType")
                                ? Data.ofText(Codes.DAMAGE.meaning(data.text("dmgType")), data.position())
                                : data.get("dmgType"))
                .with(
                        "baseName",
                        data.get("baseName").or(Data.ofText(item.words().say("item.base_name"), data.position())));
        return item.prose().blocks(Placeholders.fill(Data.ofList(entries, data.position()), values), Depth.RUN_IN);
    }

    /** What a property or a type says of the items that have it. */
    static Data textOf(Data definition) {
        return definition.get("entriesTemplate").or(definition.get("entries"));
    }

    /** The entry with the shared texts that it names, at any depth. */
    private Data shared(Data entry) {
        if (!entry.isText()) {
            return Placeholders.inTexts(entry, this::shared);
        }
        String text = entry.text();
        if (!text.startsWith(SHARED_TEXT) || !text.endsWith("}")) {
            return entry;
        }
        Uid uid = Uid.of(Excerpt.madeAt(entry.position(), text.substring(SHARED_TEXT.length(), text.length() - 1)));
        return index.find("itemEntry", uid.get(0), uid.get(1, "DMG"))
                .map(found -> found.data().get("entriesTemplate"))
                .orElseGet(() -> Data.ofText(
                        item.words().say("item.see", "{@item " + uid.get(0) + "|" + uid.get(1) + "}"),
                        entry.position()));
    }
}
