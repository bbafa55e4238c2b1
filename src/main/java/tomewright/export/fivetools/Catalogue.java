package tomewright.export.fivetools;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import tomewright.export.Volume;
import tomewright.model.Entry;
import tomewright.model.Names;
import tomewright.model.Target;
import tomewright.model.Value;

/** What 5etools calls each entry. It knows one by property, name and source alone, so a repeated name gets a number. */
final class Catalogue {
    /** The class that a subclass belongs to. */
    record Owner(String name, String source) {}

    private final Volume volume;
    private final SourceIds sources;
    private final Map<Entry.Id, String> names = new HashMap<>();
    private final Map<Entry.Id, String> shortNames = new HashMap<>();
    private final Map<List<String>, Integer> claims = new HashMap<>();
    private final Map<String, Entry> classes = new HashMap<>();
    private final Map<String, Entry> byAddress = new HashMap<>();

    Catalogue(Volume volume, SourceIds sources) {
        this.volume = volume;
        this.sources = sources;
        for (Entry entry : volume.compendium().entries()) {
            byAddress.put(entry.url(), entry);
            if (Shape.of(entry, volume) == Shape.CLASS) {
                classes.putIfAbsent(Names.key(entry.name()), entry);
            }
        }
        for (Entry entry : volume.entries()) {
            Shape shape = Shape.of(entry, volume);
            String name = free(shape == Shape.SUBCLASS ? owner(entry).name() : "", shape, entry);
            if (!name.equals(entry.name())) {
                volume.losses().add("names that a source repeats have a number", entry.name());
            }
            names.put(entry.id(), name);
        }
        for (Entry entry : volume.entries()) {
            if (entry.fields().get("short_name") instanceof Value.Text brief
                    && Shape.of(entry, volume) == Shape.SUBCLASS
                    && claim(owner(entry).name(), Shape.SUBCLASS, entry, brief.text()) == 1) {
                shortNames.put(entry.id(), Escapes.text(brief.text()));
            }
        }
    }

    private String free(String owner, Shape shape, Entry entry) {
        String name = entry.name();
        for (int count = claim(owner, shape, entry, name); count > 1; count = claim(owner, shape, entry, name)) {
            name += " (" + count + ")";
        }
        return name;
    }

    private int claim(String owner, Shape shape, Entry entry, String name) {
        return claims.merge(
                List.of(owner, shape.property(), source(entry), name.toLowerCase(Locale.ROOT)), 1, Integer::sum);
    }

    /** Takes a name for the legendary group that holds a creature's lair. */
    String lairName(Entry creature) {
        return Escapes.text(free("", Shape.LEGENDARY_GROUP, creature));
    }

    /** The name, escaped. */
    String name(Entry entry) {
        return Escapes.text(names.getOrDefault(entry.id(), entry.name()));
    }

    /** What identifies a subclass within its class. */
    String shortName(Entry subclass) {
        return shortNames.getOrDefault(subclass.id(), name(subclass));
    }

    String source(Entry entry) {
        return sources.of(entry.source());
    }

    /** How a tag or a list of references names the entry. */
    String uid(Entry entry) {
        if (Shape.of(entry, volume) == Shape.SUBCLASS) {
            Owner owner = owner(entry);
            return String.join("|", shortName(entry), owner.name(), owner.source(), source(entry));
        }
        return Shape.of(entry, volume) == Shape.DEITY
                ? String.join("|", name(entry), pantheon(entry), source(entry))
                : name(entry) + "|" + source(entry);
    }

    /** How a class or a subclass names a feature of its own. */
    String uid(Entry owner, String feature, int level) {
        if (Shape.of(owner, volume) == Shape.CLASS) {
            return String.join("|", feature, uid(owner), String.valueOf(level), source(owner));
        }
        Owner parent = owner(owner);
        return String.join(
                "|",
                feature,
                parent.name(),
                parent.source(),
                shortName(owner),
                source(owner),
                String.valueOf(level),
                source(owner));
    }

    /** 5etools needs a pantheon to find a deity. */
    String pantheon(Entry deity) {
        return Escapes.text(
                deity.fields().get("pantheon") instanceof Value.Choice own
                        ? Names.capitalise(own.spelling())
                        : volume.title());
    }

    Owner owner(Entry subclass) {
        Value named = subclass.fields().get("class");
        if (named instanceof Value.Reference reference) {
            Entry found = reference.target() instanceof Target.Site site ? byAddress.get(site.address()) : null;
            return found == null ? classNamed(reference.name()) : new Owner(name(found), source(found));
        }
        return classNamed(named instanceof Value.Text text ? text.text() : "");
    }

    /** A class that the project lacks is taken for an official one. */
    Owner classNamed(String name) {
        Entry found = classes.get(Names.key(name));
        return found == null
                ? new Owner(
                        Escapes.text(Names.capitalise(name)), Names.key(name).equals("artificer") ? "TCE" : "PHB")
                : new Owner(name(found), source(found));
    }
}
