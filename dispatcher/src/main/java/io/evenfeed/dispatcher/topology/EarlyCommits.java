package io.evenfeed.dispatcher.topology;

/**
 * Output is invisible until its transaction commits, so a lone input should not wait for the commit interval. But a
 * commit for each input would hold a backlog to the rate of commits. So a task commits early only while its inputs are
 * few: a leaky bucket that every input fills, and that a steady stream keeps full.
 */
final class EarlyCommits {
    private static final int AT_ONCE = 6;

    /** Well above the time that a commit takes, or a backlog that is committed input by input would pass for few. */
    private static final long MILLIS_AN_INPUT = 150;

    private long emptyAt;

    /** Counts an input, and says whether to commit for it. */
    boolean allows(long now) {
        long full = now + AT_ONCE * MILLIS_AN_INPUT;
        emptyAt = Math.min(Math.max(emptyAt, now), full) + MILLIS_AN_INPUT;
        return emptyAt <= full;
    }
}
