package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import tomewright.problem.Problem;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Index;
import tomewright.read.fivetools.library.Meta;
import tomewright.read.fivetools.library.Property;
import tomewright.read.format.Reading;

/** Takes the entities out of files, and brings the older forms of them into today's. */
final class Homebrew {
    /** What helps to show other entities, or has pages of another sort. */
    private static final Set<String> SUPPORTING = Set.of(
            "book", "bookData", "adventure", "adventureData", "itemEntry", "monsterTemplate", "legendaryGroupTemplate");

    private static final Map<String, String> RENAMED =
            Map.of("variant", "magicvariant", "basicitem", "baseitem", "invocation", "optionalfeature");

    /** Housekeeping, and data for virtual tabletops and the generators of the 5etools site. */
    private static final Pattern FOR_OTHER_TOOLS = Pattern.compile(
            "[_$].*|(?:foundry|roll20|makebrew|reduced).*|blocklist|blacklist|siteVersion|linkedLootTables|raceFluffMeta|languageScript");

    private final Meta meta = new Meta();
    private final List<Entity> entities = new ArrayList<>();

    static boolean isKnown(String property) {
        return SUPPORTING.contains(property)
                || RENAMED.containsKey(property)
                || Property.of(property)
                        .filter(known ->
                                known.name().equals(property) || known.lore().equals(property))
                        .isPresent();
    }

    void add(Data file, Reading reading) {
        meta.add(file.get("_meta"), reading);
        Data source = file.at("_meta.sources").stream().findFirst().orElse(file).get("json");
        ((Node.Mapping) file.node()).members().forEach(member -> {
            if (isKnown(member.key())) {
                String property = RENAMED.getOrDefault(member.key(), member.key());
                new Data(member.value()).stream().forEach(data -> add(new Entity(property, data, reading), source));
            } else if (!FOR_OTHER_TOOLS.matcher(member.key()).matches()) {
                List<String> known = Property.all().stream().map(Property::name).toList();
                reading.problems()
                        .warning(
                                member.position(),
                                "unknown 5etools property " + Problem.quote(member.key()) + "; it is passed over",
                                Suggestions.remedy(member.key(), known));
            }
        });
    }

    Index index() {
        return new Index(entities, meta);
    }

    /** An entity that names no source is from the first of its file's. */
    private void add(Entity written, Data source) {
        Data data = written.data();
        if (!data.isObject()) {
            written.reading()
                    .problems()
                    .warning(
                            data.position(),
                            "this is no " + written.property() + "; it is passed over",
                            "Write it as an object, in { }.");
            return;
        }
        data = data.with(
                "source", data.get("source").or(data.at("inherits.source")).or(source));
        if (!data.isOn("name") && !written.property().equals("subrace")) {
            data = data.with("name", standInName(written.property(), data));
        }
        if (written.property().equals("subclass") && !data.has("className") && data.has("class")) {
            data = data.with("className", data.at("class.name").or(data.get("class")));
        }
        if (written.property().equals("subrace") && !data.has("raceName") && data.has("race")) {
            data = data.with("raceName", data.at("race.name")).with("raceSource", data.at("race.source"));
        }
        entities.add(written.with(data));
        addNested(written.with(data), "subraces", "subrace", "race");
        addNested(written.with(data), "subclasses", "subclass", "class");
    }

    /** A property of items has its name in its text, and a table may have just a caption. */
    private static Data standInName(String property, Data data) {
        Data named = property.equals("itemProperty")
                ? Items.textOf(data).stream().findFirst().orElse(data)
                : data;
        return named.get("name").or(data.get("caption")).or(data.get("abbreviation"));
    }

    private void addNested(Entity parent, String key, String property, String owner) {
        parent.data().get(key).stream()
                .filter(child -> child.isObject() && parent.property().equals(owner))
                .map(child -> child.with(owner + "Name", parent.name()).with(owner + "Source", parent.source()))
                .forEach(child -> add(
                        new Entity(property, child, parent.reading()),
                        parent.data().get("source")));
    }
}
