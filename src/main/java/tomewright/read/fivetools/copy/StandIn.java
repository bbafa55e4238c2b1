package tomewright.read.fivetools.copy;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import tomewright.model.Draft;
import tomewright.model.Target;
import tomewright.problem.Limits;
import tomewright.raw.Data;

/**
 * An entry of another format in the shape of a 5etools entity, for modifications to act on.
 *
 * @param link the entry's name and source
 */
record StandIn(Data link, Data entity) {
    /** Properties that are read into one field: if a copy gives one of them, it must give the others too. */
    private static final List<List<String>> TOGETHER = List.of(
            List.of("senses", "passive"),
            List.of("trait", "spellcasting"),
            List.of("action", "actionHeader", "actionNote", "spellcasting"),
            List.of("bonus", "bonusHeader", "bonusNote", "spellcasting"),
            List.of("reaction", "reactionHeader", "reactionNote", "spellcasting"),
            List.of("legendary", "legendaryHeader"),
            List.of("mythic", "mythicHeader"));

    static Optional<StandIn> find(Originals originals, String property, Data reference) {
        return originals
                .elsewhere(property, reference.text("name"), reference.text("source"))
                .map(draft -> {
                    Data link = Trees.emptyObject(reference).with("name", draft.name());
                    return new StandIn(
                            draft.source() == null ? link : link.with("source", draft.source()),
                            new Shapes(reference.position())
                                    .of(fields(originals, property, draft).values()));
                });
    }

    /** A modified copy without what is still the original's, which linking carries over exactly. */
    Data differences(Data whole, Data written) {
        Map<String, Data> members = whole.members();
        Set<String> changed = new HashSet<>(members.keySet());
        entity.members().forEach((key, old) -> {
            if (!written.mentions(key) && Trees.content(old).equals(Trees.content(whole.get(key)))) {
                changed.remove(key);
            }
        });
        Set<String> kept = new HashSet<>(changed);
        TOGETHER.stream().filter(keys -> !Collections.disjoint(keys, changed)).forEach(kept::addAll);
        members.keySet().retainAll(kept);
        members.put("_copy", link);
        return Data.ofMembers(members, whole.position());
    }

    /** The entry's own fields over those that it copies in turn. Linking reports a chain that has no end. */
    private static Draft.Fields fields(Originals originals, String property, Draft start) {
        Draft.Fields fields = start.fields();
        Draft draft = start;
        for (int steps = 0; steps < Limits.STEPS; steps++) {
            Target.Named wanted = draft.original();
            if (wanted == null) {
                break;
            }
            String source = wanted.source() != null ? wanted.source() : draft.source();
            draft = originals
                    .elsewhere(property, wanted.name(), source == null ? "" : source)
                    .orElse(null);
            if (draft == null) {
                break;
            }
            fields = fields.over(draft.fields());
        }
        return fields;
    }
}
