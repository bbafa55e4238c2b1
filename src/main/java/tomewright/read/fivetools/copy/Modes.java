package tomewright.read.fivetools.copy;

import static java.util.Map.entry;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import tomewright.raw.Data;

/** The ways in which a {@code _mod} can change a copy. */
final class Modes {
    enum Reach {
        /** The property that it is written under. */
        PROPERTY,
        /** The same, except that {@code *} stands for the entity. */
        PATH,
        /** The entity, wherever it is written. */
        ENTITY
    }

    /** A change gives back the very value that it got if there is nothing to do. */
    record Mode(Reach reach, BiFunction<Mod, Data, Data> change, List<String> needs) {}

    static final Mode APPEND = onProperty(ListMods::append, "items");

    private static final Map<String, Mode> MODES = Map.ofEntries(
            entry("remove", onProperty((mod, value) -> Trees.nothing(mod.spec()))),
            entry("appendArr", APPEND),
            entry("prependArr", onProperty(ListMods::prepend, "items")),
            entry("appendIfNotExistsArr", onProperty(ListMods::appendNew, "items")),
            entry("insertArr", onProperty(ListMods::insert, "items")),
            entry("replaceArr", onProperty(ListMods::replace, "items")),
            entry("replaceOrAppendArr", onProperty(ListMods::replaceOrAppend, "items")),
            entry("removeArr", onProperty(ListMods::remove)),
            entry("renameArr", onProperty(ListMods::rename, "renames")),
            entry("replaceTxt", onProperty(TextMods::replaceText, "replace", "with")),
            entry("replaceName", onProperty(TextMods::replaceName, "replace", "with")),
            entry("scalarAddHit", onProperty(TextMods::addToHit, "scalar")),
            entry("scalarAddDc", onProperty(TextMods::addToDc, "scalar")),
            entry("appendStr", onProperty(ValueMods::appendString, "str")),
            entry("setProp", onPath(ValueMods::set, "value")),
            entry("prefixSuffixStringProp", onPath(ValueMods::surround)),
            entry("calculateProp", onPath(ValueMods::calculate, "formula")),
            entry("scalarAddProp", onProperty(ValueMods::add, "scalar")),
            entry("scalarMultProp", onProperty(ValueMods::multiply, "scalar")),
            entry("addSenses", onEntity(CreatureMods::addSenses, "senses")),
            entry("addSaves", onEntity(CreatureMods::addSaves, "saves")),
            entry("addAllSaves", onEntity(CreatureMods::addAllSaves, "saves")),
            entry("addSkills", onEntity(CreatureMods::addSkills, "skills")),
            entry("addAllSkills", onEntity(CreatureMods::addAllSkills, "skills")),
            entry("maxSize", onEntity(CreatureMods::limitSize, "max")),
            entry("scalarMultXp", onEntity(CreatureMods::multiplyXp, "scalar")),
            entry("addSpells", onEntity(SpellMods::add)),
            entry("replaceSpells", onEntity(SpellMods::replace)),
            entry("removeSpells", onEntity(SpellMods::remove)));

    private Modes() {}

    static Optional<Mode> named(String name) {
        return Optional.ofNullable(MODES.get(name));
    }

    static List<String> names() {
        return MODES.keySet().stream().sorted().toList();
    }

    private static Mode onProperty(BiFunction<Mod, Data, Data> change, String... needs) {
        return new Mode(Reach.PROPERTY, change, List.of(needs));
    }

    private static Mode onPath(BiFunction<Mod, Data, Data> change, String... needs) {
        return new Mode(Reach.PATH, change, List.of(needs));
    }

    private static Mode onEntity(BiFunction<Mod, Data, Data> change, String... needs) {
        return new Mode(Reach.ENTITY, change, List.of(needs));
    }
}
