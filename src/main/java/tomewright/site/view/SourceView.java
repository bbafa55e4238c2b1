package tomewright.site.view;

import tomewright.model.Source;

/** A source, with all that its declaration gives. The {@code slug} is what addresses and scripts know it by. */
public record SourceView(
        String id,
        String slug,
        String name,
        String abbreviation,
        String authors,
        String version,
        String url,
        String license,
        String attribution) {
    public static SourceView of(Source source) {
        return new SourceView(
                source.id(),
                source.slug(),
                source.name(),
                source.abbreviation(),
                String.join(", ", source.authors()),
                source.version(),
                source.url(),
                source.license(),
                source.attribution());
    }
}
