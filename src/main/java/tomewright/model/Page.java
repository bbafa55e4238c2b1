package tomewright.model;

import java.util.List;
import tomewright.problem.Position;

/**
 * Plain prose. A reader gives it the address that its path asks for; linking may have to move it.
 *
 * @param description for search engines and link previews; may be empty
 */
public record Page(String address, String title, String description, List<Block> body, Position position) {
    public Page at(String newAddress) {
        return new Page(newAddress, title, description, body, position);
    }

    public Page rewrite(Rewriter rewriter) {
        return new Page(address, title, description, rewriter.blocks(body), position);
    }
}
