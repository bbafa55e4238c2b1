package tomewright.project;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tomewright.kind.Kind;
import tomewright.kind.Kinds;
import tomewright.kind.foundry.FoundryStrings;
import tomewright.raw.Node;

/** Fits language files to the kinds that a project defines itself. */
final class OwnKindStrings {
    private static final Pattern SENTENCE = Pattern.compile("(?:subtitle|summary)\\.([^.]+).*");

    private final Set<String> own;
    private final FoundryStrings foundry;

    OwnKindStrings(Kinds kinds) {
        this.own = kinds.all().stream()
                .filter(kind -> !kind.isStandard())
                .map(Kind::id)
                .collect(Collectors.toUnmodifiableSet());
        this.foundry = new FoundryStrings(kinds);
    }

    /** A project's file may be a Foundry system's. A built-in one has sentences for kinds that the project replaced. */
    Node.Mapping fit(Resource file, Node.Mapping strings, String language) {
        if (own.isEmpty()) {
            return strings;
        }
        return file instanceof Resource.BuiltIn ? withoutSentences("", strings) : foundry.complete(strings, language);
    }

    private Node.Mapping withoutSentences(String prefix, Node.Mapping strings) {
        List<Node.Member> kept = new ArrayList<>();
        for (Node.Member member : strings.members()) {
            String key = prefix + member.key();
            Matcher sentence = SENTENCE.matcher(key);
            if (member.value() instanceof Node.Mapping inner) {
                kept.add(new Node.Member(member.key(), member.position(), withoutSentences(key + ".", inner)));
            } else if (!sentence.matches() || !own.contains(sentence.group(1))) {
                kept.add(member);
            }
        }
        return new Node.Mapping(kept, strings.position());
    }
}
