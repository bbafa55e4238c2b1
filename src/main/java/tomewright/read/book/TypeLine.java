package tomewright.read.book;

import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import tomewright.kind.Kind;
import tomewright.kind.book.Phrases;
import tomewright.model.Block;
import tomewright.problem.Excerpt;

/** The line below a creature's name: "Medium or Small Humanoid (Wizard), Neutral". */
final class TypeLine {
    private static final String SIZE = "(?:tiny|small|medium|large|huge|gargantuan)";
    private static final String TYPE = "(aberration|beast|celestial|construct|dragon|elemental|fey|fiend|giant|humanoid"
            + "|monstrosit(?:y|ie)|ooze|plant|undead)s?";
    private static final Pattern LINE = Pattern.compile(
            "(?i)(?:an? )?(" + SIZE + "(?:(?:,? or |, |/| to )(?:" + SIZE + "|smaller|larger)){0,5}),? (.{3,160})");
    private static final Pattern KNOWN = Pattern.compile("(?i)\\b" + TYPE + "\\b");
    private static final Pattern SWARM = Pattern.compile("(?i)swarm of (?:" + SIZE + " )?" + TYPE);
    private static final Pattern ALIGNMENT =
            Pattern.compile("(?i)(?:typically|any|unaligned|lawful|chaotic|neutral|true|good|evil)\\b");

    private TypeLine() {}

    static boolean matches(String words) {
        return LINE.matcher(words).matches()
                && (words.contains(",") || KNOWN.matcher(words).find());
    }

    static void fill(Sheet sheet, Excerpt caption) {
        Matcher line = LINE.matcher(caption.text());
        if (!line.matches()) {
            sheet.fields()
                    .append(Kind.TEXT, caption.isBlank() ? List.of() : List.of(Block.Paragraph.of(caption.text())));
            return;
        }
        sheet.put("size", line.group(1), caption);
        List<String> parts = Phrases.split(line.group(2), ",");
        int types = IntStream.range(1, parts.size())
                .filter(at -> ALIGNMENT.matcher(parts.get(at)).lookingAt())
                .findFirst()
                .orElse(Math.min(1, parts.size()));
        String type = String.join(", ", parts.subList(0, types));
        Matcher swarm = SWARM.matcher(type);
        if (swarm.lookingAt()) {
            sheet.put("type", swarm.group(1).replaceFirst("(?i)ie$", "y"), caption);
            sheet.put("subtype", type, caption);
        } else {
            sheet.put("type", type, caption);
        }
        sheet.put(
                "alignment",
                String.join(", ", parts.subList(types, parts.size())).toLowerCase(Locale.ROOT),
                caption);
    }
}
