package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Refusal;
import org.jspecify.annotations.Nullable;

/** The rule of revisions, which orders and settings share: the higher one wins, and without one the later message. */
public final class Revisions {

    private Revisions() {}

    /** {@code subject} is such as "period early is". */
    public static void requireNotStale(@Nullable Long given, @Nullable Long current, String subject) {
        if (given != null && current != null && given < current) {
            throw new Refusal(
                    "stale-revision", "revision is " + given + ", but " + subject + " at revision " + current);
        }
    }

    /** False for a repeat. Refuses the current revision with other content. */
    public static boolean amends(@Nullable Long given, @Nullable Long current, boolean sameContent, String subject) {
        boolean newRevision = given != null && !given.equals(current);
        if (given != null && !newRevision && !sameContent) {
            throw new Refusal(
                    "conflicting-revision",
                    "revision " + given + " of " + subject + " had other content; give a higher revision to amend it");
        }
        return newRevision || !sameContent;
    }
}
