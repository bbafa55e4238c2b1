package tomewright.read.open5e;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.read.format.EntryFields;

/** A class or a subclass. Open5e calls everything in one a feature: proficiencies, equipment and columns too. */
final class Classes {
    private static final Pattern STATED_LEVEL =
            Pattern.compile("(?:At|Starting at|Beginning at|When you reach) ([1-9]\\d?)(?:st|nd|rd|th) level");

    private final Conversion entry;
    private final boolean isSubclass;
    private final List<EntryFields> features = new ArrayList<>();

    private Classes(Conversion entry) {
        this.entry = entry;
        this.isSubclass = entry.row().isOn("subclass_of");
    }

    static void convert(Conversion entry) {
        new Classes(entry).convert();
    }

    private void convert() {
        Row row = entry.row();
        if (isSubclass) {
            entry.reference("class", row.get("subclass_of"));
        } else {
            entry.fields()
                    .put("hit_dice", row.text("hit_dice").toLowerCase(Locale.ROOT))
                    .put("saving_throws", row.get("saving_throws").texts())
                    .put(
                            "primary_ability",
                            String.join(", ", entry.rows().names(Model.ABILITY, row.get("primary_abilities"))));
        }
        entry.describe();
        var columns = new LevelColumns(entry);
        for (Row feature : entry.rows().parts(Model.CLASS_FEATURE, row)) {
            List<Row> items = entry.rows().parts(Model.CLASS_FEATURE_ITEM, feature, "level").stream()
                    .filter(item -> LevelColumns.level(item) > 0)
                    .toList();
            boolean isColumn = columns.add(feature, items);
            if (feature.says("desc") || (!isColumn && !items.isEmpty())) {
                add(feature, items);
            }
        }
        columns.finish();
        entry.fields().putAll("features", features);
    }

    private void add(Row feature, List<Row> items) {
        if (isSubclass || !items.isEmpty() || !fillsField(feature)) {
            List<Block> text = Stream.concat(entry.prose(feature).stream(), details(items).stream())
                    .toList();
            features.add(entry.block(entry.rows().name(feature), text).put("level", levels(feature, items)));
        }
    }

    /** Puts what is no feature to us where it belongs, and tells whether it did. */
    private boolean fillsField(Row feature) {
        String name = entry.rows().name(feature);
        String type = feature.text("feature_type");
        if (type.equals("STARTING_EQUIPMENT") || name.matches("(?:Starting )?Equipment")) {
            entry.fields().append("equipment", entry.prose(feature));
        } else if (name.endsWith(" Spell List")) {
            entry.fields().append("spell_list", entry.prose(feature));
        } else if (type.equals("CLASS_FEATURE_OPTION_LIST")) {
            entry.fields()
                    .append("options", List.of(new Block.Heading(1, Inline.text(name))))
                    .append("options", entry.prose(feature));
        } else {
            return Proficiencies.read(feature, entry.fields());
        }
        return true;
    }

    /** A feature that is a column too is gained where the column begins. One without rows may say when it is gained. */
    private static List<String> levels(Row feature, List<Row> items) {
        List<Row> gains =
                items.stream().filter(item -> !item.says("column_value")).toList();
        Matcher stated = STATED_LEVEL.matcher(feature.text("desc"));
        if (items.isEmpty() && stated.lookingAt()) {
            return List.of(stated.group(1));
        }
        return (gains.isEmpty() ? items.stream().limit(1) : gains.stream())
                .map(item -> String.valueOf(LevelColumns.level(item)))
                .toList();
    }

    /** What a book has in brackets in its level table, such as "two uses". */
    private List<Block> details(List<Row> items) {
        return Conversion.bullets(items.stream()
                .filter(item -> item.says("detail"))
                .map(item -> List.<Block>of(
                        Block.Paragraph.of(entry.phrases().say("at_level", item.number("level"), item.text("detail")))))
                .toList());
    }
}
