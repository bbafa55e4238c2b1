package tomewright.read.fivetools.copy;

import java.util.Optional;
import java.util.function.Supplier;
import tomewright.problem.Limits;
import tomewright.problem.Position;
import tomewright.problem.Problems;
import tomewright.problem.Rejection;
import tomewright.raw.Data;

/** Keeps the size of copies and the time that they take within the limits, however modifications multiply them. */
final class Budget {
    private long added;
    private long kept;
    private long looked;

    /** Does the work of one copy; empty after an error. A limit on all copies together is reported only once. */
    Optional<Data> attempt(Supplier<Data> work, Problems problems) {
        if (kept > Limits.COPIED_CHARACTERS || looked > Limits.MODIFYING_STEPS) {
            return Optional.empty();
        }
        added = 0;
        try {
            return Optional.of(work.get());
        } catch (Rejection rejection) {
            problems.add(rejection.problem());
            return Optional.empty();
        } finally {
            kept += added > Limits.MODIFIED_CHARACTERS ? Limits.MODIFIED_CHARACTERS : 0;
        }
    }

    /** Counts characters that are added to the present copy. */
    void add(long characters, Position position) {
        added += characters;
        if (added > Limits.MODIFIED_CHARACTERS) {
            throw new Rejection(
                    position,
                    "the modifications of this copy add more than the limit of " + Limits.MODIFIED_CHARACTERS
                            + " characters",
                    "Look for a replacement that multiplies the text, or write the entry out in full.");
        }
        look(characters, position);
    }

    void keep(Data copy, Position position) {
        kept += Trees.weight(copy);
        if (kept > Limits.COPIED_CHARACTERS) {
            throw new Rejection(
                    position,
                    "with this one, the copies hold more than the limit of " + Limits.COPIED_CHARACTERS + " characters",
                    "Make fewer copies and versions of large entries.");
        }
    }

    void look(long characters, Position position) {
        looked += characters;
        if (looked > Limits.MODIFYING_STEPS) {
            throw new Rejection(
                    position,
                    "with this one, the modifications take more than the limit of " + Limits.MODIFYING_STEPS + " steps",
                    "Use fewer modifications, or simpler regular expressions.");
        }
    }
}
