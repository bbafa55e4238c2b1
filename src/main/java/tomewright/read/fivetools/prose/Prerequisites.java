package tomewright.read.fivetools.prose;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import tomewright.fivetools.Codes;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.raw.Node;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.format.Words;

/** What an entity's {@code prerequisite} asks for, in words. Each object in it is one alternative. */
public final class Prerequisites {
    private final Words words;
    private final Prose prose;

    public Prerequisites(Words words, Prose prose) {
        this.words = words;
        this.prose = prose;
    }

    public String of(Data entity) {
        List<String> alternatives = entity.get("prerequisite").stream()
                .map(option -> option.isObject() ? all(option) : prose.plain(option))
                .filter(text -> !text.isEmpty())
                .distinct()
                .toList();
        return Names.capitalise(words.or(alternatives));
    }

    private String all(Data option) {
        return option.members().entrySet().stream()
                .filter(need -> need.getValue().isOn())
                .map(need -> need(need.getKey(), need.getValue()))
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(", "));
    }

    private String need(String key, Data value) {
        String things =
                switch (key) {
                    case "level" -> level(value);
                    case "ability" -> any(value, this::scores);
                    case "proficiency", "expertise" -> any(value, this::proficiencies);
                    case "alignment" -> any(value, code -> Codes.ALIGNMENT.meaning(code.text()));
                    case "featCategory", "exclusiveFeatCategory" ->
                        any(
                                value,
                                code -> Codes.FEAT_CATEGORY.meaning(
                                        code.get("category").or(code).text()));
                    case "itemProperty" ->
                        any(
                                value,
                                code -> Codes.ITEM_PROPERTY.meaning(Uid.of(code).get(0)));
                    case "itemType" ->
                        any(
                                value,
                                code -> Codes.ITEM_CATEGORY.meaning(Uid.of(code).get(0)));
                    case "other", "otherSummary", "note" -> value.isText() ? value.text() : prose.plain(value);
                    default -> any(value, this::name);
                };
        return words.find("prerequisite." + key).isPresent() ? words.say("prerequisite." + key, things) : things;
    }

    private String level(Data value) {
        return Words.join(
                " ",
                value.get("level").or(value).text(),
                Words.noted(value.text("class.name"), value.text("subclass.name")));
    }

    private String scores(Data scores) {
        return words.and(scores.members().entrySet().stream()
                .map(score ->
                        words.ability(score.getKey()) + " " + score.getValue().text())
                .toList());
    }

    private String proficiencies(Data kinds) {
        return words.and(kinds.members().entrySet().stream()
                .map(kind -> {
                    String which = kind.getValue().text().equals("true")
                            ? words.say("prerequisite.any_skill")
                            : words.or(kind.getValue().texts());
                    return words.find("prerequisite." + kind.getKey()).isPresent()
                            ? words.say("prerequisite." + kind.getKey(), which)
                            : which;
                })
                .toList());
    }

    /** A name comes as {@code hex/curse#x}, {@code alert|phb|Alert} or an object. */
    private String name(Data thing) {
        if (thing.isObject()) {
            Data said = thing.get("displayEntry").or(thing.get("entry"));
            return said.exists()
                    ? prose.plain(said)
                    : Words.titleCase(Words.noted(thing.text("name"), thing.text("subrace")));
        }
        Uid uid = Uid.of(thing);
        return Words.titleCase(
                prose.plain(new Data(new Node.Scalar(uid.first(2, 0)))).replaceFirst("#.*", ""));
    }

    private String any(Data things, Function<Data, String> wording) {
        return words.or(things.stream().map(wording).toList());
    }
}
