package tomewright.kind.foundry;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tomewright.kind.English;
import tomewright.kind.ValueReader;
import tomewright.model.Names;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.problem.Suggestions;
import tomewright.raw.Json;
import tomewright.raw.Node;

/**
 * Reads a system's {@code template.json} as definitions: a kind for each subtype of a document, and a mixin for each of
 * its templates. What Foundry would pass over is only a warning.
 */
public final class FoundryTemplate {
    private static final String TYPES = "types";
    private static final String TEMPLATES = "templates";
    private static final String HTML_FIELDS = "htmlfields";

    /** The keys that say something about a document or a subtype, and are not its data. */
    private static final Set<String> ABOUT = Set.of(TEMPLATES, HTML_FIELDS, "filepathfields", "gmonlyfields");

    private final Excerpt file;
    private final Problems problems;
    private final Map<String, Node.Mapping> definitions = new LinkedHashMap<>();

    private FoundryTemplate(Excerpt file, Problems problems) {
        this.file = file;
        this.problems = problems;
    }

    /** The definitions by name. A mixin's has its document's in it, as in {@code _actor_base}. */
    public static Map<String, Node.Mapping> read(Excerpt file, Problems problems) {
        var template = new FoundryTemplate(file, problems);
        List<Node.Member> documents = Json.parse(
                        file, key -> problems.add(key.problem().asWarning()))
                .stream()
                .flatMap(root -> root.asMapping("a Foundry template").members().stream())
                .filter(document -> document.value() instanceof Node.Mapping)
                .toList();
        if (documents.stream()
                .allMatch(document ->
                        document.value().asMapping(document.key()).get(TYPES).isEmpty())) {
            throw new Rejection(
                    file.start(),
                    "this Foundry template has no subtypes",
                    "Name them as in {\"Actor\": {\"types\": [\"hero\"]}}.");
        }
        documents.forEach(document -> template.new Document(document).read());
        return template.definitions;
    }

    /** The name of a subtype's kind when an earlier document has a subtype of the same name. */
    static String qualified(String subtype, String document) {
        return Names.identifier(subtype + "_" + document);
    }

    private static Stream<Node> listed(Node.Mapping holder, String key) {
        return holder.get(key).stream().flatMap(list -> ValueReader.items(list).stream());
    }

    /** Actor, Item, or another of the documents that a system may give subtypes. */
    private final class Document {
        private final String name;
        private final Node.Mapping body;
        private final Map<String, Node.Member> members = new LinkedHashMap<>();
        private final Map<String, Node.Member> templates = new LinkedHashMap<>();

        Document(Node.Member document) {
            this.name = document.key();
            this.body = document.value().asMapping(name);
            body.members().forEach(member -> members.put(member.id(), member));
            body.get(TEMPLATES)
                    .ifPresent(all -> mapping(all, TEMPLATES).members().forEach(one -> templates.put(one.id(), one)));
        }

        void read() {
            templates.forEach((id, template) -> definitions.put(
                    "_" + mixin(id),
                    new Definition(template.position())
                            .with("fields", fields(mapping(template.value(), template.key())))
                            .node()));
            Map<String, Node> types = new LinkedHashMap<>();
            listed(body, TYPES).forEach(type -> types.putIfAbsent(Names.identifier(type.flatten()), type));
            types.forEach(this::subtype);
            members.forEach((id, member) -> {
                if (!types.containsKey(id) && !id.equals(TYPES) && !ABOUT.contains(id)) {
                    problems.warning(
                            member.position(),
                            Problem.quote(member.key()) + " is not among the types of " + name + ", so it is no kind",
                            Suggestions.remedy(id, types.keySet(), "Add it to \"types\"."));
                }
            });
        }

        private void subtype(String id, Node type) {
            Position position = type.position();
            if (!(type instanceof Node.Scalar)
                    || !Character.isLetterOrDigit(type.flatten().codePointAt(0))) {
                problems.error(
                        position, "this is not the name of a subtype", "Write a word in quotes, as in \"hero\".");
                return;
            }
            Node.Member member = members.get(id);
            Node.Mapping model = mapping(member == null ? new Node.Nothing(position) : member.value(), type.flatten());
            boolean taken = definitions.containsKey(id);
            String label = English.title(type.flatten() + (taken ? " " + name : ""));
            definitions.put(
                    taken ? qualified(id, name) : id,
                    new Definition(position)
                            .with("label", label)
                            .with("plural", English.plural(label))
                            .with("aliases", Names.identifier(label).equals(id) || taken ? "" : label)
                            .with("mixins", new Node.Sequence(mixins(model), position))
                            .with("fields", fields(model))
                            .node());
        }

        private List<Node> mixins(Node.Mapping model) {
            List<Node> mixins = new ArrayList<>();
            listed(model, TEMPLATES).forEach(used -> {
                String id = Names.identifier(used.flatten());
                if (templates.containsKey(id)) {
                    mixins.add(new Node.Scalar(Excerpt.madeAt(used.position(), mixin(id))));
                } else {
                    problems.warning(
                            used.position(),
                            name + " has no template " + Problem.quote(used.flatten()),
                            Suggestions.remedy(id, templates.keySet(), "Add it to the \"templates\" of " + name + "."));
                }
            });
            return mixins;
        }

        private String mixin(String template) {
            return Names.identifier(name) + "_" + template;
        }

        private Node.Mapping fields(Node.Mapping model) {
            Set<String> html = Stream.concat(listed(body, HTML_FIELDS), listed(model, HTML_FIELDS))
                    .map(path -> Names.identifier(path.flatten()))
                    .collect(Collectors.toUnmodifiableSet());
            List<Node.Member> data = model.members().stream()
                    .filter(member -> !ABOUT.contains(member.id()))
                    .toList();
            return new FoundryFields(file, html).of(data, model.position());
        }

        /** A part that is faulty counts as empty, so that one run finds every fault. */
        private Node.Mapping mapping(Node node, String key) {
            if (!(node instanceof Node.Mapping) && !node.isEmpty()) {
                problems.error(
                        node.position(),
                        Problem.quote(key) + " must be an object, not " + Problem.quote(node.flatten()),
                        "Write keys and their default values in braces, as in {\"weight\": 0}.");
            }
            return node instanceof Node.Mapping mapping ? mapping : new Node.Mapping(List.of(), node.position());
        }
    }
}
