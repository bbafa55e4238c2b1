package tomewright.read.directive;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tomewright.kind.book.Phrases;
import tomewright.model.Names;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Problems;
import tomewright.problem.Suggestions;
import tomewright.raw.Node;

/**
 * A directive, whichever markup it was written in.
 *
 * @param name without regard to case and separators
 */
public record Directive(String name, Position position, Excerpt argument, List<Option> options, Excerpt body) {
    private static final Pattern OPTION = Pattern.compile(":([^:\\s`][^:`]*):(?:\\s+|$)");

    /**
     * A line {@code :key: value}, with the indented lines that continue it.
     *
     * @param parsed the value with its structure, if the option was given in YAML
     */
    public record Option(
            String key,
            Position position,
            Excerpt value,
            @Nullable Node parsed) {
        /** The option that a key in a block of YAML gives. */
        public static Option of(Node.Member member, Excerpt block) {
            Excerpt text = member.value() instanceof Node.Scalar scalar
                    ? scalar.excerpt()
                    : block.decoded(0, member.value().flatten());
            return new Option(member.key(), member.position(), text.strip(), member.value());
        }

        String id() {
            return Names.identifier(key);
        }
    }

    /** Takes the options from the top of a directive's lines, which are dedented. The rest is its body. */
    public static Directive parse(String name, Position position, Excerpt argument, List<Excerpt> lines) {
        List<Option> options = new ArrayList<>();
        int at = 0;
        while (at < lines.size()) {
            Excerpt line = lines.get(at);
            Matcher option = OPTION.matcher(line.text());
            if (!option.lookingAt()) {
                break;
            }
            int end = at + 1;
            while (end < lines.size()
                    && !lines.get(end).isBlank()
                    && Lines.indent(lines.get(end)) > 0
                    && !isOption(lines.get(end).strip())) {
                end++;
            }
            Excerpt value = Excerpt.join(Lines.hanging(line.from(option.end()), lines.subList(at + 1, end)));
            options.add(new Option(option.group(1), line.start(), value.strip(), null));
            at = end;
        }
        Excerpt body = at < lines.size()
                ? Excerpt.join(Lines.dedent(lines.subList(at, lines.size())))
                : argument.from(argument.length());
        return new Directive(Names.identifier(name), position, argument.strip(), List.copyOf(options), body);
    }

    /** A role that gives a field, as the directive that would give the same. */
    public static Directive ofRole(String name, Position position, Excerpt content) {
        return parse(name, position, content, List.of());
    }

    /** The same directive with more options before its own. */
    public Directive withOptions(List<Option> more) {
        return new Directive(
                name,
                position,
                argument,
                Stream.concat(more.stream(), options.stream()).toList(),
                body);
    }

    public static boolean isOption(Excerpt line) {
        return OPTION.matcher(line.text()).lookingAt();
    }

    /** An option's value, which is empty if it has none or is not given. */
    Excerpt option(String id) {
        return find(id).map(Option::value).orElseGet(() -> argument.slice(0, 0));
    }

    /** Whether a switch is given, and not turned off. */
    boolean isOn(String id) {
        return find(id).map(option -> Phrases.flag(option.value().text()).orElse(true))
                .orElse(false);
    }

    private Optional<Option> find(String id) {
        return options.stream().filter(option -> option.id().equals(id)).findFirst();
    }

    /** The argument and the body as one text, for a directive whose content may begin on its first line. */
    public Excerpt content() {
        return argument.isBlank() ? body : Excerpt.join(List.of(argument, body));
    }

    void expectOptions(Problems problems, String... ids) {
        List<String> known =
                Stream.concat(Stream.of(ids), Stream.of("name", "class")).toList();
        for (Option option : options) {
            if (!known.contains(option.id())) {
                problems.warning(
                        option.position(),
                        "unknown option " + Problem.quote(option.key()),
                        Suggestions.remedy(option.id(), known));
            }
        }
    }
}
