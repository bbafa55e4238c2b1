package tomewright.raw;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problem;
import tomewright.problem.Rejection;

/** Builds nodes from Jackson's tokens. YAML and JSON differ in their scalars and in what YAML adds. */
abstract class TreeBuilder {
    private final JsonParser parser;

    TreeBuilder(JsonParser parser) {
        this.parser = parser;
    }

    /** Where the current token begins. */
    abstract Position position();

    abstract Node scalar(JsonToken token) throws IOException;

    Node mapping(List<Node.Member> members, Position position) {
        return new Node.Mapping(List.copyOf(members), position);
    }

    /** If this returns, the later value stands. */
    void repeated(Rejection key) {
        throw key;
    }

    /** Every value at the top level. */
    final List<Node> documents() throws IOException {
        List<Node> documents = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != null; token = parser.nextToken()) {
            documents.add(node(token, 1));
        }
        return documents;
    }

    Node node(JsonToken token, int depth) throws IOException {
        if (!token.isStructStart()) {
            return scalar(token);
        }
        Position start = position();
        Limits.checkNesting(depth, start);
        return token == JsonToken.START_OBJECT
                ? mapping(members(depth), start)
                : new Node.Sequence(items(depth), start);
    }

    private List<Node> items(int depth) throws IOException {
        List<Node> items = new ArrayList<>();
        for (JsonToken token = parser.nextToken(); token != JsonToken.END_ARRAY; token = parser.nextToken()) {
            items.add(node(token, depth + 1));
        }
        return List.copyOf(items);
    }

    private List<Node.Member> members(int depth) throws IOException {
        Map<String, Node.Member> members = new LinkedHashMap<>();
        while (parser.nextToken() == JsonToken.FIELD_NAME) {
            String key = parser.currentName();
            Position position = position();
            Node.Member earlier = members.put(key, new Node.Member(key, position, node(parser.nextToken(), depth + 1)));
            if (earlier != null) {
                repeated(new Rejection(
                        position,
                        Problem.quote(key) + " is given twice; it is also on line "
                                + earlier.position().locate().line(),
                        "Merge the two into one. If they belong to different entries, make a list of the entries."));
            }
        }
        return new ArrayList<>(members.values());
    }
}
