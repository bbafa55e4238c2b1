package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.foundry.Codes;
import tomewright.kind.Kind;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.raw.Data;
import tomewright.read.format.Words;

/** All documents of a project, by the ways in which they refer to each other. */
final class Packs {
    /** What tells a document from an earlier one of its kind, source and name. */
    record Namesake(String alias, String slug) {}

    /** Rules whose pages are not called what references call them. */
    private static final Map<String, String> RULE_NAMES = Codes.table("""
            suffocation=suffocating, stable=stabilizingacreature, stabilizing=stabilizingacreature,
            temphp=temporaryhitpoints, vocal=verbal, damageresistance=resistance, damagevulnerability=vulnerability,
            deathsaves=deathsavingthrows, concentrating=concentration, shoving=shovingacreature""");

    /** What parts the subjects of a title such as "Push, Drag, or Lift". */
    private static final Pattern BETWEEN_SUBJECTS = Pattern.compile(",? (?:and|or|&) |, ");

    private static final Pattern REMARK = Pattern.compile(" [(\\[].*");

    private final List<Document> documents = new ArrayList<>();
    private final Map<String, List<Document>> byId = new HashMap<>();
    private final Map<String, List<Document>> rules = new HashMap<>();
    private final Map<String, List<Document>> rulesBySubject = new HashMap<>();
    private final Map<String, List<String>> classesBySpellId = new HashMap<>();
    private final Map<String, Document> classes = new HashMap<>();
    private final Map<String, List<Document>> contents = new HashMap<>();
    private final Map<Document, Namesake> namesakes = new HashMap<>();
    private final Map<Document, String> addresses = new HashMap<>();
    private final Map<String, Integer> taken = new HashMap<>();
    private long embedded;

    Packs(List<Document> written) {
        Map<String, Document> originals = new HashMap<>();
        written.stream()
                .sorted(Comparator.comparing(Packs::isPacked))
                .forEach(document -> originals.putIfAbsent(key(document), document));
        for (Document document : written) {
            Document shown = isPacked(document) ? originals.getOrDefault(key(document), document) : document;
            ids(document).forEach(id -> add(byId, id, shown));
            add(contents, document.system().text("container"), shown);
            if (shown.equals(document)) {
                add(document);
            }
        }
    }

    /** What lies in a container is mostly a copy of an item that has a document of its own. */
    private static boolean isPacked(Document document) {
        return document.system().isOn("container");
    }

    private static String key(Document document) {
        return String.join(
                "|",
                document.kind().map(Kind::id).orElse(""),
                Names.key(document.source()),
                Names.key(document.name()));
    }

    private void add(Document document) {
        documents.add(document);
        if (document.shape() == Shape.JOURNAL) {
            addJournal(document);
        } else {
            Data system = document.system();
            name(document, system.text(system.isOn("requirements") ? "requirements" : "source.rules"));
        }
        if (document.type().equals("class")) {
            classes.putIfAbsent(document.system().text("identifier"), document);
        }
    }

    /** An export has no id of its own, but remembers where it came from. */
    private static Stream<String> ids(Document document) {
        return document.id().isEmpty()
                ? Stream.of("_stats.exportSource.uuid", "_stats.compendiumSource", "flags.core.sourceId")
                        .map(path -> Uuid.parse(document.data().text(path)).id())
                        .distinct()
                : Stream.of(document.id());
    }

    private void addJournal(Document journal) {
        String address = address(journal, Journals.FOLDER);
        for (Document page : journal.children()) {
            if (page.kind().isPresent()) {
                name(page, journal.name());
                String title = REMARK.matcher(page.name()).replaceFirst("");
                add(rules, Codes.key(title), page);
                BETWEEN_SUBJECTS.splitAsStream(title).forEach(subject -> add(rulesBySubject, Codes.key(subject), page));
            } else if (journal.children().size() == 1) {
                addresses.put(page, address);
            } else {
                address(page, address);
            }
            if (page.type().equals("spells")
                    && Set.of("", "class").contains(page.system().text("type"))) {
                page.system()
                        .get("spells")
                        .texts()
                        .forEach(spell -> add(
                                classesBySpellId,
                                Uuid.parse(spell).id(),
                                Words.spelled(page.system().text("identifier"))));
            }
        }
    }

