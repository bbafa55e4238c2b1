package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Index;
import tomewright.read.fivetools.library.Uid;
import tomewright.read.format.Words;

/** Who may cast a spell: those that it names, and the classes, subclasses and lists that name it. */
final class SpellLists {
    private final Map<String, List<String>> classesBySpell = new HashMap<>();
    private final Map<String, List<String>> classesByClass = new HashMap<>();
    private final Map<String, List<String>> othersBySpell = new HashMap<>();

    SpellLists(Index index) {
        for (Entity owner : index.all("class")) {
            add(owner.data().get("classSpells"), owner.name(), classesBySpell);
            owner.data().get("classSpells").stream()
                    .filter(list -> list.has("className") && !list.has("subclassName"))
                    .forEach(list -> add(list.get("className"), owner.name(), classesByClass));
        }
        for (Entity owner : index.all("subclass")) {
            add(
                    owner.data().get("subclassSpells"),
                    Words.noted(owner.data().text("className"), owner.name()),
                    othersBySpell);
        }
        index.all("spellList").forEach(list -> add(list.data().get("spells"), list.name(), othersBySpell));
    }

    private static void add(Data names, String owner, Map<String, List<String>> into) {
        names.stream()
                .map(name -> name.isText() ? Uid.of(name).get(0) : name.text("name"))
                .forEach(name -> into.computeIfAbsent(Names.key(name), none -> new ArrayList<>())
                        .add(owner));
    }

    List<String> classes(Data spell) {
        List<String> own = Stream.of("classes.fromClassList", "classes.fromClassListVariant")
                .flatMap(list -> spell.at(list).stream())
                .map(owner -> owner.get("name").or(owner).text())
                .toList();
        return Stream.of(
                        own.stream(),
                        listed(classesBySpell, spell.text("name")),
                        own.stream().flatMap(name -> listed(classesByClass, name)))
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    /** Subclasses, species, backgrounds, feats and so on. */
    List<String> others(Data spell) {
        Stream<String> subclasses = spell.at("classes.fromSubclass").stream()
                .map(owner -> Words.noted(owner.text("class.name"), owner.text("subclass.name")));
        Stream<String> rest = Stream.of("races", "backgrounds", "feats", "optionalfeatures", "groups")
                .flatMap(key -> spell.get(key).stream())
                .map(owner -> owner.text("name"));
        return Stream.of(subclasses, listed(othersBySpell, spell.text("name")), rest)
                .flatMap(names -> names)
                .distinct()
                .toList();
    }

    private static Stream<String> listed(Map<String, List<String>> owners, String name) {
        return owners.getOrDefault(Names.key(name), List.of()).stream();
    }
}
