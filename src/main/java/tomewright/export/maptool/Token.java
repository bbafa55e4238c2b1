package tomewright.export.maptool;

import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Stat;
import tomewright.model.Target;
import tomewright.model.Value;
import tomewright.output.JsonBytes;

/**
 * What the macro makes a token from.
 *
 * @param image a URL in plain ASCII; it and the size are evaluated, so neither holds an author's words
 * @param properties by their names in MapTool's default campaign
 */
record Token(String name, String image, String size, Map<String, Object> properties) {
    private static final Set<String> SIZES =
            Set.of("fine", "diminutive", "tiny", "small", "medium", "large", "huge", "gargantuan", "colossal");
    private static final Pattern BITMAP = Pattern.compile("(?is).*\\.(?:png|jpe?g|gif|webp)");

    static Token of(Entry entry, String description, Places places, Namespace namespace) {
        String image = entry.fields().get("image") instanceof Value.Picture picture
                        && picture.image().source() instanceof Target.Site file
                        && BITMAP.matcher(file.address()).matches()
                ? places.attach(file.address()).orElse(Library.TOKEN_IMAGE)
                : Library.TOKEN_IMAGE;
        String size = entry.fields().get("size") instanceof Value.Choice choice && SIZES.contains(choice.id())
                ? choice.id()
                : "medium";
        Map<String, Object> properties = new TreeMap<>(Map.of("Description", Inert.html(description)));
        entry.fields().values().forEach(value -> add(value.meaning(), properties));
        // A token's name is plain text on the map, and HTML in chat.
        String name = Inert.plain(entry.name()).replace('<', '‹').replace('>', '›');
        return new Token(name, namespace.url(image), Names.capitalise(size), properties);
    }

    private static void add(Value value, Map<String, Object> properties) {
        if (value instanceof Stat.HitPoints points) {
            properties.putIfAbsent("HP", points.average());
        } else if (value instanceof Stat.ArmorClass armor) {
            properties.putIfAbsent("AC", armor.value());
        } else if (value instanceof Stat.Speed speed) {
            speed.modes().values().stream()
                    .findFirst()
                    .ifPresent(first -> properties.putIfAbsent("Movement", JsonBytes.number(first.amount())));
        } else if (value instanceof Stat.Abilities abilities) {
            abilities.scores().forEach((ability, score) -> properties.putIfAbsent(nameOf(ability), score.score()));
        }
    }

    private static String nameOf(Stat.Ability ability) {
        return switch (ability) {
            case STR -> "Strength";
            case DEX -> "Dexterity";
            case CON -> "Constitution";
            case INT -> "Intelligence";
            case WIS -> "Wisdom";
            case CHA -> "Charisma";
        };
    }
}
