package tomewright.export.fivetools;

import java.util.Optional;
import java.util.stream.Stream;
import tomewright.export.Volume;
import tomewright.model.Block;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Page;
import tomewright.model.PlainText;
import tomewright.model.Target;

/** The tags that lead somewhere: to an entity, a feature, a chapter or the web. */
final class References {
    private final Brew brew;
    private final Volume volume;

    References(Brew brew) {
        this.brew = brew;
        this.volume = brew.volume();
    }

    /** Empty if the target is neither in the file nor on the web. The label is already written. */
    Optional<String> tag(Target target, String label) {
        return Optional.of(target)
                .filter(Target.Site.class::isInstance)
                .map(Target.Site.class::cast)
                .flatMap(site -> volume.entryAt(site.address())
                        .map(entry -> toEntry(entry, site.suffix(), label))
                        .or(() -> volume.pageAt(site.address()).map(page -> toChapter(page, site.suffix(), label))))
                .or(() -> url(target).map(url -> Tags.tag("link", label, url)));
    }

    Optional<String> url(Target target) {
        return (target instanceof Target.Site site ? volume.urlOf(site) : Optional.of(((Target.Web) target).url()))
                .map(Escapes::url);
    }

    private String toEntry(Entry entry, String suffix, String label) {
        Shape shape = Shape.of(entry, volume);
        Catalogue catalogue = brew.catalogue();
        if (shape == Shape.CLASS || shape == Shape.SUBCLASS) {
            for (Classes.Feature feature : Classes.features(entry)) {
                if (suffix.equals("#" + feature.id())) {
                    return Tags.tag(
                            shape.tag() + "Feature", catalogue.uid(entry, feature.name(), feature.level()), label);
                }
            }
        }
        return label.equals(catalogue.name(entry))
                ? Tags.tag(shape.tag(), catalogue.uid(entry))
                : Tags.tag(shape.tag(), catalogue.uid(entry), label);
    }

    /** A heading is found by its words, so a link leads to one only if it is the first with its plain words. */
    private String toChapter(Page page, String suffix, String label) {
        String chapter = brew.sources().of(null) + "|" + brew.chapter(page);
        return page.body().stream()
                .flatMap(block -> block instanceof Block.Heading heading && suffix.equals("#" + heading.id())
                        ? Stream.of(PlainText.ofLine(heading.content()))
                        : Stream.empty())
                .filter(words -> suffix.equals("#" + Names.slug(words)) && words.equals(Escapes.text(words)))
                .findFirst()
                .map(words -> Tags.tag("book", label, chapter, words))
                .orElseGet(() -> Tags.tag("book", label, chapter));
    }
}
