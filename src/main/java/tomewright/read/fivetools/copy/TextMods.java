package tomewright.read.fivetools.copy;

import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import tomewright.dice.Dice;
import tomewright.dice.DiceFinder;
import tomewright.dice.Notation;
import tomewright.problem.Problem;
import tomewright.raw.Data;

/** The modes that change running text, be it written with tags or read already from another format. */
final class TextMods {
    private static final List<String> PROSE_KEYS = List.of("entries", "headerEntries", "footerEntries");
    private static final Pattern HIT_TAG = Pattern.compile("(?<=\\{@hit )[-+]?\\d{1,6}(?=[|}])");
    private static final Pattern DC_TAG = Pattern.compile("(\\{@dc )(\\d{1,6})(?:\\|[^{}]*)?(?=})");
    private static final Pattern DC_WORDS = Pattern.compile("(\\bDC[ \\u00a0])(\\d{1,6})\\b");

    private TextMods() {}

    /** Among the {@code props}, null stands for the items that are themselves text. */
    static Data replaceText(Mod mod, Data value) {
        Data props = mod.get("props");
        List<String> keys = props.exists() ? props.texts() : PROSE_KEYS;
        boolean bare = !props.exists() || props.items().stream().anyMatch(key -> !key.exists());
        return replace(mod, value, keys, bare);
    }

    static Data replaceName(Mod mod, Data value) {
        return replace(mod, value, List.of("name"), false);
    }

    static Data addToHit(Mod mod, Data value) {
        int more = (int) mod.scalar();
        UnaryOperator<String> tagged =
                text -> HIT_TAG.matcher(text).replaceAll(hit -> String.valueOf(Long.parseLong(hit.group()) + more));
        var editor = new ProseEditor(text -> addToBonuses(text, more), true);
        return expectChange(mod, value, Trees.edit(value, tagged, editor), "attack bonus");
    }

    static Data addToDc(Mod mod, Data value) {
        int more = (int) mod.scalar();
        Function<MatchResult, String> raised = dc -> dc.group(1) + (Long.parseLong(dc.group(2)) + more);
        var editor = new ProseEditor(text -> DC_WORDS.matcher(text).replaceAll(raised), true);
        Data changed = Trees.edit(value, text -> DC_TAG.matcher(text).replaceAll(raised), editor);
        return expectChange(mod, value, changed, "DC");
    }

    private static Data replace(Mod mod, Data value, List<String> keys, boolean bare) {
        Regex regex = mod.regex(mod.get("replace"), mod.get("flags"));
        String with = mod.string("with");
        boolean inTags = mod.get("tagInsensitive").isOn();
        UnaryOperator<String> plain = text -> regex.replace(text, with);
        UnaryOperator<String> tagged = inTags ? plain : text -> outsideTags(text, plain);
        String untagged = ProseEditor.withoutTags(with);
        var editor = new ProseEditor(text -> regex.replace(text, untagged), inTags);
        UnaryOperator<Data> edit = part -> Trees.edit(part, tagged, editor);
        UnaryOperator<Data> editItem = item -> item.isObject()
                ? Trees.mapMembers(item, (key, member) -> keys.contains(key) ? edit.apply(member) : member)
                : bare ? edit.apply(item) : item;
        Data changed = value.isList() ? Trees.mapItems(value, editItem) : editItem.apply(value);
        if (regex.foundNothing()) {
            mod.miss(mod.get("replace"), mod.within(Problem.quote(mod.string("replace"))));
        }
        return changed;
    }

    private static String outsideTags(String text, UnaryOperator<String> edit) {
        var result = new StringBuilder();
        int from = 0;
        for (int tag = text.indexOf("{@"); tag >= 0; tag = text.indexOf("{@", from)) {
            result.append(tag > from ? edit.apply(text.substring(from, tag)) : "");
            from = endOfTag(text, tag);
            result.append(text, tag, from);
        }
        return result.append(from < text.length() ? edit.apply(text.substring(from)) : "")
                .toString();
    }

    private static int endOfTag(String text, int start) {
        int at = start;
        int depth = 0;
        do {
            char c = text.charAt(at++);
            depth += c == '{' ? 1 : c == '}' ? -1 : 0;
        } while (depth > 0 && at < text.length());
        return at;
    }

    private static String addToBonuses(String text, int more) {
        var result = new StringBuilder();
        int from = 0;
        for (DiceFinder.Found roll : DiceFinder.find(text, Notation.FOUNDRY)) {
            if (!Character.isLetterOrDigit(text.charAt(roll.start()))
                    && roll.dice() instanceof Dice.Arithmetic sum
                    && sum.right() instanceof Dice.Constant bonus) {
                double old = sum.operator() == '-' ? -bonus.value() : bonus.value();
                result.append(text, from, roll.start()).append(Formula.signed(old + more));
                from = roll.end();
            }
        }
        return result.append(text, from, text.length()).toString();
    }

    private static Data expectChange(Mod mod, Data before, Data after, String what) {
        if (Trees.identical(before, after) && mod.scalar() != 0) {
            mod.miss(mod.spec(), mod.within(what));
        }
        return after;
    }
}
