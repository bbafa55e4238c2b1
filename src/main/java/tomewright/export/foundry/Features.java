package tomewright.export.foundry;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.PlainText;
import tomewright.model.Value;

/** A creature's traits and actions as the items of its actor. */
final class Features {
    /** Each field of blocks, with what using one of them takes. */
    private static final List<Map.Entry<String, String>> ACTIVATIONS = List.of(
            Map.entry("traits", ""),
            Map.entry("actions", "action"),
            Map.entry("bonus_actions", "bonus"),
            Map.entry("reactions", "reaction"),
            Map.entry("legendary_actions", "legendary"),
            Map.entry("mythic_actions", "mythic"),
            Map.entry("lair_actions", "lair"));

    private static final Pattern USES =
            Pattern.compile("(?i) ?\\((?:recharge (\\d)(?:[–-]6)?|(\\d{1,3})/day|costs (\\d) actions)\\)$");
    private static final Pattern LEGENDARY_COUNT = Pattern.compile("(?i)(\\d) legendary actions|uses: (\\d)");
    private static final int USUAL_LEGENDARY_ACTIONS = 3;

    private final Conversion creature;
    private final List<Document> items = new ArrayList<>();
    private final Map<String, Integer> repeats = new HashMap<>();

    Features(Conversion creature) {
        this.creature = creature;
    }

    void addTo(Document actor) {
        for (var section : ACTIVATIONS) {
            creature.take(section.getKey(), Value.Blocks.class).ifPresent(blocks -> {
                blocks.blocks().forEach(block -> add(block, section.getKey(), section.getValue()));
                if (section.getValue().equals("legendary")) {
                    Matcher count = LEGENDARY_COUNT.matcher(PlainText.of(blocks.blocks().stream()
                            .limit(1)
                            .flatMap(block -> block.text().stream())
                            .toList()));
                    actor.with(
                            "system.resources.legact.max",
                            count.find()
                                    ? Integer.parseInt(requireNonNullElse(count.group(1), count.group(2)))
                                    : USUAL_LEGENDARY_ACTIONS);
                }
            });
        }
        actor.with("items", items);
    }

    /** A block without a name introduces its section, and is named after that. */
    private void add(Value.NamedBlock block, String field, String activation) {
        Matcher uses = USES.matcher(block.name());
        boolean limited = uses.find() && uses.start() > 0;
        boolean introduction = block.name().isEmpty();
        String name = introduction
                ? creature.sheet().sections().stream()
                        .filter(section -> section.field().equals(field))
                        .findFirst()
                        .orElseThrow()
                        .label()
                : block.name()
                        .substring(0, limited ? uses.start() : block.name().length());
        String address =
                creature.entry().url() + field + "/" + name + "/" + repeats.merge(field + name, 1, Integer::sum);
        var activities = new Activities(
                address, PlainText.of(block.text()), introduction && activation.equals("legendary") ? "" : activation);
        var item = new Document()
                .with("_id", Uuids.id(address))
                .with("name", name)
                .with("type", "feat")
                .with("sort", items.size())
                .with("system.type.value", "monster")
                .with("system.properties", activation.isEmpty() ? List.of("trait") : List.of())
                .with("system.description.value", creature.texts().html(block.text()))
                .with("system.activities", activities.ofFeature());
        if (limited && uses.group(3) != null) {
            activities.cost(Integer.parseInt(uses.group(3)));
        } else if (limited) {
            item.with("system.uses.max", requireNonNullElse(uses.group(2), "1"))
                    .with(
                            "system.uses.recovery",
                            List.of(new Document()
                                    .with("period", uses.group(1) == null ? "day" : "recharge")
                                    .with("type", "recoverAll")
                                    .with("formula", uses.group(1))));
            activities.spendUses();
        }

        items.add(item);
    }
}
