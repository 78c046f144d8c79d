package io.evenfeed.dispatcher.topology;

import org.apache.kafka.streams.processor.api.ProcessingContext;

/**
 * Output is invisible until its transaction commits, so a lone input should not wait for the commit interval. But a
 * commit for each input would cap a backlog at a few hundred a second. So early commits are rationed: a few at once,
 * and then one for each interval.
 */
final class EarlyCommits {
    private static final int AT_ONCE = 4;

    private long paidUntil;

    void request(ProcessingContext context) {
        long now = context.currentSystemTimeMs();
        long interval = StreamsSettings.COMMIT_INTERVAL.toMillis();
        // The upper bound matters when the clock steps back.
        paidUntil = Math.min(Math.max(paidUntil, now), now + AT_ONCE * interval);
        if (paidUntil + interval <= now + AT_ONCE * interval) {
            paidUntil += interval;
            context.commit();
        }
    }
}
