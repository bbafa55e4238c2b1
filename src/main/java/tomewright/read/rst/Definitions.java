package tomewright.read.rst;

import static java.util.Objects.requireNonNullElse;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import tomewright.model.Names;
import tomewright.problem.Excerpt;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Rejection;
import tomewright.read.directive.Lines;
import tomewright.read.format.Footnotes;

/** A file's link targets, substitutions and footnotes. They may be used before they stand, so they are found first. */
final class Definitions {
    /** The groups are the name in backquotes or without, and what it leads to. */
    static final Pattern TARGET =
            Pattern.compile("(?s)\\.\\. +_(?:`([^`]+)`|((?:[^:\\\\]++|\\\\.|:(?=\\S))++)) ?:(?:\\s+(.*))?");

    static final Pattern FOOTNOTE = Pattern.compile("\\.\\. +\\[(#?[\\w.-]*|\\*)](?: +|$)");
    static final Pattern SUBSTITUTION = Pattern.compile("\\.\\. +\\|([^|]+)\\|(?: +|$)");

    private static final Pattern LITERAL_DIRECTIVE = Pattern.compile("\\.\\. +(?:code|code-block|sourcecode|raw)::.*");
    private static final String SYMBOLS = "*†‡§¶#♠♥♦♣";

    /** How a footnote is linked to, and what shows for it. */
    record Note(String id, String mark) {}

    private final Map<String, String> targets = new HashMap<>();
    private final Deque<String> anonymous = new ArrayDeque<>();
    private final Map<String, List<Excerpt>> substitutions = new HashMap<>();
    private final Map<String, List<Note>> notes = new HashMap<>();
    private final Map<String, Integer> marksRead = new HashMap<>();
    private final Map<String, Integer> notesRead = new HashMap<>();
    private long substituted;

    private Definitions() {}

    static Definitions scan(List<Excerpt> lines) {
        var definitions = new Definitions();
        List<String> labels = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            String text = lines.get(at).text().strip();
            boolean explicit = text.startsWith(".. ");
            Matcher note = FOOTNOTE.matcher(explicit ? text : "");
            int next = at + 1;
            if (note.lookingAt()) {
                labels.add(note.group(1));
            } else if (text.startsWith(".. _") || text.startsWith(".. |") || text.startsWith("__ ")) {
                next = end(lines, at);
                definitions.add(Lines.dedent(lines.subList(at, next)));
            } else if (explicit ? LITERAL_DIRECTIVE.matcher(text).matches() : text.endsWith("::")) {
                next = end(lines, at);
            }
            at = next;
        }
        definitions.number(labels);
        return definitions;
    }

    /** The index after the lines that are indented more than one is. */
    private static int end(List<Excerpt> lines, int first) {
        int indent = Lines.indent(lines.get(first));
        int end = first + 1;
        while (end < lines.size() && (lines.get(end).isBlank() || Lines.indent(lines.get(end)) > indent)) {
            end++;
        }
        return end;
    }

    private void add(List<Excerpt> construct) {
        Excerpt first = construct.get(0);
        String whole = Excerpt.join(construct).text().strip();
        Matcher substitution = SUBSTITUTION.matcher(first.text());
        Matcher target = TARGET.matcher(whole.startsWith("__ ") ? ".. __:" + whole.substring(2) : whole);
        if (substitution.lookingAt()) {
            List<Excerpt> lines = Lines.hanging(first.from(substitution.end()), construct.subList(1, construct.size()));
            substitutions.put(substitution.group(1), lines);
            substitutions.putIfAbsent(key(substitution.group(1)), lines);
        } else if (target.matches() && name(target).equals("_")) {
            anonymous.add(requireNonNullElse(target.group(3), ""));
        } else if (target.matches() && target.group(3) != null) {
            define(name(target), target.group(3));
        }
    }

    static String name(Matcher target) {
        return requireNonNullElse(target.group(1), target.group(2)).replace("\\", "");
    }

    /** Gives each automatic footnote the next number or symbol that is free. */
    private void number(List<String> labels) {
        Set<String> taken = new HashSet<>(labels);
        int number = 0;
        for (String label : labels) {
            List<Note> alike = notes.computeIfAbsent(key(label), key -> new ArrayList<>());
            if (label.equals("*")) {
                String symbol = String.valueOf(SYMBOLS.charAt(alike.size() % SYMBOLS.length()));
                alike.add(new Note(
                        Footnotes.id("symbol " + (alike.size() + 1)),
                        symbol.repeat(Math.min(3, alike.size() / SYMBOLS.length() + 1))));
                continue;
            }
            String mark = label;
            while (mark.startsWith("#") || (label.startsWith("#") && taken.contains(mark))) {
                mark = Integer.toString(++number);
            }
            alike.add(new Note(Footnotes.id(mark), mark));
        }
    }

    void define(String name, String address) {
        targets.putIfAbsent(key(name), address);
    }

    /** Where a name leads: to its address, through other names, or else to the place of that name in this file. */
    String address(String name) {
        return follow("`" + name + "`_");
    }

    Optional<String> nextAnonymous() {
        return Optional.ofNullable(anonymous.poll()).map(this::follow);
    }

    /** An address that ends in an underscore is another target's name. */
    String follow(String written) {
        String address = written.strip();
        for (int step = 0; address.endsWith("_") && !address.endsWith("\\_") && !address.contains("://"); step++) {
            String name = address.substring(0, address.length() - 1).replace("`", "");
            String next = step < Limits.STEPS ? targets.get(key(name)) : null;
            if (next == null) {
                return "#" + name.replace('\n', ' ');
            }
            address = next.strip();
        }
        return address.replaceAll("(?<!\\\\)\\s+", "").replaceAll("\\\\(.)", "$1");
    }

    /** The lines of a substitution's directive, from its name on. Rejects substitutions that grow without bounds. */
    Optional<List<Excerpt>> substitution(String name, Position position) {
        List<Excerpt> lines = substitutions.getOrDefault(name, substitutions.get(key(name)));
        substituted +=
                lines == null ? 0 : lines.stream().mapToLong(Excerpt::length).sum();
        if (substituted > Limits.SUBSTITUTED_CHARACTERS) {
            throw new Rejection(
                    position,
                    "substitutions add more than the limit of " + Limits.SUBSTITUTED_CHARACTERS + " characters",
                    "Use fewer substitutions inside substitutions.");
        }
        return Optional.ofNullable(lines);
    }

    /** The footnote that the next mark with this label leads to. */
    Optional<Note> nextMark(String label) {
        return next(label, marksRead);
    }

    /** The next footnote that stands under this label. */
    Note nextNote(String label) {
        return next(label, notesRead).orElseGet(() -> new Note(Footnotes.id(label), label));
    }

    private Optional<Note> next(String label, Map<String, Integer> read) {
        List<Note> alike = notes.getOrDefault(key(label), List.of());
        int index = label.equals("#") || label.equals("*") ? read.merge(label, 1, Integer::sum) - 1 : 0;
        return index < alike.size() ? Optional.of(alike.get(index)) : Optional.empty();
    }

    private static String key(String name) {
        return Names.key(name);
    }
}
