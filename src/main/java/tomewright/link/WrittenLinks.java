package tomewright.link;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.text.Normalizer;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Target;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;

/** Follows a URL or a path as an author wrote it. What is neither a safe URL nor a known path leads nowhere. */
final class WrittenLinks {
    private static final Pattern SAFE_URL = Pattern.compile("(?i)(?:https?://|ftps?://|//|mailto:|tel:)\\S.*");
    private static final Pattern IMAGE_DATA =
            Pattern.compile("(?i)data:image/(?:png|jpeg|gif|webp|avif);base64,[\\w+/=]*");
    private static final Pattern SCHEME = Pattern.compile("(?s)\\s*[A-Za-z][\\w+.\\s-]+:.*");

    /** A target, and what a link without words of its own shows. */
    record Found(Target target, String title) {}

    private final Places places;
    private final DeadReferences dead;
    private final Problems problems;

    WrittenLinks(Places places, DeadReferences dead, Problems problems) {
        this.places = places;
        this.dead = dead;
        this.problems = problems;
    }

    Optional<Target> image(Target.Written written) {
        if (IMAGE_DATA.matcher(written.name()).matches()) {
            return Optional.of(new Target.Web(written.name()));
        }
        return follow(written, null, "image").map(Found::target);
    }

    /** A fragment alone is sought in the document that shows the link, and then in the file that holds it. */
    Optional<Found> link(Target.Written written, @Nullable Place current) {
        return follow(written, current, "page or file");
    }

    private Optional<Found> follow(Target.Written written, @Nullable Place current, String what) {
        String text = written.name().strip();
        if (SAFE_URL.matcher(text).matches()) {
            return Optional.of(new Found(new Target.Web(text), text));
        }
        String[] pathAndFragment = text.split("#", 2);
        String[] pathAndQuery = pathAndFragment[0].split("\\?", 2);
        String fragment = pathAndFragment.length > 1 ? decode(pathAndFragment[1]) : "";
        if (text.startsWith("#") && !fragment.isEmpty()) {
            return local(fragment, written.position(), current);
        }
        String path = pathAndQuery[0];
        Place place = (path.isEmpty() ? Optional.<Place>empty() : places.path(decode(path), written.position()))
                .or(() -> path.isEmpty() ? Optional.empty() : places.path(path, written.position()))
                .orElse(null);
        if (place == null) {
            return missing(written, path, what);
        }
        String query = pathAndQuery.length > 1 ? "?" + pathAndQuery[1] : "";
        return Optional.of(new Found(
                new Target.Site(place.address(), query + fragment(place, fragment, written), place.entry()),
                place.title()));
    }

    private Optional<Found> local(String fragment, Position position, @Nullable Place current) {
        Optional<Found> found = Stream.concat(Stream.ofNullable(current), places.fileOf(position).stream())
                .flatMap(place -> place
                        .anchor(fragment)
                        .map(id -> new Found(new Target.Site(place.address(), "#" + id, false), fragment))
                        .stream())
                .findFirst()
                .or(() -> places.labelled(fragment).stream()
                        .findFirst()
                        .map(label -> new Found(label.target(), label.title())));
        if (found.isEmpty()) {
            dead.add(
                    position,
                    "there is no heading, label or link target " + Problem.quote(fragment) + " in this file",
                    fragment,
                    () -> current == null ? Set.of() : current.anchors());
        }
        return found;
    }

    /** A copied file's fragments are its own affair. One that a page lacks is left off. */
    private String fragment(Place place, String fragment, Target.Written written) {
        if (fragment.isEmpty() || !(place.address().isEmpty() || place.address().endsWith("/"))) {
            return fragment.isEmpty() ? "" : "#" + fragment;
        }
        Optional<String> anchor = place.anchor(fragment);
        if (anchor.isEmpty()) {
            problems.warning(
                    written.position(),
                    Problem.quote(place.title()) + " has no heading " + Problem.quote(fragment)
                            + ", so this link leads to its top",
                    Suggestions.remedy(fragment, place.anchors(), "Check the part after the #."));
        }
        return anchor.map(id -> "#" + id).orElse("");
    }

    private Optional<Found> missing(Target.Written written, String path, String what) {
        if (SCHEME.matcher(path).matches() || path.startsWith("www.")) {
            problems.warning(
                    written.position(),
                    Problem.quote(written.name()) + " is not an address that a link may have",
                    "Begin it with https://, or give the path of a file in the project.");
        } else {
            String name = path.substring(path.lastIndexOf('/') + 1);
            dead.add(
                    written.position(),
                    "there is no " + what + " at " + Problem.quote(path),
                    name,
                    () -> places.neighbours(path, written.position()));
        }
        return Optional.empty();
    }

    private static String decode(String text) {
        try {
            return Normalizer.normalize(
                    URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8), Normalizer.Form.NFC);
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }
}
