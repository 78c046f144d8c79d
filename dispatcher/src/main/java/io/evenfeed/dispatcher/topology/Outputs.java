package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.kafka.Topics;
import io.evenfeed.client.output.FeedMessages;
import io.evenfeed.client.output.LineMessage;
import io.evenfeed.client.output.MonitorMessage;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.PeriodChange;
import io.evenfeed.model.line.state.Slice;
import java.time.Instant;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.Record;
import org.jspecify.annotations.Nullable;

/** Forwards a step to the output topics: its announcements, its units, its reports, and a tombstone for each forgotten period. */
final class Outputs {
    private final ProcessorContext<byte[], byte[]> context;
    private final OptionalTopics optionalTopics;

    Outputs(ProcessorContext<byte[], byte[]> context, OptionalTopics optionalTopics) {
        this.optionalTopics = optionalTopics;
        this.context = context;
    }

    void forward(Step step, Instant now) {
        String line = step.state().line();
        byte[] key = line.getBytes(UTF_8);
        long timestamp = now.toEpochMilli();
        for (Announcement announcement : step.announcements()) {
            if (hasScheduleTopic()) {
                FeedMessages.write(
                        line,
                        announcement,
                        unit -> context.forward(new Record<>(key, unit, timestamp), DispatchTopology.SCHEDULE));
            }
        }
        for (Slice slice : step.slices()) {
            FeedMessages.write(
                    line,
                    slice,
                    now,
                    unit -> context.forward(new Record<>(key, unit, timestamp), DispatchTopology.FEED));
        }
        for (Report report : step.reports()) {
            monitor(line, report.order().period(), MonitorMessage.write(report), timestamp);
        }
        if (step.lineReport() != null && optionalTopics.has(Topics::lines)) {
            context.forward(
                    new Record<>(key, LineMessage.write(step.lineReport()), timestamp), DispatchTopology.LINE_REPORTS);
        }
        for (PeriodChange change : step.changes().periods()) {
            if (change.after() == null) {
                monitor(line, change.period(), null, timestamp);
            }
        }
    }

    boolean hasScheduleTopic() {
        return optionalTopics.has(Topics::schedule);
    }

    private void monitor(String line, String period, byte @Nullable [] value, long timestamp) {
        byte[] key = MonitorMessage.key(line, period).getBytes(UTF_8);
        context.forward(new Record<>(key, value, timestamp), DispatchTopology.MONITOR);
    }
}
