package tomewright.kind.foundry;

import java.util.ArrayList;
import java.util.List;
import tomewright.problem.Excerpt;
import tomewright.problem.Position;
import tomewright.raw.Node;

/** Keys and values that nobody wrote, all located at what they were worked out from. */
final class Definition {
    private final Position position;
    private final List<Node.Member> members = new ArrayList<>();

    Definition(Position position) {
        this.position = position;
    }

    Definition with(String key, Node value) {
        members.add(new Node.Member(key, position, value));
        return this;
    }

    Definition with(String key, String text) {
        return with(key, new Node.Scalar(Excerpt.madeAt(position, text)));
    }

    Node.Mapping node() {
        return new Node.Mapping(List.copyOf(members), position);
    }
}
