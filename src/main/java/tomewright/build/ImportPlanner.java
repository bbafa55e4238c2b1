package tomewright.build;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.link.Addresses;
import tomewright.link.Linker;
import tomewright.model.Draft;
import tomewright.model.Manuscript;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.Source;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.project.Intake;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.read.Sources;
import tomewright.scaffold.Transcription;

/** Decides which files an import adds, and where. */
final class ImportPlanner {
    private static final String TRANSLATION = "it is a translation, which is to be copied beside its original";

    private final Intake intake;
    private final Project project;
    private final Manuscript all;
    private final Transcription transcription;
    private final SortedMap<String, Resource> files = new TreeMap<>();
    private final Set<String> slugs = new HashSet<>();
    private final Set<String> taken = new HashSet<>();
    private final Map<String, Integer> namesakes = new HashMap<>();
    private final List<String> passedOver = new ArrayList<>();

    private ImportPlanner(Intake intake, Manuscript all) {
        this.intake = intake;
        this.project = intake.project();
        this.all = all;
        this.transcription = new Transcription(project, all, Linker.directory(project, all));
    }

    static ImportPlan plan(Intake intake, Problems problems) {
        var found = new Problems();
        Manuscript all = Sources.readForImport(intake.project(), found);
        Intake whole = intake.with(NamedFiles.in(all));
        if (whole.project().content().size() > intake.project().content().size()) {
            all = Sources.readForImport(whole.project(), new Problems());
        }
        found.toList().stream()
                .filter(problem -> intake.isIncoming(problem.location().path()))
                .forEach(problems::add);
        return new ImportPlanner(whole, all).plan();
    }

    private ImportPlan plan() {
        Map<Boolean, List<Draft>> incoming = all.drafts().stream()
                .filter(draft -> !draft.inline())
                .collect(Collectors.partitioningBy(
                        draft -> intake.isIncoming(draft.position().path())));
        Set<String> present = incoming.getOrDefault(false, List.of()).stream()
                .map(ImportPlanner::stem)
                .collect(Collectors.toSet());
        List<Draft> entries = incoming.getOrDefault(true, List.of()).stream()
                .filter(draft -> isWanted(draft, present))
                .toList();
        entries.forEach(draft -> slugs.add(stem(draft)));
        entries.forEach(this::add);
        all.pages().stream()
                .filter(page -> intake.isIncoming(page.position().path()))
                .forEach(this::add);
        all.copied().stream()
                .filter(path -> intake.isIncoming(project.contentPrefix() + path))
                .forEach(path ->
                        files.putIfAbsent(path, requireNonNull(project.content().get(path))));
        return new ImportPlan(files, sources(entries), List.copyOf(passedOver));
    }

    private boolean isWanted(Draft draft, Set<String> present) {
        Optional<String> objection = objectionTo(draft, present);
        objection.ifPresent(reason -> passedOver.add("the " + draft.kind().replace('_', ' ') + " "
                + Problem.quote(draft.name()) + " (" + draft.position() + "): " + reason));
        return objection.isEmpty();
    }

    private Optional<String> objectionTo(Draft draft, Set<String> present) {
        if (!draft.sound()) {
            return Optional.of("it has an error");
        } else if (isTranslation(draft.position())) {
            return Optional.of(TRANSLATION);
        } else if (present.contains(stem(draft))) {
            return Optional.of("the project has it already");
        }
        return transcription.lack(draft).map(field -> "it has no " + field.replace('_', ' '));
    }

    /** Of several entries with one name the first in path order is the one that is meant, so their files keep their order. */
    private void add(Draft draft) {
        String name = Names.slug(draft.name());
        String path = project.kinds().get(draft.kind()).address()
                + folder(draft)
                + name
                + (Addresses.isAllowed(name) ? "" : "_");
        int count = namesakes.merge(path, 1, Integer::sum);
        put(path + (count == 1 ? "" : "_" + count) + ".md", transcription.entry(draft, slug(draft)));
    }

    /** A repeated slug gets the number that a build would give it, and so no warning. */
    private @Nullable String slug(Draft draft) {
        String stem = stem(draft);
        if (taken.add(stem)) {
            return draft.slug();
        }
        int number = 2;
        while (!slugs.add(stem + "-" + number)) {
            number++;
        }
        return stem.substring(stem.lastIndexOf('/') + 1) + "-" + number;
    }

    /** A page lies where its address says, and is a folder's index if it was one or has pages below it. */
    private void add(Page page) {
        String address = page.address();
        boolean index = address.isEmpty() || page.position().path().matches("(?i)(.*/)?index\\.[^/]*");
        String path = index ? address + "index.md" : address.substring(0, address.length() - 1) + ".md";
        if (isTranslation(page.position())) {
            passedOver.add("the page " + page.position().path() + ": " + TRANSLATION);
        } else if (!put(path, transcription.page(page))) {
            passedOver.add("the page " + page.position().path() + ": another file is to be at " + path);
        }
    }

    private boolean put(String path, String text) {
        return files.putIfAbsent(path, new Resource.Unsaved(path, text)) == null;
    }

    private boolean isTranslation(Position position) {
        return !project.languages().of(position).equals(project.languages().main());
    }

    /** Those that the files declare and the settings do not. */
    private List<Source> sources(List<Draft> entries) {
        Map<String, Source> byId = new LinkedHashMap<>();
        Stream.concat(intake.sources().stream(), all.sources().stream())
                .forEach(source -> byId.merge(Names.key(source.id()), source, Source::over));
        project.settings().sources().forEach(known -> byId.remove(Names.key(known.id())));
        return entries.isEmpty() && files.isEmpty() ? List.of() : List.copyOf(byId.values());
    }

    private static String folder(Draft draft) {
        return Addresses.folderOf(draft.source() == null ? null : Source.undeclared(draft.source()));
    }

    /** The kind, the source and the slug, as a path. */
    private static String stem(Draft draft) {
        return draft.kind() + "/" + folder(draft) + Names.slug(requireNonNullElse(draft.slug(), draft.name()));
    }
}
