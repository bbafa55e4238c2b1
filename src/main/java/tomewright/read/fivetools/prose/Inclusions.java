package tomewright.read.fivetools.prose;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tomewright.model.Block;
import tomewright.model.Draft;
import tomewright.model.Inline;
import tomewright.model.Target;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Features;
import tomewright.read.fivetools.library.Property;
import tomewright.read.fivetools.library.Uid;

/** The entries that show something else in place: stat blocks, features and lore. */
final class Inclusions {
    /** The older entries for an inline stat block, with the property of each. */
    private static final Map<String, String> OLD_FORMS = Map.of(
            "dataCreature", "monster",
            "dataSpell", "spell",
            "dataItem", "item",
            "dataObject", "object",
            "dataTrapHazard", "hazard",
            "dataLegendaryGroup", "legendaryGroup");

    private final Scope scope;
    private final Prose prose;
    private final References references;
    private final Set<Entity> open = Collections.newSetFromMap(new IdentityHashMap<>());
    private int included;

    Inclusions(Scope scope, Prose prose) {
        this.scope = scope;
        this.prose = prose;
        this.references = new References(scope);
    }

    Optional<List<Block>> read(String type, Data entry, Depth depth) {
        return Optional.ofNullable(
                switch (type) {
                    case "statblock" -> framed(entry, entry, statBlock(entry, depth));
                    case "statblockInline" ->
                        framed(entry, entry.get("data"), inline(entry.text("dataType"), entry.get("data")));
                    case "refClassFeature" -> feature("classFeature", entry, depth);
                    case "refSubclassFeature" -> feature("subclassFeature", entry, depth);
                    case "refOptionalfeature" -> option("optionalfeature", entry);
                    case "refFeat" -> option("feat", entry);
                    default ->
                        OLD_FORMS.containsKey(type)
                                ? framed(entry, entry.get(type), inline(OLD_FORMS.get(type), entry.get(type)))
                                : null;
                });
    }

    private List<Block> framed(Data entry, Data subject, List<Block> shown) {
        List<Inline> title = prose.line(entry.get("displayName").or(subject.get("name")));
        if (entry.isOn("collapsed")) {
            return List.of(new Block.Details(title, shown));
        }
        List<Block> named = entry.isOn("displayName") ? Prose.join(List.of(new Block.Rubric(title)), shown) : shown;
        return entry.text("style").equals("inset") ? List.of(new Block.Aside("sidebar", List.of(), named)) : named;
    }

    private List<Block> statBlock(Data entry, Depth depth) {
        String word = entry.get("prop").or(entry.get("tag")).text();
        String name = entry.get("name").or(entry.get("abbreviation")).text();
        Property property = Property.of(word).orElse(null);
        if (property == null) {
            warnOfProperty(word, entry.position());
            return List.of(Block.Paragraph.of(name));
        }
        String source = entry.isOn("source") ? entry.text("source") : property.book();
        Target.Named target = property.name().equals("subclass")
                ? references.subclass(
                        entry.get("shortName").or(entry.get("name")).text(),
                        entry.text("className"),
                        source,
                        "",
                        entry.position())
                : references.named(property, name, source, entry.position());
        if (word.endsWith("Fluff")) {
            return include(scope.library().index().find(property.lore(), name, source), entry.position(), depth)
                    .orElseGet(() -> Prose.paragraph(List.of(new Inline.Link(target, Inline.text(name)))));
        } else if (word.endsWith("assFeature")) {
            var wanted = new Features.Wanted(
                    name,
                    entry.text("className"),
                    entry.text("classSource"),
                    entry.text("subclassShortName"),
                    source,
                    entry.text("level"));
            return Prose.runIn(words(name, entry), true, featureText(wanted, entry.position(), Depth.BOXED));
        }
        return List.of(new Block.Embed(target, false));
    }

