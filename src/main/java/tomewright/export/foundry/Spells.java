package tomewright.export.foundry;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import tomewright.kind.book.Numerals;
import tomewright.model.PlainText;
import tomewright.model.Stat;
import tomewright.model.Value;
import tomewright.output.JsonBytes;

/** A spell as an item of that type. */
final class Spells {

    private Spells() {}

    static Document convert(Conversion spell) {
        Document document = spell.document("spell");
        List<String> properties = new ArrayList<>();
        spell.take("components", Stat.Components.class).ifPresent(parts -> {
            properties.addAll(Stream.of(
                            parts.verbal() ? "vocal" : "",
                            parts.somatic() ? "somatic" : "",
                            parts.material() ? "material" : "")
                    .filter(name -> !name.isEmpty())
                    .toList());
            document.with("system.materials.value", parts.materials())
                    .with("system.materials.cost", JsonBytes.number(parts.cost()))
                    .with("system.materials.consumed", parts.consumed());
        });
        Stream.of("concentration", "ritual").filter(spell::flag).forEach(properties::add);
        Optional<Stat.Time> time = spell.take("casting_time", Stat.Time.class);
        String activation = time.map(casting -> casting.unit() == Stat.TimeUnit.BONUS_ACTION
                        ? "bonus"
                        : casting.unit() == Stat.TimeUnit.ROUND ? "special" : Stat.word(casting.unit()))
                .orElse("special");
        if (activation.equals("special")) {
            spell.release("casting_time");
        }
        int level = spell.take("level", Value.Numeric.class)
                .map(number -> (int) number.value())
                .orElse(0);
        String higher = spell.entry().fields().get("higher_levels") instanceof Value.Scaling scaling
                ? PlainText.of(scaling.text())
                : "";
        return document.with("system.level", level)
                .with("system.school", spell.code("school", Choices.SCHOOLS))
                .with("system.method", "spell")
                .with("system.properties", properties)
                .with("system.activation.type", activation)
                .with(
                        "system.activation.value",
                        time.map(casting -> (int) Math.ceil(casting.amount())).orElse(null))
                .with(
                        "system.activation.condition",
                        time.map(Stat.Time::condition).orElse(""))
                .with(
                        "system.range",
                        spell.take("range", Stat.Range.class).map(Spells::range).orElseGet(Spells::special))
                .with(
                        "system.duration",
                        spell.take("duration", Stat.Duration.class)
                                .map(Spells::duration)
                                .orElseGet(Spells::special))
                .with(
                        "system.target.template",
                        spell.take("area", Stat.Area.class)
                                .map(Spells::template)
                                .orElse(null))
                .with(
                        "system.activities",
                        new Activities(spell.entry().url(), rules(spell), activation).ofSpell(higher))
                .with("system.description.value", spell.description());
    }

    /** Fields for its save and damage count before its text, and so go before it in the words that a text would use. */
    private static String rules(Conversion spell) {
        Map<String, Value> save =
                spell.take("save", Value.Parts.class).map(Value.Parts::parts).orElse(Map.of());
        Map<String, Value> damage =
                spell.take("damage", Value.Parts.class).map(Value.Parts::parts).orElse(Map.of());
        if (save.containsKey("description")) {
            spell.release("save");
        }
        String text = PlainText.of(spell.entry().text());
        String words = (save.get("ability") instanceof Value.Choice ability ? ability.id() + " saving throw, " : "")
                + (damage.get("base") instanceof Value.Formula dice && damage.get("type") instanceof Value.Choice type
                        ? dice.text() + " " + type.id() + " damage. "
                        : "")
                + (save.get("description") instanceof Value.Text outcome ? outcome.text() + ". " : "");
        return words + text;
    }

    private static Document range(Stat.Range range) {
        Stat.Distance distance = range.distance();
        if (distance != null) {
            return new Document()
                    .with("value", Numerals.plain(distance.amount()))
                    .with("units", Choices.unit(distance.unit()));
        }
        return range.type() == Stat.Range.Type.SIGHT
                ? special().with("special", "Sight")
                : new Document()
                        .with("units", range.type() == Stat.Range.Type.UNLIMITED ? "any" : Stat.word(range.type()));
    }

    private static Document duration(Stat.Duration duration) {
        Stat.Time time = duration.time();
        if (time != null && time.unit().compareTo(Stat.TimeUnit.ROUND) >= 0) {
            return new Document().with("value", Numerals.plain(time.amount())).with("units", Stat.word(time.unit()));
        }
        return switch (duration.type()) {
            case INSTANTANEOUS -> new Document().with("units", "inst");
            case PERMANENT -> new Document().with("units", "perm");
            case TIMED -> special();
        };
    }

    private static Document template(Stat.Area area) {
        return new Document()
                .with("type", Choices.SHAPES.get(area.shape()))
                .with("size", Numerals.plain(area.size().amount()))
                .with("units", Choices.unit(area.size().unit()));
    }

    private static Document special() {
        return new Document().with("units", "spec");
    }
}
