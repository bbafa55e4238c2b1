package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import tomewright.foundry.Codes;
import tomewright.kind.Kind;
import tomewright.kind.book.Numerals;
import tomewright.model.Block;
import tomewright.model.Inline;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** What a class, a species or a background gives as a character gains levels. */
record Advancement(Scope scope) {
    private static final int HIGHEST_LEVEL = 100;

    Stream<Data> steps(String type) {
        return steps(scope.document(), type);
    }

    /** Older versions keep the steps in a list, and newer ones by id. */
    private static Stream<Data> steps(Document item, String type) {
        Data all = item.system().get("advancement");
        return (all.isObject() ? all.members().values().stream() : all.stream())
                .filter(step -> step.text("type").equals(type));
    }

    /** The proficiencies of one trait, such as {@code skills}, that the first level gives. */
    String proficiencies(String trait, String restriction) {
        Words words = scope.words();
        List<String> parts = new ArrayList<>(names(granted(trait, restriction)));
        traits(restriction).flatMap(step -> step.get("choices").stream()).forEach(choice -> {
            List<String> pool = names(choice.get("pool").texts().stream()
                    .filter(key -> key.startsWith(trait + ":"))
                    .toList());
            if (!pool.isEmpty()) {
                parts.add(words.say("choose", choice.get("count").integer(1), words.or(pool)));
            }
        });
        return String.join(", ", parts);
    }

    /** Keys such as {@code saves:dex}. */
    List<String> granted(String trait, String restriction) {
        return traits(restriction)
                .flatMap(step -> step.get("grants").texts().stream())
                .filter(key -> key.startsWith(trait + ":"))
                .toList();
    }

    private Stream<Data> traits(String restriction) {
        return steps("Trait")
                .filter(step -> step.get("level").integer(0) <= 1
                        && !step.text("configuration.mode").matches("expertise|mastery"))
                .filter(step -> !step.isOn("classRestriction")
                        || step.text("classRestriction").equals(restriction))
                .map(step -> step.get("configuration"));
    }

    private List<String> names(List<String> keys) {
        return keys.stream()
                .map(key -> Traits.proficiency(
                        key.equals("armor:med") ? "armor_med" : code(key.replace(":*", "")), scope.words()))
                .toList();
    }

    static String code(String key) {
        return key.substring(key.lastIndexOf(':') + 1);
    }

    /** "Strength +2, Charisma +1", or the abilities to choose among. */
    String abilityScores() {
        Words words = scope.words();
        List<String> parts = new ArrayList<>();
        steps("AbilityScoreImprovement").map(step -> step.get("configuration")).forEach(step -> {
            Codes.ABILITIES.keySet().stream()
                    .filter(step.get("fixed")::isOn)
                    .forEach(ability -> parts.add(words.ability(ability) + " "
                            + Words.signed(step.get("fixed").get(ability).integer(0))));
            if (step.isOn("points")) {
                List<String> open = Codes.ABILITIES.keySet().stream()
                        .filter(ability -> !step.get("locked").texts().contains(ability))
                        .map(words::ability)
                        .toList();
                parts.add(words.say(
                        open.size() == Codes.ABILITIES.size() ? "points_any" : "points",
                        Words.signed(step.get("points").integer(0)),
                        words.or(open)));
            }
        });
        return String.join(", ", parts);
    }

    /** A block for each feature, with all the levels that give it. */
    List<EntryFields> features(EntryFields fields) {
        Map<String, EntryFields> blocks = new LinkedHashMap<>();
        Map<String, List<String>> levels = new HashMap<>();
        for (Gain gain : gains()) {
            blocks.computeIfAbsent(gain.name(), name -> fields.part().put("name", name))
                    .append(
                            Kind.TEXT,
                            levels.containsKey(gain.name()) && !gain.adds()
                                    ? List.of()
                                    : gain.text().get());
            levels.computeIfAbsent(gain.name(), none -> new ArrayList<>())
                    .add(String.valueOf(Math.max(1, gain.level())));
        }
        blocks.forEach((name, block) -> block.put("level", levels.getOrDefault(name, List.of())));
        return List.copyOf(blocks.values());
    }

    /** Links to all that is granted, for a kind whose description tells the rest. */
    List<Block> grants() {
        List<Inline> links = steps("ItemGrant")
                .flatMap(Advancement::uuids)
                .filter(uuid -> scope.find(uuid.text()).isPresent())
                .map(scope::link)
                .toList();
        return links.isEmpty()
                ? List.of()
                : List.of(new Block.Paragraph(scope.words().line("grants", List.of(SpellLists.commas(links)))));
    }

    /** @param adds whether its text goes on from that of an earlier gain of its name */
    private record Gain(String name, int level, boolean adds, Supplier<List<Block>> text) {}