    private List<Block> inline(String word, Data data) {
        Optional<Property> property = Property.of(word);
        if (property.isEmpty()) {
            warnOfProperty(word, data.position());
        } else {
            count(data.position());
            Optional<Draft> draft =
                    scope.statBlocks().apply(new Entity(property.get().name(), data, scope.reading()));
            if (draft.isPresent()) {
                return List.of(new Block.Definition(draft.get()));
            }
        }
        return Prose.runIn(prose.line(data.get("name")), true, prose.body(data, Depth.BOXED));
    }

    private List<Block> feature(String property, Data entry, Depth depth) {
        Features.Wanted wanted = Features.Wanted.of(property, Uid.of(entry.get(property)));
        List<Inline> name =
                words(scope.library().features().find(wanted).map(Entity::name).orElse(wanted.name()), entry);
        if (depth == Depth.BOXED) {
            return Prose.join(
                    List.of(new Block.Anchor(wanted.name())),
                    Prose.runIn(name, true, featureText(wanted, entry.position(), depth)));
        }
        return Prose.headed(
                depth.headingLevel() + open.size(), name, featureText(wanted, entry.position(), Depth.RUN_IN));
    }

    List<Block> featureText(Features.Wanted wanted, Position position, Depth depth) {
        return include(scope.library().features().find(wanted), position, depth).orElseGet(() -> {
            String owner = wanted.subclass().isEmpty() ? wanted.className() : wanted.subclass();
            List<Inline> label = Inline.text(scope.words().say("feature_elsewhere", wanted.name(), owner));
            return Prose.paragraph(List.of(new Inline.Link(references.feature(wanted, position), label)));
        });
    }

    /** An option has a page of its own, which its name leads to. */
    private List<Block> option(String property, Data entry) {
        Uid uid = Uid.of(entry.get(property));
        String source = uid.get(1, "PHB");
        Optional<Entity> option = scope.library().index().find(property, uid.get(0), source);
        Target target = references.named(Property.of(property).orElseThrow(), uid.get(0), source, uid.position());
        String name = entry.isOn("name")
                ? entry.text("name")
                : option.map(Entity::name).orElse(uid.get(0));
        String needs = option.map(found -> new Prerequisites(scope.words(), prose).of(found.data()))
                .orElse("");
        List<Block> text = include(option, entry.position(), Depth.BOXED).orElse(List.of());
        return Prose.runIn(
                List.of(new Inline.Link(target, words(name, entry))),
                true,
                needs.isEmpty()
                        ? text
                        : Prose.join(prose.said(scope.words().say("prerequisite.line", needs), entry), text));
    }

    /** The text of another entity, unless it is absent or would show itself again. */
    private Optional<List<Block>> include(Optional<Entity> wanted, Position position, Depth depth) {
        return wanted.map(entity -> {
            count(position);
            if (!open.add(entity)) {
                scope.warn(
                        position,
                        Problem.quote(entity.name()) + " includes itself, so here it is a link",
                        "Remove one of the references.");
                return null;
            }
            List<Block> text = Prose.join(
                    prose.body(entity.data(), depth), prose.blocks(entity.data().get("images"), depth));
            open.remove(entity);
            return text;
        });
    }

    private List<Inline> words(String name, Data near) {
        return Inline.text(prose.plain(Data.ofText(name, near.position())));
    }

    private void count(Position position) {
        if (++included > Limits.EMBEDDED_ENTRIES || open.size() > Limits.STEPS) {
            throw new Rejection(
                    position,
                    "this includes more than the limit of " + Limits.EMBEDDED_ENTRIES + " entities, or of "
                            + Limits.STEPS + " inside each other",
                    "Use tags in place of some of the references.");
        }
    }

    private void warnOfProperty(String word, Position position) {
        scope.warn(
                position,
                "a stat block cannot show a " + Problem.quote(word),
                Suggestions.remedy(
                        word, Property.all().stream().map(Property::name).toList()));
    }
}
