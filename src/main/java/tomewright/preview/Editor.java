package tomewright.preview;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tomewright.build.Import;
import tomewright.build.Workspace;
import tomewright.html.Links;
import tomewright.kind.Kind;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.project.Project;
import tomewright.project.Resource;
import tomewright.raw.Node;
import tomewright.scaffold.EntryFile;
import tomewright.scaffold.Style;

/** What the editor's pages can ask for: to open a file, to try some text, to compose or paste new entries, and to save. */
final class Editor {
    /** The {@code revision} tells whether the file has changed by the time it is saved; it is empty if there is no file. */
    record Opened(String text, String revision) {}

    /** What a text would give. The {@code address} is that of its page, if it has one. */
    record Trial(
            String path,
            String text,
            List<ProblemView> problems,
            String html,
            @Nullable String address) {}

    /** A file that is not there yet. */
    record Proposal(String path, String text) {}

    /** The files that a pasted text would give, the entries first, and how the first would look. */
    record Pasted(List<Proposal> files, List<ProblemView> problems, String html) {}

    /** What a pasted text is read as. Any of its prose that belongs to no entry becomes the page of this name. */
    private static final String PASTED = "pasted";

    private final Path root;
    private final Workspace workspace;
    private final LiveSite site;

    Editor(Path root, Workspace workspace, LiveSite site) {
        this.root = root;
        this.workspace = workspace;
        this.site = site;
    }

    Object carryOut(String action, Node.Mapping request) throws IOException {
        return switch (action) {
            case "open" -> file(request).read();
            case "try" -> trial(file(request).path(), exact(request, "text"));
            case "compose" -> compose(request);
            case "paste" -> paste(exact(request, "text"));
            case "save" -> save(file(request), exact(request, "text"), exact(request, "revision"));
            default -> throw new Refusal(Refusal.NOT_FOUND, "The editor cannot do that.");
        };
    }

    private Trial compose(Node.Mapping request) {
        Project project = site.current().project();
        Kind kind = project.kinds()
                .find(exact(request, "kind"))
                .orElseThrow(() -> new Refusal(Refusal.BAD_REQUEST, "There is no such kind."));
        Node.Mapping fields = request.get("fields").orElse(null) instanceof Node.Mapping given
                ? given
                : new Node.Mapping(List.of(), request.position());
        String wish = Style.MARKDOWN.pathFor(kind, fields.text("name").orElse(""));
        return trial(freePath(project, wish, Set.of()), EntryFile.of(kind, fields));
    }

    private Pasted paste(String text) {
        Project project = site.current().project();
        var problems = new Problems();
        Map<String, Resource> planned =
                Import.ofText(project, PASTED + ".txt", text, problems).files();
        List<ProblemView> shown =
                problems.toList().stream().map(ProblemView::of).toList();
        Predicate<String> isPage = (PASTED + ".md")::equals;
        if (planned.keySet().stream().allMatch(isPage)) {
            return new Pasted(List.of(), shown, "");
        }
        List<Proposal> files = planned.entrySet().stream()
                .sorted(Comparator.comparing(file -> isPage.test(file.getKey())))
                .map(file -> new Proposal(
                        freePath(project, file.getKey(), planned.keySet()),
                        file.getValue().text(problems).text()))
                .toList();
        return new Pasted(
                files, shown, trial(files.get(0).path(), files.get(0).text()).html());
    }

    /** The path in the project for a new file, with a number if the content has one there. No number gives a reserved one. */
    private static String freePath(Project project, String wish, Set<String> reserved) {
        String path = wish;
        for (int number = 2;
                project.content().containsKey(path) || (!path.equals(wish) && reserved.contains(path));
                number++) {
            path = wish.replaceFirst("\\.md$", "-" + number + ".md");
        }
        return project.contentPrefix() + path;
    }

    private Trial trial(String path, String text) {
        Workspace.State state = workspace.suppose(path, text);
        List<Problem> problems = new ArrayList<>(state.problems().stream()
                .filter(problem -> problem.location().path().equals(path))
                .toList());
        String html = "";
        try {
            html = Optional.ofNullable(state.edition().site())
                    .map(writer -> writer.excerpt(path, "/"))
                    .orElse("");
        } catch (Rejection faultyTemplate) {
            problems.add(faultyTemplate.problem());
        }
        String address = Snapshot.Written.in(state.edition().compendiumOf(path))
                .filter(each -> each.path().equals(path))
                .map(each -> "/" + Links.encode(each.address()))
                .findFirst()
                .orElse(null);
        return new Trial(path, text, problems.stream().map(ProblemView::of).toList(), html, address);
    }

    /** Saves take turns, so that two tabs cannot both pass the check of the revision. */
    private synchronized Opened save(SourceFile file, String text, String revision) throws IOException {
        Opened saved = file.write(text, revision);
        site.touch(file.location());
        return saved;
    }

    private SourceFile file(Node.Mapping request) throws IOException {
        return SourceFile.at(root, site.latest().project().contentPrefix(), exact(request, "path"));
    }

    /** The text under a key, to the letter. A request without it is refused: an absent text must not empty a file. */
    private static String exact(Node.Mapping request, String key) {
        for (Node.Member member : request.members()) {
            if (member.key().equals(key) && member.value() instanceof Node.Scalar text) {
                return text.excerpt().text();
            }
        }
        throw new Refusal(Refusal.BAD_REQUEST, "The request has no \"" + key + "\".");
    }
}
