package tomewright.cli;

import java.io.IOException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CountDownLatch;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import tomewright.preview.Preview;
import tomewright.problem.Fault;
import tomewright.problem.Problem;

@Command(
        name = "serve",
        description = "Previews a project, with an editor. Every save shows at once.",
        sortOptions = false)
final class ServeCommand extends ProjectCommand implements Preview.Listener {
    private static final int HIGHEST_PORT = 65_535;

    @Option(names = "--port", paramLabel = "N", description = "The port (default: 8000, or the next that is free).")
    @Nullable
    Integer port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: this machine only). On any other the editor is off.")
    String host = Preview.DEFAULT_HOST;

    @Option(names = "--open", description = "Open the preview in a browser.")
    boolean open;

    private List<Problem> reported = List.of();

    /** Serves until the process is stopped or the thread is interrupted. */
    @Override
    public Integer call() throws IOException {
        if (port != null && (port < 0 || port > HIGHEST_PORT)) {
            throw new Fault("--port must be a number from 0 to " + HIGHEST_PORT);
        }
        try (Preview preview = Preview.start(project, host, port, this)) {
            out().println("Serving " + preview.url()
                    + (preview.hasEditor() ? "" : " to other machines too, so the editor is off")
                    + ". Stop with Ctrl+C.");
            out().flush();
            if (open) {
                browse(preview.url());
            }
            new CountDownLatch(1).await();
        } catch (InterruptedException stopped) {
            Thread.currentThread().interrupt();
        }
        return Main.DONE;
    }

    /** Each problem is printed when it appears, not at every save. */
    @Override
    public synchronized void built(List<Problem> problems) {
        Set<Problem> known = new HashSet<>(reported);
        print(problems.stream().filter(problem -> !known.contains(problem)).toList());
        if (problems.isEmpty() && !reported.isEmpty()) {
            err().println("All mended.");
            err().flush();
        }
        reported = problems;
    }

    @Override
    public void failed(Throwable failure) {
        Main.explain(failure, err());
        err().flush();
    }

    private void browse(String url) {
        String system = System.getProperty("os.name");
        List<String> command = system.startsWith("Windows")
                ? List.of("rundll32", "url.dll,FileProtocolHandler", url)
                : List.of(system.startsWith("Mac") ? "open" : "xdg-open", url);
        try {
            new ProcessBuilder(command)
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
        } catch (IOException e) {
            failed(new Fault("no browser could be started, so open " + url + " yourself"));
        }
    }
}
