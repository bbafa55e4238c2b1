package tomewright.preview;

import com.sun.net.httpserver.Headers;
import java.io.IOException;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import tomewright.problem.Problem;
import tomewright.project.Resource;

/** What the preview adds to the site: its scripts, the state of the project, and the editor. */
final class ToolRoutes {
    static final String PREFIX = "_tomewright/";

    private static final Set<String> FOR_ALL = Set.of("preview.js", "problems.js", "preview.css");
    private static final Set<String> FOR_EDITING =
            Set.of("edit.html", "new.html", "edit.js", "new.js", "form.js", "paste.js", "session.js", "editor.css");

    /** A page has room for this many problems; {@code check} lists them all. */
    private static final int MOST_PROBLEMS = 100;

    record Status(String generation, boolean editable, long errors, long warnings, List<ProblemView> problems) {}

    record Session(String token, List<Forms.Form> kinds) {}

    private final LiveSite site;
    private final Guard guard;
    private final Editor editor;

    ToolRoutes(LiveSite site, Guard guard, Editor editor) {
        this.site = site;
        this.guard = guard;
        this.editor = editor;
    }

    void answer(Exchange exchange, Headers headers) throws IOException {
        String name = exchange.path().substring(PREFIX.length());
        if (name.equals("status")) {
            exchange.sendJson(status(site.latest(), exchange.parameter("known").orElse("")));
        } else if (FOR_ALL.contains(name)) {
            sendFile(exchange, name);
        } else if (!guard.allowsEditing()) {
            throw new Refusal(Refusal.FORBIDDEN, "The editor is off, because other machines can reach this preview.");
        } else if (FOR_EDITING.contains(name)) {
            exchange.header("Content-Security-Policy", "default-src 'self'; img-src * data:; frame-ancestors 'none'");
            sendFile(exchange, name);
        } else if (name.equals("session")) {
            exchange.sendJson(new Session(guard.token(), Forms.of(site.current().project())));
        } else {
            exchange.expectMethod("POST");
            guard.checkWrite(headers);
            exchange.sendJson(editor.carryOut(name, exchange.body()));
        }
    }

    /** Errors come first. A tab that has this generation's problems already is not sent them again. */
    private Status status(Snapshot snapshot, String known) {
        List<Problem> problems = snapshot.problems();
        long errors = problems.stream().filter(Problem::isError).count();
        List<ProblemView> shown = problems.stream()
                .sorted(Comparator.comparing(Problem::severity))
                .limit(known.equals(snapshot.generation()) ? 0 : MOST_PROBLEMS)
                .map(ProblemView::of)
                .toList();
        return new Status(snapshot.generation(), guard.allowsEditing(), errors, problems.size() - errors, shown);
    }

    private static void sendFile(Exchange exchange, String name) throws IOException {
        exchange.send(Exchange.OK, name, new Resource.BuiltIn("preview/" + name).open());
    }
}