    private String address(Document document, String folder) {
        String wish = folder + Names.slug(document.name());
        String address = wish;
        while (taken.putIfAbsent(address, 1) != null) {
            address = wish + "-" + taken.merge(wish, 1, Integer::sum);
        }
        addresses.put(document, address + "/");
        return address + "/";
    }

    /** Features and rules often share a name, so they get their numbered address without the usual warning. */
    private void name(Document document, String hint) {
        String kind = document.kind().map(Kind::id).orElse("");
        String key = key(document);
        int number = taken.merge(key, 1, Integer::sum);
        if (number > 1) {
            boolean telling = !hint.isEmpty() && taken.putIfAbsent(key + "|" + Names.key(hint), 1) == null;
            boolean usual = document.shape() == Shape.PAGE || kind.equals("optional_feature");
            namesakes.put(
                    document,
                    new Namesake(
                            Words.noted(document.name(), telling ? hint : String.valueOf(number)),
                            usual ? document.name() + " " + number : ""));
        }
    }

    private static <T> void add(Map<String, List<T>> index, String key, T value) {
        if (!key.isEmpty()) {
            index.computeIfAbsent(key, none -> new ArrayList<>()).add(value);
        }
    }

    List<Document> all() {
        return documents;
    }

    /** An id is unique only in its pack, so one in a folder of the pack's name comes first. */
    Optional<Document> find(Uuid uuid, Document from) {
        if (uuid.relative() && uuid.id().isEmpty()) {
            return Optional.of(from);
        }
        if (uuid.relative()) {
            return from.root()
                    .child(uuid.id())
                    .or(() -> byId.getOrDefault(uuid.id(), List.of()).stream().findFirst());
        }
        String folder = "/" + uuid.pack().substring(uuid.pack().indexOf('.') + 1) + "/";
        return byId.getOrDefault(uuid.rootId(), List.of()).stream()
                .filter(root -> uuid.shape() == Shape.OTHER || root.shape() == uuid.shape())
                .min(Comparator.comparing(root -> !("/" + root.position().path()).contains(folder)))
                .map(root -> uuid.id().equals(uuid.rootId())
                        ? root
                        : root.child(uuid.id()).orElse(root));
    }

    /** The page that a {@code &Reference} means. */
    Optional<Document> rule(String name, Document from) {
        String key = Codes.key(name);
        return rule(key, rules, from).or(() -> rule(key, rulesBySubject, from));
    }

    private static Optional<Document> rule(String key, Map<String, List<Document>> index, Document from) {
        return Stream.of(key, key + "s", Codes.value(RULE_NAMES, key))
                .flatMap(each -> index.getOrDefault(each, List.of()).stream())
                .min(Comparator.comparing((Document page) -> page.isModern() != from.isModern())
                        .thenComparing(page -> !page.system().text("type").equals("condition")));
    }

    /** The classes on whose lists a spell is. */
    List<String> classesOf(Document spell) {
        return classesBySpellId.getOrDefault(spell.id(), List.of()).stream()
                .filter(name -> !name.isEmpty())
                .distinct()
                .sorted()
                .toList();
    }

    Optional<Document> classCalled(String identifier) {
        return Optional.ofNullable(classes.get(identifier));
    }

    List<Document> contentsOf(Document container) {
        return contents.getOrDefault(container.id(), List.of());
    }

    Optional<Namesake> namesake(Document document) {
        return Optional.ofNullable(namesakes.get(document));
    }

    /** Where a document, or a heading in it, is shown. An actor's item is shown with the actor. */
    Target.Mention target(Document document, String heading, Position position) {
        String fragment = heading.isEmpty() ? "" : "#" + heading;
        if (addresses.containsKey(document)) {
            return new Target.Written("/" + addresses.get(document) + fragment, position);
        }
        Document shown = document.shape() == Shape.ITEM ? document.root() : document;
        return new Target.Named(
                shown.kind().map(Kind::id).orElse(null),
                namesake(shown).map(Namesake::alias).orElse(shown.name()) + fragment,
                shown.source().isEmpty() ? null : shown.source(),
                position);
    }

    String address(Document journalOrPage) {
        return addresses.getOrDefault(journalOrPage, Journals.FOLDER);
    }

    /** Counts what an embed copies, and tells whether all of them together are still within the limit. */
    boolean mayCopy(int characters) {
        embedded += characters;
        return embedded <= Limits.COPIED_CHARACTERS;
    }
}
