package tomewright.read.format;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tomewright.model.Draft;
import tomewright.model.Names;

/** The entries of the formats that were read before a tool's, for it to copy from. It remembers what it was asked. */
public final class OtherEntries {
    private record Question(String kind, String name, String source) {}

    private final List<Draft> drafts;
    private final Map<Question, Optional<Draft>> answers = new HashMap<>();
    private @Nullable Map<String, List<Draft>> byName;

    public OtherEntries(List<Draft> drafts) {
        this.drafts = drafts;
    }

    /** The entry of a name: from the source if that has it, or else one without a source, or else the first. */
    public synchronized Optional<Draft> find(String kind, String name, String source) {
        return answers.computeIfAbsent(new Question(kind, Names.key(name), Names.key(source)), this::answer);
    }

    /** Whether all that an earlier reading asked would get the same answers now. */
    public synchronized boolean agreesWith(OtherEntries earlier) {
        return earlier.answers.entrySet().stream()
                .allMatch(asked -> answer(asked.getKey()).equals(asked.getValue()));
    }

    private Optional<Draft> answer(Question question) {
        if (byName == null) {
            byName = drafts.stream()
                    .filter(draft -> !draft.inline())
                    .collect(Collectors.groupingBy(draft -> Names.key(draft.name())));
        }
        return byName.getOrDefault(question.name(), List.of()).stream()
                .filter(draft -> draft.kind().equals(question.kind()))
                .min(Comparator.comparing(draft ->
                        draft.source() == null ? 1 : Names.key(draft.source()).equals(question.source()) ? 0 : 2));
    }
}
