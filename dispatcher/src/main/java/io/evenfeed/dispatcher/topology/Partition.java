package io.evenfeed.dispatcher.topology;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.dispatcher.store.InboxRecord;
import io.evenfeed.dispatcher.store.LineStore;
import io.evenfeed.dispatcher.wire.Received;
import io.evenfeed.model.line.Input;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.LineState;
import io.evenfeed.model.line.Order;
import io.evenfeed.model.line.Report;
import io.evenfeed.model.line.Slice;
import io.evenfeed.model.line.Status;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.Tick;
import java.time.Instant;
import java.util.List;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The lines of one inbox partition. For each record: load a line, ask the model, store the step and forward it. */
final class Partition {
    private static final Logger LOG = LoggerFactory.getLogger(Partition.class);

    private static final int LINES_A_TICK = 1_000;

    /** A tick can be stuck behind a backlog of inputs, so each input also serves a few lines that are due. */
    private static final int LINES_AN_INPUT = 4;

    private static final int UNITS_AN_INPUT = 400;

    private static final long RETRY_AFTER_FAULT = 60_000;
    private static final long SEARCH_POLL = 20;

    private final ProcessorContext<byte[], byte[]> context;
    private final LineStore store;
    private final Agenda agenda = new Agenda();

    private final SliceSize slice = new SliceSize();
    private final Searches searches;
    private final PollLoop loop;
    private final Outputs outputs;
    private final Ticker ticker;

    Partition(ProcessorContext<byte[], byte[]> context, Searches searches, PollLoop loop) {
        this.context = context;
        this.searches = searches;
        this.loop = loop;
        outputs = new Outputs(context);
        store = new LineStore(context.getStateStore(DispatchTopology.STORE));
        store.forEachLine(state -> agenda.set(state.line(), state.searching() ? 0 : state.wakeAt()));
        ticker = new Ticker(context, loop, this::nextDue);
        ticker.start();
    }

    void process(byte[] key, InboxRecord record) {
        Instant now = Instant.ofEpochMilli(context.currentSystemTimeMs());
        Received input = record.input();
        if (input == null) {
            ticker.cameBack(record);
            long began = System.nanoTime();
            int released = serveDueLines(LINES_A_TICK, slice.units(), now);
            slice.took(released, System.nanoTime() - began);
            ticker.wind(released > 0 ? Ticker.ROUND_TRIP : 0);
        } else {
            serveDueLines(LINES_AN_INPUT, UNITS_AN_INPUT, now);
            take(new String(key, UTF_8), input, now);
            ticker.wind(0);
        }
        if (loop.drained()) {
            context.commit();
        }
    }

    void close() {
        searches.cancelAll();
    }

    /** Another thread cannot wake this one, so while a search runs it is looked at now and then. */
    private long nextDue() {
        long now = context.currentSystemTimeMs();
        searches.drainFinished(line -> agenda.set(line, now));
        return searches.anyOpen() ? Math.min(agenda.next(), now + SEARCH_POLL) : agenda.next();
    }

    private void take(String line, Received received, Instant now) {
        LineState state = store.state(line);
        Input input;
        Step step;
        try {
            input = received.read();
            step = Line.apply(state, store.records(line), input, now);
        } catch (RuntimeException e) {
            Answers.AT_LINE.refused(context, received, line, e);
            return;
        }
        carryOut(state, step, now);
        Answers.AT_LINE.taken(
                context, received, step.outcome(), input instanceof Order order ? statusOf(order, step) : null);
    }

    /** The lines share the units equally, and one with more to release goes to the back. Returns the units released. */
    private int serveDueLines(int lines, int units, Instant now) {
        int released = 0;
        List<String> due = agenda.due(now.toEpochMilli(), lines);
        for (String line : due) {
            LineState state = store.state(line);
            Step step;
            try {
                Input input = searches.take(line).orElseGet(() -> new Tick(line, units / due.size()));
                step = Line.apply(state, store.records(line), input, now);
            } catch (KafkaException e) {
                throw e;
            } catch (RuntimeException e) {
                LOG.error("fault on line {}, which waits a minute while the others go on", line, e);
                agenda.set(line, now.toEpochMilli() + RETRY_AFTER_FAULT);
                continue;
            }
            carryOut(state, step, now);
            released += step.slices().stream().mapToInt(Slice::units).sum();
        }
        return released;
    }

    private void carryOut(LineState before, Step step, Instant now) {
        if (step.outcome() == Step.Outcome.DUPLICATE) {
            return;
        }
        String line = before.line();
        store.save(before, step);
        searches.want(line, step.wanted());
        agenda.set(
                line,
                searches.hasFinished(line) ? now.toEpochMilli() : step.state().wakeAt());
        outputs.forward(step, now);
    }

    private static @Nullable Status statusOf(Order order, Step step) {
        return step.reports().stream()
                .filter(report -> report.order().period().equals(order.period()))
                .map(Report::status)
                .findFirst()
                .orElse(null);
    }
}
