package tomewright.export.fivetools;

import static java.util.Objects.requireNonNullElse;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.export.Volume;
import tomewright.model.Names;
import tomewright.model.Source;

/** The ids that sources have in the file. The schema wants six or more plain characters that no official book has. */
final class SourceIds {
    private static final int SHORTEST = 6;
    private static final Pattern OFFICIAL =
            Pattern.compile("X?UA.*|(?:TftYP|AitFR|SCC|DrDe|NRH|HAT)-.*|X?Screen.*|(?:MCV|MisMV)\\d.*|HF[A-Z].*"
                    + "|IDRotF|MaBJoV|CRCotN|DSotDQ|PaBTSO|DMTCRG|MGELFT|DitLCoT|VNotEE|UtHftLH");

    private final Volume volume;
    private final Map<Source, String> ids = new HashMap<>();
    private final Set<String> taken = new HashSet<>();
    private final Set<Source> declared;

    /** Stands for the project, whose pages and own entries have no source. */
    private final Source own;

    SourceIds(Volume volume) {
        this.volume = volume;
        this.declared = new LinkedHashSet<>(volume.sources());
        String title = volume.project().title();
        this.own = new Source(
                Names.slug(title),
                title,
                "",
                List.of(),
                "",
                volume.project().settings().baseUrl(),
                "",
                "");
        // All have their turn, so that a source has the same id when it is exported alone.
        volume.compendium().sources().forEach(source -> ids.put(source, free(source.id())));
        ids.computeIfAbsent(own, source -> free(source.id()));
    }

    /** The id for something that is in the file. */
    String declare(@Nullable Source source) {
        declared.add(requireNonNullElse(source, own));
        return of(source);
    }

    /** The id for something that may be in another file. */
    String of(@Nullable Source source) {
        return ids.computeIfAbsent(requireNonNullElse(source, own), unlisted -> free(unlisted.id()));
    }

    List<Json> declarations() {
        return declared.stream().map(this::declaration).toList();
    }

    private Json declaration(Source source) {
        if (!source.equals(own) && !of(source).equals(source.id())) {
            volume.losses()
                    .add("sources whose ids 5etools refuses have other ids", source.id() + " (" + of(source) + ")");
        }
        return Json.of("json", of(source))
                .put(
                        "abbreviation",
                        Escapes.text(source.abbreviation().isEmpty() ? initials(source.name()) : source.abbreviation()))
                .require("abbreviation", of(source))
                .require("full", Escapes.text(source.name()))
                .put("authors", source.authors().stream().map(Escapes::text).toList())
                .put("version", source.version().isEmpty() ? "1" : Escapes.text(source.version()))
                .put("url", source.url().contains("://") ? Escapes.url(source.url()) : "");
    }

    private static String initials(String name) {
        return Stream.of(Names.slug(name).split("-"))
                .map(word -> Character.toString(word.codePointAt(0)))
                .collect(Collectors.joining())
                .toUpperCase(Locale.ROOT);
    }

    private String free(String wish) {
        String plain =
                (wish.matches("[-\\w&+! ]+") ? wish.strip() : Names.slug(wish)).replaceAll("[^-a-zA-Z0-9&+! ]+", "-");
        String valid = plain.length() < SHORTEST || OFFICIAL.matcher(plain).matches() ? "homebrew-" + plain : plain;
        String id = valid;
        for (int number = 2; !taken.add(id.toLowerCase(Locale.ROOT)); number++) {
            id = valid + "-" + number;
        }
        return id;
    }
}
