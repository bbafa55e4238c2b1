package tomewright.read.fivetools;

import java.util.ArrayList;
import java.util.List;
import tomewright.read.fivetools.copy.Copier;
import tomewright.read.fivetools.library.Entity;
import tomewright.read.fivetools.library.Index;

/** Makes each entity whole, and adds those that follow from others: versions, and magic items from their variants. */
final class Expansion {
    private final Index written;
    private final Copier copier;

    Expansion(Index written, Copier copier) {
        this.written = written;
        this.copier = copier;
    }

    Index index() {
        var copied = new Index(
                written.all().stream()
                        .map(entity -> entity.with(copier.resolve(entity.property(), entity.data())))
                        .toList(),
                written.meta());
        var subraces = new Subraces(copied);
        var variants = new MagicVariants(copied);
        List<Entity> all = new ArrayList<>();
        for (Entity each : copied.all()) {
            subraces.whole(each).ifPresent(entity -> {
                List<Entity> items = variants.itemsOf(entity);
                all.add(items.isEmpty() ? MagicVariants.withTextOfItems(entity) : entity);
                copier.versions(entity.property(), entity.data()).forEach(version -> all.add(entity.with(version)));
                all.addAll(items);
            });
        }
        return new Index(all, written.meta());
    }
}
