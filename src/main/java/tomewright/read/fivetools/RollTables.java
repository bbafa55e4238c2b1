package tomewright.read.fivetools;

import java.util.List;
import java.util.stream.Stream;
import tomewright.kind.Kind;
import tomewright.raw.Data;
import tomewright.read.fivetools.prose.Depth;
import tomewright.read.format.Words;

/** Converts a {@code table} and a {@code tableGroup}, and the tables of an {@code encounter} or a {@code name}. */
final class RollTables {
    private RollTables() {}

    static void convert(Conversion table) {
        add(table.data(), table);
    }

    static void convertGroup(Conversion group) {
        group.section(Kind.TEXT, "tables");
    }

    /** The rows of these are ranges of a roll. */
    static void convertRanges(Conversion entity) {
        for (Data table : entity.data().get("tables").stream().toList()) {
            List<Data> rows = table.get("table").stream().map(RollTables::row).toList();
            add(
                    table.with("caption", caption(table, entity.words()))
                            .with("colLabels", labels(table, entity.words()))
                            .with("rows", Data.ofList(rows, table.position())),
                    entity);
        }
    }

    private static void add(Data table, Conversion entity) {
        Data shown = table.text("caption").equals(entity.data().text("name")) ? table.without("caption") : table;
        Data entry = shown.without("name").with("type", table.has("tables") ? "tableGroup" : "table");
        // A copy with no rows of its own keeps the table that it inherits.
        if (table.has("rows") || !table.has("_copy")) {
            entity.fields().append(Kind.TEXT, entity.prose().blocks(entry, Depth.RUN_IN));
        }
    }

    private static Data row(Data row) {
        Data roll = Data.ofText(Amounts.range(row), row.position());
        Stream<Data> cells = Stream.of(roll, row.get("result").or(row.get("enc")), row.get("resultAttitude"));
        return Data.ofList(cells.filter(Data::exists).toList(), row.position());
    }

    private static Data labels(Data table, Words words) {
        String dice = table.has("diceExpression") ? table.text("diceExpression") : "d100";
        Stream<String> labels = Stream.of(
                        "{@dice " + dice + "}", words.say("table.result"), words.say("table.attitude"))
                .limit(table.isOn("rollAttitude") ? 3 : 2);
        return Data.ofList(
                labels.map(label -> Data.ofText(label, table.position())).toList(), table.position());
    }

    private static String caption(Data table, Words words) {
        String levels = table.has("minlvl") ? words.say("book.levels", table.text("minlvl"), table.text("maxlvl")) : "";
        return Words.join(
                " ",
                table.text("captionPrefix"),
                table.text("caption"),
                table.text("option"),
                levels,
                table.text("captionSuffix"));
    }
}
