package tomewright.read.foundry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tomewright.foundry.Codes;
import tomewright.kind.Kind;
import tomewright.model.Block;
import tomewright.model.Names;
import tomewright.raw.Data;
import tomewright.read.format.EntryFields;
import tomewright.read.format.Words;

/** An actor's items as the named blocks of its stat block. */
final class Features {
    private static final String LEGENDARY = "legendary_actions";
    private static final Map<String, String> BY_ACTIVATION = Codes.table("""
            action=actions, crew=actions, bonus=bonus_actions, reaction=reactions, legendary=legendary_actions,
            mythic=mythic_actions, lair=lair_actions""");

    /** Features that are the opening words of a section. */
    private static final Map<String, String> OPENINGS = Codes.table("""
            legendary-actions=legendary_actions, mythic-actions=mythic_actions, lair-actions=lair_actions,
            regional-effects=regional_effects""");

    private static final Set<String> CREATURES_ONLY = Set.of("mythic_actions", "lair_actions", "regional_effects");
    private static final Pattern STATES_ATTACK =
            Pattern.compile("(?i)\\[\\[/attack|to hit|spell attack|Attack(?: Roll)?:|[+−-]\\d+(?:</\\w+>)*,");
    private static final Pattern STATES_USES = Pattern.compile("(?i)\\(.{0,40}(?:\\d|recharge)");

    private final Scope scope;
    private final boolean creature;
    private final Map<String, List<EntryFields>> sections = new LinkedHashMap<>();

    Features(Scope scope, boolean creature) {
        this.scope = scope;
        this.creature = creature;
    }

    void addTo(EntryFields fields) {
        Set<String> opened = new HashSet<>();
        for (Document item : scope.document().children()) {
            String opening = OPENINGS.get(Names.slug(item.name()));
            if (opening != null && has(opening)) {
                section(opening).add(0, fields.part().prose(Kind.TEXT, text(item)));
                opened.add(opening);
            } else if (item.type().equals("feat")
                    || item.type().equals("weapon")
                    || (!creature && item.type().equals("equipment"))) {
                section(sectionOf(item))
                        .add(fields.part().put("name", title(item)).prose(Kind.TEXT, text(item)));
            }
        }
        if (sections.containsKey(LEGENDARY)
                && !opened.contains(LEGENDARY)
                && scope.system().isOn("resources.legact.max")) {
            section(LEGENDARY)
                    .add(0, fields.part().prose(Kind.TEXT, List.of(Block.Paragraph.of(legendaryRules(scope)))));
        }
        List<Block> spells = SpellLists.unlisted(scope);
        if (!spells.isEmpty()) {
            section("traits")
                    .add(fields.part()
                            .put("name", scope.words().say("spells.title"))
                            .prose(Kind.TEXT, spells));
        }
        sections.forEach(fields::putAll);
    }

    static String legendaryRules(Scope scope) {
        Document actor = scope.document().root();
        Data resources = actor.system().get("resources");
        int uses = resources.at("legact.max").integer(3);
        String count = actor.isModern() && resources.isOn("lair.value")
                ? scope.words().say("legendary.in_lair", uses, uses + 1)
                : String.valueOf(uses);
        return scope.words()
                .say(
                        actor.isModern() ? "legendary.modern" : "legendary.rules",
                        actor.name().toLowerCase(Locale.ROOT),
                        count);
    }

    private List<EntryFields> section(String name) {
        return sections.computeIfAbsent(name, none -> new ArrayList<>());
    }

    private boolean has(String section) {
        return creature || !CREATURES_ONLY.contains(section);
    }

    private String sectionOf(Document item) {
        if (item.type().equals("equipment")) {
            return "components";
        }
        String usual = item.type().equals("weapon") ? "action" : "";
        String activation = Activity.of(item)
                .findFirst()
                .map(first -> first.data().text("activation.type"))
                .filter(type -> !type.isEmpty())
                .orElse(usual);
        String section = BY_ACTIVATION.getOrDefault(activation, "traits");
        return item.has("trait") || !has(section) ? "traits" : section;
    }

    /** A weapon that is described only as an object, or not at all, gets the line of its attack. */
    private List<Block> text(Document item) {
        Scope own = scope.of(item);
        Optional<Activity> attack = Activity.first(item, "attack");
        boolean silent =
                item.type().equals("weapon") || item.description().text().isEmpty();
        if (attack.isEmpty()
                || !silent
                || STATES_ATTACK.matcher(item.description().text()).find()) {
            return own.content();
        }
        String line = "[[/attack extended]]." + (attack.get().damage(false).isEmpty() ? "" : " [[/damage extended]].");
        return Stream.concat(own.prose(Data.ofText(line, item.position())).stream(), own.content().stream())
                .toList();
    }

    /** "Fire Breath (Recharge 5–6)" */
    private String title(Document item) {
        if (STATES_USES.matcher(item.name()).find()) {
            return item.name();
        }
        Activity first = Activity.of(item).findFirst().orElse(Activity.itself(item));
        boolean oneOfMany = first.type().equals("cast") && Activity.of(item).count() > 1;
        String uses = Stream.of(uses(Activity.itself(item)), oneOfMany ? "" : uses(first), resistances(first))
                .filter(each -> !each.isEmpty())
                .findFirst()
                .orElse("");
        int cost = first.data().text("activation.type").equals("legendary")
                ? first.data().at("activation.value").integer(1)
                : 1;
        return Words.noted(
                item.name(), Words.join("; ", uses, cost > 1 ? scope.words().say("uses.cost", cost) : ""));
    }

    private String uses(Activity activity) {
        Words words = scope.words();
        Data uses = activity.data().get("uses");
        Data recovery = uses.get("recovery").stream().findFirst().orElse(uses.get("recovery"));
        String period = recovery.text("period");
        if (period.equals("recharge")) {
            int lowest = recovery.get("formula").integer(6);
            return words.say("uses.recharge", lowest < 6 ? lowest + "–6" : "6");
        }
        int count = activity.formula(uses.text("max")).integer();
        if (count == 1 && period.equals("sr")) {
            return words.say("uses.rest");
        }
        return count == 0
                ? ""
                : words.find("period." + period)
                        .map(each -> words.say("uses.per", count, each))
                        .orElse("");
    }

    /** Legendary resistances are counted on the actor. */
    private String resistances(Activity activity) {
        Data resources = scope.system().get("resources");
        int count = resources.at("legres.max").integer(0);
        if (count == 0
                || activity.data().at("consumption.targets").stream()
                        .noneMatch(target -> target.text("target").startsWith("resources.legres"))) {
            return "";
        }
        return scope.document().isModern() && resources.isOn("lair.value")
                ? scope.words().say("uses.in_lair", count, count + 1)
                : scope.words().say("uses.per", count, scope.words().say("period.day"));
    }
}