    private List<Gain> gains() {
        List<Gain> gains = new ArrayList<>();
        steps("ItemGrant").forEach(step -> gains.addAll(granted(step)));
        steps("ItemChoice").forEach(step -> gains.addAll(chosen(step)));
        steps("AbilityScoreImprovement").forEach(step -> {
            String title = title(step, step.isOn("configuration.recommendation") ? "boon" : "improvement");
            gains.add(new Gain(title, level(step), false, () -> hint(step, "improvement_text")));
        });
        steps("Subclass")
                .forEach(step -> gains.add(
                        new Gain(title(step, "subclass"), level(step), false, () -> hint(step, "subclass_text"))));
        return gains;
    }

    /** Each feature is a gain of its own, and all other items are one together. */
    private List<Gain> granted(Data step) {
        List<Gain> gains = new ArrayList<>();
        List<Inline> others = new ArrayList<>();
        uuids(step).forEach(uuid -> {
            Document item = scope.find(uuid.text()).orElse(null);
            if (item != null && item.type().equals("feat")) {
                gains.add(new Gain(item.name(), level(step), false, scope.embedding(item)::content));
            } else {
                others.add(scope.link(uuid));
            }
        });
        if (!others.isEmpty()) {
            gains.add(new Gain(title(step, "features"), level(step), true, () -> atLevel(level(step), others)));
        }
        return gains;
    }

    private List<Block> atLevel(int level, List<Inline> links) {
        Words words = scope.words();
        List<Inline> title = Inline.text(words.say("level", level));
        return List.of(new Block.Paragraph(words.line("titled", List.of(title, SpellLists.commas(links)))));
    }

    /** A gain at each level that offers a choice. */
    private List<Gain> chosen(Data step) {
        List<Gain> gains = new ArrayList<>();
        step.at("configuration.choices").members().forEach((level, choice) -> {
            Data count = choice.isText() ? choice : choice.get("count");
            if (count.isOn() && isLevel(level)) {
                gains.add(new Gain(title(step, "features"), Integer.parseInt(level), false, () -> choices(step)));
            }
        });
        return gains;
    }

    private List<Block> choices(Data step) {
        List<Inline> pool = step.at("configuration.pool").stream()
                .map(item -> scope.link(item.get("uuid").or(item)))
                .toList();
        return Stream.concat(
                        scope.prose(step.get("hint")).stream(),
                        pool.isEmpty() ? Stream.empty() : Stream.of(new Block.Paragraph(SpellLists.commas(pool))))
                .toList();
    }

    private List<Block> hint(Data step, String otherwise) {
        return step.isOn("hint")
                ? scope.prose(step.get("hint"))
                : List.of(Block.Paragraph.of(scope.words().say("advancement." + otherwise)));
    }

    /** The columns of the level table. */
    List<EntryFields> columns(EntryFields fields) {
        return steps("ScaleValue")
                .map(step -> {
                    EntryFields values = fields.part();
                    step.at("configuration.scale")
                            .members()
                            .forEach((level, value) ->
                                    values.put(level, isLevel(level) ? cell(value, step.get("configuration")) : ""));
                    return fields.part().put("name", title(step, "features")).put("values", values);
                })
                .toList();
    }

    /** The cell of a column that holds at a level. */
    static Optional<Data> scale(Document item, String identifier, int level) {
        return steps(item, "ScaleValue")
                .filter(step -> identifier.equals(
                        step.isOn("configuration.identifier")
                                ? step.text("configuration.identifier")
                                : Names.slug(
                                        step.get("title").or(step.get("name")).text())))
                .flatMap(step -> step.at("configuration.scale").members().entrySet().stream())
                .filter(cell -> isLevel(cell.getKey()) && Integer.parseInt(cell.getKey()) <= level)
                .max(Comparator.comparingInt(cell -> Integer.parseInt(cell.getKey())))
                .map(Map.Entry::getValue);
    }

    /** A cell's dice, or else its value. */
    static String amount(Data cell) {
        Data faces = cell.get("faces").or(cell.get("die"));
        return faces.isOn() ? cell.get("number").or(cell.get("n")).text() + "d" + faces.text() : cell.text("value");
    }

    private String cell(Data value, Data scale) {
        return switch (scale.text("type")) {
            case "distance" ->
                value.has("value")
                        ? Labels.length(value.text("value"), scale.text("distance.units"), scope.words())
                        : "";
            case "cr" ->
                value.get("value").number().stream()
                        .mapToObj(Numerals::fraction)
                        .findFirst()
                        .orElse("");
            default -> amount(value);
        };
    }

    private static Stream<Data> uuids(Data grant) {
        return grant.at("configuration.items").stream()
                .map(item -> item.get("uuid").or(item));
    }

    private String title(Data step, String otherwise) {
        Data title = step.isOn("title") ? step.get("title") : step.get("name");
        return title.isOn() ? title.text() : scope.words().say("advancement." + otherwise);
    }

    private static int level(Data step) {
        return Math.min(step.get("level").integer(1), HIGHEST_LEVEL);
    }

    private static boolean isLevel(String key) {
        return key.matches("[1-9]\\d?");
    }
}
