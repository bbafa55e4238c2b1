package tomewright.read.foundry;

import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import tomewright.foundry.Codes;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** An actor's armor class, from its way of calculating it, what it wears and the effects on it. */
final class ArmorClass {
    private static final String WORN = "@attributes.ac.armor + @attributes.ac.dex";
    private static final String NATURAL = "@attributes.ac.flat";
    private static final Map<String, String> CALCULATIONS = Map.of(
            "default", WORN,
            "armored", WORN,
            "unarmored", "10 + @abilities.dex.mod",
            "natural", NATURAL,
            "mage", "13 + @abilities.dex.mod",
            "draconic", "13 + @abilities.dex.mod",
            "unarmoredMonk", "10 + @abilities.dex.mod + @abilities.wis.mod",
            "unarmoredBarb", "10 + @abilities.dex.mod + @abilities.con.mod",
            "unarmoredBard", "10 + @abilities.dex.mod + @abilities.cha.mod");

    private final Sheet sheet;
    private final Data settings;
    private final Optional<Document> armor;
    private final Optional<Document> shield;

    ArmorClass(Sheet sheet) {
        this.sheet = sheet;
        this.settings = sheet.actor().system().at("attributes.ac");
        this.armor = equipped(Codes.ARMORS);
        this.shield = equipped(Set.of("shield"));
    }

    /** "15 (leather armor, shield)" */
    String text(Words words) {
        Data flat = settings.get("flat").or(settings.get("value"));
        String calculation = changes("calc")
                .reduce((earlier, later) -> later)
                .orElse(settings.get("calc"))
                .text();
        if (settings.isOn("override")) {
            return settings.text("override");
        }
        // Foundry takes a calculation that it does not know for a flat one.
        boolean known = CALCULATIONS.containsKey(calculation) || calculation.equals("custom") || settings.has("calcs");
        if (calculation.equals("flat") || (!known && flat.exists())) {
            return flat.text();
        }
        String formula = settings.has("calcs") ? best(calculation) : formula(calculation);
        boolean natural = formula.equals(NATURAL);
        int base = natural ? flat.integer(0) : value(formula);
        int total = base
                + shield.map(ArmorClass::rating).orElse(0)
                + changes("bonus").mapToInt(sheet::bonus).sum();
        // Packs also use "natural" for a creature that has no armor at all.
        String worn = natural
                ? (base > 10 + sheet.modifier("dex") ? words.say("natural_armor") : "")
                : armor.filter(any -> formula.contains("ac."))
                        .map(Document::name)
                        .orElse("");
        String note = Words.join(", ", worn, shield.map(Document::name).orElse(""));
        return Words.noted(String.valueOf(total), sheet.actor().isModern() ? "" : note.toLowerCase(Locale.ROOT));
    }

    private String formula(String calculation) {
        return calculation.equals("custom") ? settings.text("formula") : CALCULATIONS.getOrDefault(calculation, WORN);
    }

    /** From version 6 of the system an actor has several calculations, and the best that suits its armor counts. */
    private String best(String added) {
        Stream<String> named = Stream.concat(
                        Stream.concat(settings.get("calcs").stream(), changes("calcs"))
                                .map(Data::text),
                        Stream.of(added))
                .filter(CALCULATIONS::containsKey)
                .filter(name -> armor.isEmpty() || name.equals("armored") || name.equals("natural"))
                .filter(name -> shield.isEmpty() || !name.equals("unarmoredMonk"))
                .map(this::formula);
        Stream<String> own = Stream.concat(settings.get("formulas").stream(), changes("formulas"))
                .filter(each -> !each.has("armored") || each.isOn("armored") == armor.isPresent())
                .filter(each -> !each.has("shielded") || each.isOn("shielded") == shield.isPresent())
                .map(each -> each.get("formula").or(each).text());
        return Stream.concat(named, own)
                .max(Comparator.comparingInt(this::value))
                .orElse(NATURAL);
    }

    private int value(String formula) {
        return Formula.of(formula, this::variable).integer();
    }

    private Optional<String> variable(String path) {
        int base = armor.map(ArmorClass::rating).orElse(10);
        return switch (path) {
            case "attributes.ac.armor" -> Optional.of(String.valueOf(base));
            case "attributes.ac.dex", "attributes.ac.clamped.dex" -> Optional.of(String.valueOf(dexterity()));
            case "attributes.ac.base" -> Optional.of(String.valueOf(base + dexterity()));
            default -> sheet.variable(path);
        };
    }

    private int dexterity() {
        int modifier = sheet.modifier("dex");
        return armor.map(Document::system)
                .map(worn -> worn.text("type.value").equals("heavy")
                        ? 0
                        : Math.min(modifier, worn.at("armor.dex").integer(modifier)))
                .orElse(modifier);
    }

    private static int rating(Document item) {
        return item.system().at("armor.value").integer(0)
                + item.system().at("armor.magicalBonus").integer(0);
    }

    private Optional<Document> equipped(Set<String> types) {
        return sheet.actor()
                .children("equipment")
                .filter(item -> item.system().isOn("equipped")
                        && types.contains(item.system().text("type.value")))
                .findFirst();
    }

    /** The values that the actor's effects, and the passive ones of its features and worn items, give to a setting. */
    private Stream<Data> changes(String setting) {
        Stream<Data> ofItems = sheet.actor().children().stream()
                .filter(item -> item.type().equals("feat") || item.system().isOn("equipped"))
                .filter(item -> !item.system().text("attunement").equals("required")
                        || item.system().isOn("attuned"))
                .flatMap(item -> item.data().get("effects").stream())
                .filter(effect -> effect.isOn("transfer"));
        return Stream.concat(sheet.actor().data().get("effects").stream(), ofItems)
                .filter(effect -> !effect.isOn("disabled"))
                .flatMap(effect -> effect.get("changes").or(effect.at("system.changes")).stream())
                .filter(change -> change.text("key").endsWith(".attributes.ac." + setting))
                .map(change -> change.get("value"));
    }
}
