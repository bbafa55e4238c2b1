package tomewright.read.fivetools.copy;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tomewright.model.Names;
import tomewright.model.Value;
import tomewright.problem.Problem;
import tomewright.raw.Data;
import tomewright.raw.Node;

/** The modes that add, replace and remove the items of a list. */
final class ListMods {
    /** 5etools writes it as a tag and other formats in words, so it does not tell names apart. */
    private static final Pattern RECHARGE = Pattern.compile("(?i)\\{@recharge[^{}]*}|\\(recharge \\d[^()]*\\)");

    private ListMods() {}

    static Data append(Mod mod, Data list) {
        return splice(mod, list, list.items().size(), 0, mod.items());
    }

    static Data prepend(Mod mod, Data list) {
        return splice(mod, list, 0, 0, mod.items());
    }

    static Data appendNew(Mod mod, Data list) {
        Set<Object> present = list.stream().map(Trees::content).collect(Collectors.toSet());
        List<Data> added = mod.items().stream()
                .filter(item -> !present.contains(Trees.content(item)))
                .toList();
        return added.isEmpty() ? list : splice(mod, list, list.items().size(), 0, added);
    }

    /** An index of -1 is the end, and lower ones count back from the last item. */
    static Data insert(Mod mod, Data list) {
        int size = list.items().size();
        int index = mod.get("index").integer(-1);
        int at = index == -1 ? size : index < 0 ? Math.max(0, size + index) : Math.min(index, size);
        return splice(mod, list, at, 0, mod.items());
    }

    static Data replace(Mod mod, Data list) {
        int at = replaced(mod, list);
        if (at >= 0) {
            return splice(mod, list, at, 1, mod.items());
        }
        mod.miss(
                mod.get("replace"),
                mod.within(Problem.quote(mod.get("replace").node().flatten())));
        return mod.target().equals("*") ? list : append(mod, list);
    }

    static Data replaceOrAppend(Mod mod, Data list) {
        int at = replaced(mod, list);
        return at >= 0 ? splice(mod, list, at, 1, mod.items()) : append(mod, list);
    }

    static Data remove(Mod mod, Data list) {
        Data rest = list;
        for (Data unwanted : mod.get("names").or(mod.get("items")).items()) {
            int at = indexOf(mod, rest, unwanted);
            if (at >= 0) {
                rest = splice(mod, rest, at, 1, List.of());
            } else if (!mod.get("force").isOn()) {
                mod.miss(unwanted, mod.within(Problem.quote(unwanted.node().flatten())));
            }
        }
        return rest;
    }

    static Data rename(Mod mod, Data list) {
        Data renamed = list;
        for (Data change : mod.get("renames").items()) {
            int at = indexOf(mod, renamed, change.get("rename"));
            if (at >= 0 && renamed.items().get(at).isObject() && change.has("with")) {
                Data item = renamed.items().get(at).with("name", change.get("with"));
                renamed = splice(mod, renamed, at, 1, List.of(item));
            } else {
                mod.miss(change.get("rename"), mod.within(Problem.quote(change.text("rename"))));
            }
        }
        return renamed;
    }

    private static int replaced(Mod mod, Data list) {
        Data wanted = mod.get("replace");
        if (wanted.has("regex")) {
            Regex regex = mod.regex(wanted.get("regex"), wanted.get("flags"));
            return first(list, item -> regex.isIn(name(item)));
        }
        if (wanted.has("index")) {
            int index = wanted.get("index").integer(-1);
            return index < list.items().size() ? index : -1;
        }
        return indexOf(mod, list, wanted);
    }

    /** Where the item is that has this name or is this value. */
    private static int indexOf(Mod mod, Data list, Data wanted) {
        mod.budget().look(Trees.weight(list), wanted.position());
        if (!wanted.isText()) {
            Object content = Trees.content(wanted);
            return first(list, item -> Trees.content(item).equals(content));
        }
        String name = wanted.text();
        String key = key(name);
        int exact = first(list, item -> name(item).equals(name));
        return exact >= 0 || key.isEmpty()
                ? exact
                : first(list, item -> key(name(item)).equals(key));
    }

    private static String name(Data item) {
        return item.node() instanceof Node.Typed typed && typed.value() instanceof Value.Prose prose
                ? ProseEditor.title(prose)
                : item.get("name").or(item).text();
    }

    private static String key(String name) {
        return Names.key(RECHARGE.matcher(name).replaceAll("").strip());
    }

    private static int first(Data list, Predicate<Data> test) {
        List<Data> items = list.items();
        return IntStream.range(0, items.size())
                .filter(i -> test.test(items.get(i)))
                .findFirst()
                .orElse(-1);
    }

    /** A list that loses its last item is removed, so that no original fills it again. */
    private static Data splice(Mod mod, Data list, int at, int removed, List<Data> added) {
        List<Data> items = new ArrayList<>(list.items());
        items.subList(at, at + removed).clear();
        items.addAll(at, added);
        return items.isEmpty() ? Trees.nothing(mod.spec()) : mod.list(items);
    }
}
