package tomewright.read.open5e;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Names;
import tomewright.read.format.EntryFields;

/** Reads a class's proficiencies out of a feature that lists them, after bold labels or in a table of two columns. */
final class Proficiencies {
    private static final Pattern LINE =
            Pattern.compile("(?:\\*\\*|\\|)([^*|:]++)(?::\\*\\*|\\*\\*:|\\|)([^*|_\\[]++)\\|?");
    private static final Pattern FRAME = Pattern.compile("[-|: ]*+");
    private static final String SAVES = "saving_throws";
    private static final String HIT_DICE = "hit_dice";

    private static final Map<String, String> FIELDS = Map.ofEntries(
            Map.entry("armor", "armor"),
            Map.entry("armor training", "armor"),
            Map.entry("weapons", "weapons"),
            Map.entry("weapon proficiencies", "weapons"),
            Map.entry("tools", "tools"),
            Map.entry("tool proficiencies", "tools"),
            Map.entry("skills", "skills"),
            Map.entry("skill proficiencies", "skills"),
            Map.entry("saving throws", SAVES),
            Map.entry("saving throw proficiencies", SAVES),
            Map.entry("primary ability", "primary_ability"),
            Map.entry("hit point die", HIT_DICE),
            Map.entry("starting equipment", "equipment"));

    private Proficiencies() {}

    /** Fills the fields only if every line has one, and tells whether it did. The book's words win over the class's row. */
    static boolean read(Row feature, EntryFields fields) {
        Map<String, String> found = new LinkedHashMap<>();
        for (String line : Mending.of(feature.get("desc").excerpt()).text().split("\n", -1)) {
            Matcher labelled = LINE.matcher(line.strip());
            String field = labelled.matches() ? FIELDS.get(Names.key(labelled.group(1))) : null;
            if (field != null && !found.containsKey(field)) {
                found.put(field, labelled.group(2).strip());
            } else if (!FRAME.matcher(line).matches()) {
                return false;
            }
        }
        found.computeIfPresent(SAVES, (field, words) -> words.replaceAll(",? and ", ", "));
        found.computeIfPresent(HIT_DICE, (field, words) -> Names.key(words).replaceFirst(" per .*", ""));
        found.forEach(fields::put);
        return !found.isEmpty();
    }
}
