package tomewright.link;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;

/** Follows a URL or a path as an author wrote it. What is neither a safe URL nor a known path leads nowhere. */
final class WrittenLinks {
    private static final Pattern SAFE_URL = Pattern.compile("(?i)(?:https?://|ftps?://|//|mailto:|tel:)\\S.*");
    private static final Pattern IMAGE_DATA =
            Pattern.compile("(?i)data:image/(?:png|jpeg|gif|webp|avif);base64,[\\w+/=]*");
    private static final Pattern SCHEME = Pattern.compile("(?s)\\s*[A-Za-z][\\w+.\\s-]+:.*");

    /** A target, and what a link without words of its own shows. */
    record Found(Target target, String title) {}

    /** The parts of a relative URL. The query keeps its mark, and the fragment is decoded. */
    private record Url(String path, String query, String fragment) {
        static Url of(String text) {
            String[] restAndFragment = text.split("#", 2);
            String[] pathAndQuery = restAndFragment[0].split("\\?", 2);
            return new Url(
                    pathAndQuery[0],
                    pathAndQuery.length > 1 ? "?" + pathAndQuery[1] : "",
                    restAndFragment.length > 1 ? decode(restAndFragment[1]) : "");
        }
    }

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
        String text = written.name().strip();
        Optional<Target> found = SAFE_URL.matcher(text).matches()
                ? Optional.of(new Target.Web(text))
                : place(Url.of(text), written.position())
                        .filter(place -> !place.isPage())
                        .map(place -> target(place, Url.of(text), written.position()));
        if (found.isEmpty()) {
            reportMissing(written, "image", "Its description is shown in its place.");
        }
        return found;
    }

    /** A link without a path leads to the document that shows it. */
    Optional<Found> link(Target.Written written, @Nullable Place current) {
        String text = written.name().strip();
        if (SAFE_URL.matcher(text).matches()) {
            return Optional.of(new Found(new Target.Web(text), text));
        }
        Url url = Url.of(text);
        Position position = written.position();
        if (text.startsWith("#") && !url.fragment().isEmpty()) {
            return local(url.fragment(), position, current);
        }
        Optional<Place> place = url.path().isEmpty() && !text.isEmpty()
                ? Optional.ofNullable(current).or(() -> places.fileOf(position))
                : place(url, position);
        if (place.isEmpty()) {
            reportMissing(written, "page or file", DeadReferences.SHOWN_AS_TEXT);
        }
        return place.map(found -> new Found(target(found, url, position), found.title()));
    }

    /** A fragment alone is sought in the document that shows the link, and then in the file that holds it. */
    Optional<Found> local(String fragment, Position position, @Nullable Place current) {
        Optional<Found> found = Stream.concat(Stream.ofNullable(current), places.fileOf(position).stream())
                .flatMap(place -> place
                        .anchors()
                        .find(fragment)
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
                    () -> current == null ? Set.of() : current.anchors().ids(),
                    DeadReferences.SHOWN_AS_TEXT);
        }
        return found;
    }

    /** A heading of a page, or the page's top if it has no such heading. */
    Target.Site heading(Place page, String fragment, Position position) {
        Optional<String> anchor = page.anchors().find(fragment);
        if (anchor.isEmpty()) {
            dead.add(
                    position,
                    Problem.quote(page.title()) + " has no heading " + Problem.quote(fragment)
                            + ", so this link leads to its top",
                    fragment,
                    page.anchors()::ids,
                    "Check the part after the #.");
        }
        return page.target(anchor.orElse(null));
    }

    private Optional<Place> place(Url url, Position position) {
        return url.path().isEmpty()
                ? Optional.empty()
                : places.path(decode(url.path()), position).or(() -> places.path(url.path(), position));
    }

    /** A copied file's fragments are its own affair. */
    private Target target(Place place, Url url, Position position) {
        String fragment = url.fragment().isEmpty()
                ? ""
                : place.isPage() ? heading(place, url.fragment(), position).suffix() : "#" + url.fragment();
        return new Target.Site(place.address(), url.query() + fragment, place.entry());
    }

    private void reportMissing(Target.Written written, String what, String otherwise) {
        String path = Url.of(written.name().strip()).path();
        if (SCHEME.matcher(path).matches() || path.startsWith("www.") || path.isEmpty()) {
            problems.warning(
                    written.position(),
                    Problem.quote(written.name()) + " is not an address that a link may have",
                    "Begin it with https://, or give the path of a file in the project.");
        } else {
            dead.add(
                    written.position(),
                    "there is no " + what + " at " + Problem.quote(path),
                    decode(path.substring(path.lastIndexOf('/') + 1)),
                    () -> places.neighbours(decode(path), written.position()),
                    otherwise);
        }
    }

    private static String decode(String text) {
        try {
            return Names.composed(URLDecoder.decode(text.replace("+", "%2B"), StandardCharsets.UTF_8));
        } catch (IllegalArgumentException notEncoded) {
            return text;
        }
    }
}
