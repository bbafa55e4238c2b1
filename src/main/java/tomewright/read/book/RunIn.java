package tomewright.read.book;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.problem.Excerpt;

/**
 * The name that begins a paragraph, as in "Pack Tactics. The wolf has…".
 *
 * @param rest what follows the name in its last line, unless nothing does
 * @param end the index of the line after that
 */
record RunIn(String name, List<Line> rest, int end) {
    private static final int MOST_LINES = 3;
    private static final int MOST_PLAIN_WORDS = 4;

    private static final Pattern EMPHASISED = Pattern.compile(
            " {0,3}(?:([*_]{1,3})(?![*_\\s])([^*_]{1,160})[*_]{1,3}|(?:<(?:b|i|strong|em)>){1,2}([^<]{1,160})(?:</\\w++>){1,2})"
                    + "(\\s?\\([^()]{1,100}\\)(?=[.:]))?([.:]?)\\h*+");
    private static final Pattern PLAIN = Pattern.compile(
            " {0,3}([\\p{Lu}“\"][^.:;!?()*_]{0,70}+(?:\\([^()]{1,120}\\)\\s?){0,2})(?:\\.|(?<=\\S)([!?]))(?:\\h++|(?=\\n))");
    private static final Pattern ATTACK = Pattern.compile("\\s*+[*_]?(?:Melee|Ranged)\\s");

    /** How sentences begin, and names do not. */
    private static final Pattern SENTENCE =
            Pattern.compile("(?i)(?:the|an?|it|its|if|on|in|this|that|these|they|each|you|he"
                    + "|she|no|half|roll|see|then|otherwise)\\b.*|.*\\b(?:is|are|has|ends|damage|applies)\\b.*");

    /** A line of a spellcaster's list, which looks like a name and is none. */
    private static final Pattern SPELL_LIST =
            Pattern.compile("(?i)(?:at[ -]will|constant|cantrips|cantrip(?= \\()|\\d ?e?/ ?(?:day|rest|week)"
                    + "|\\d(?:st|nd|rd|th)(?:[-–]\\d\\w\\w)?[ -]level|level \\d)(?: each)?(?: ?\\([^()]*+\\))? ?:");

    /** Parts of an action that are set like names. */
    private static final Set<String> CUES = Set.of(
            "hit",
            "miss",
            "hitormiss",
            "failure",
            "success",
            "failureorsuccess",
            "trigger",
            "response",
            "legendaryactionuses",
            "meleeweaponattack",
            "rangedweaponattack");

    static boolean listsSpells(Line line) {
        return SPELL_LIST.matcher(line.words()).lookingAt();
    }

    static Optional<RunIn> at(List<Line> lines, int at) {
        if (!lines.get(at).is(Line.Role.TEXT) || listsSpells(lines.get(at))) {
            return Optional.empty();
        }
        int end = at + 1;
        while (end < Math.min(lines.size(), at + MOST_LINES) && lines.get(end).is(Line.Role.TEXT)) {
            end++;
        }
        String text = Dialect.join(lines.subList(at, end)).text() + "\n";
        return emphasised(text, lines, at).or(() -> plain(text, lines, at));
    }

    private static Optional<RunIn> emphasised(String text, List<Line> lines, int at) {
        Matcher found = EMPHASISED.matcher(text);
        if (!found.lookingAt()) {
            return Optional.empty();
        }
        String lead = LineWords.of(found.group().replace('\n', ' '));
        String name = lead.replaceFirst("\\s?[.:]{1,2}$", "");
        boolean italic = found.group(1) != null && found.group(1).length() == 1;
        boolean named = italic
                ? lead.endsWith(".") && Titles.isOne(name)
                : !name.equals(lead) || !Character.isLowerCase(text.charAt(found.end()));
        return named && !name.isEmpty() && !CUES.contains(LineWords.letters(name))
                ? Optional.of(cut(name, found, lines, at))
                : Optional.empty();
    }

    private static Optional<RunIn> plain(String text, List<Line> lines, int at) {
        Matcher found = PLAIN.matcher(text);
        if (!found.lookingAt()
                || (found.group(1).contains("\n") && !lines.get(at).full())) {
            return Optional.empty();
        }
        String name = LineWords.of(found.group(1).replace('\n', ' ')) + (found.group(2) == null ? "" : found.group(2));
        String bare = LineWords.withoutBrackets(name);
        boolean opensParagraph = at == 0 || !lines.get(at - 1).full();
        boolean attack = ATTACK.matcher(text).region(found.end(), text.length()).lookingAt();
        boolean modest = bare.split(" ", -1).length <= MOST_PLAIN_WORDS
                && !SENTENCE.matcher(bare).matches()
                && (opensParagraph || attack || name.contains("(Recharge"));
        return (Titles.isOne(name) || modest) && !text.substring(found.end()).isBlank() && !name.startsWith("DC ")
                ? Optional.of(cut(name, found, lines, at))
                : Optional.empty();
    }

    private static RunIn cut(String name, Matcher lead, List<Line> lines, int at) {
        int last = at + (int) lead.group().chars().filter(c -> c == '\n').count();
        Line line = lines.get(last);
        Excerpt rest = line.source().from(lead.end() - lead.group().lastIndexOf('\n') - 1);
        return new RunIn(name, rest.isBlank() ? List.of() : List.of(line.with(rest)), last + 1);
    }
}
