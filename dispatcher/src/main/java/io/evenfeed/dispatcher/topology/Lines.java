package io.evenfeed.dispatcher.topology;

import io.evenfeed.client.input.InputMessage;
import io.evenfeed.client.input.Received;
import io.evenfeed.dispatcher.store.InboxRecord;
import io.evenfeed.dispatcher.store.LineStore;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.Slice;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.processor.api.ProcessorContext;
import org.apache.kafka.streams.processor.api.RecordMetadata;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The lines of one inbox partition. For each step: load a line, ask the model, store the step and forward it. */
final class Lines {
    private static final Logger LOG = LoggerFactory.getLogger(Lines.class);
    private static final Duration RETRY_AFTER_FAULT = Duration.ofMinutes(1);
    private static final Duration SEARCH_POLL = Duration.ofMillis(20);

    private final ProcessorContext<byte[], byte[]> context;
    private final LineStore store;
    private final WakeUpQueue wakeUps = new WakeUpQueue();
    private final SearchPool searchPool;
    private final Searches searches = new Searches();
    private final Outputs outputs;
    private final InputReplies replies;

    Lines(ProcessorContext<byte[], byte[]> context, InstanceParts instance) {
        this.context = context;
        searchPool = instance.searchPool();
        outputs = new Outputs(context, instance.optionalTopics());
        replies = new InputReplies(context, instance.board());
        store = new LineStore(context.getStateStore(DispatchTopology.STORE));
        store.forEachLine(
                state -> wakeUps.set(state.line(), state.needsTickAtStart() ? Instant.EPOCH : state.wakeAt()));
    }

    /** Another thread cannot wake this one, so while a search runs it is looked at now and then. */
    Optional<Instant> nextDue(Instant now) {
        searches.drainFinished(line -> wakeUps.set(line, now));
        Instant poll = now.plus(SEARCH_POLL);
        return searches.anyOpen() ? wakeUps.next().filter(poll::isAfter).or(() -> Optional.of(poll)) : wakeUps.next();
    }

    /** The deletion of a {@linkplain InboxRecord#formerRow former row} gets no receipt; the rest of its record does. */
    void take(String line, Received received, InboxRecord record, boolean mayRelease, Instant now) {
        boolean formerRow = record.formerRow();
        LineState state = store.state(line);
        Step step;
        try {
            Request request = record.request() != null ? record.request() : readAgain(received, formerRow);
            if (request == null) {
                replies.ignored(received);
                return;
            }
            if (request.input() instanceof Query query) {
                replies.answer(received, line, Line.answer(state, store.line(state), query, now));
                return;
            }
            requireTopicsFor(request.input());
            step = mayRelease && !formerRow
                    ? Line.apply(state, store.line(state), request, now)
                    : Line.applyWhileCatchingUp(state, store.line(state), request, now);
        } catch (RuntimeException e) {
            replies.refused(received, line, e);
            return;
        }
        carryOut(step, now);
        if (!formerRow) {
            replies.taken(received, step);
        }
    }

    /**
     * The lines share the units equally, and one with more to release goes to the back. Those that are not reached in
     * {@link SliceSize#ALLOWED} stay due for the next tick. Returns the units released.
     */
    int serveDue(int lines, int units, Instant now) {
        int released = 0;
        long began = System.nanoTime();
        List<String> due = wakeUps.due(now, lines);
        for (String line : due) {
            LineState state = store.state(line);
            Step step;
            try {
                Input input = searches.take(line).orElseGet(() -> new Tick(line, units / due.size()));
                step = Line.apply(state, store.line(state), input, now);
            } catch (KafkaException e) {
                throw e;
            } catch (RuntimeException e) {
                LOG.error("fault on line {}, which waits a minute while the others go on", line, e);
                wakeUps.set(line, now.plus(RETRY_AFTER_FAULT));
                reportFault(state, e, now);
                continue;
            }
            carryOut(step, now);
            for (Slice slice : step.slices()) {
                released += slice.units();
            }
            if (System.nanoTime() - began > SliceSize.ALLOWED.toNanos()) {
                break;
            }
        }
        return released;
    }

    void close() {
        searches.cancelAll();
    }

    /** A zone whose announcements nobody can read would only delay amendments. */
    private void requireTopicsFor(Input input) {
        if (input instanceof LineEvent.Configure configure
                && Objects.requireNonNullElse(configure.settings().frozenUnits(), 0) > 0
                && !outputs.hasScheduleTopic()) {
            throw new Refusal(
                    "missing-topic",
                    "frozenUnits needs the schedule topic, which this dispatcher runs without; have it created, grant Write on it, and restart the dispatcher");
        }
    }

    /** For a record of the first release, and for a faulty input, whose refusal this throws. */
    private static @Nullable Request readAgain(Received received, boolean formerRow) {
        InputMessage message = received.read();
        return (formerRow ? message.formerRow() : message.request()).orElse(null);
    }

    private void carryOut(Step step, Instant now) {
        String line = step.state().line();
        store.save(step.changes());
        wantSearches(step, now);
        wakeUps.set(line, searches.hasFinished(line) ? now : step.state().wakeAt());
        outputs.forward(step, now);
    }

    private void wantSearches(Step step, Instant now) {
        LineState state = step.state();
        String line = state.line();
        searches.want(line, Searches.Kind.EVEN, step.wanted(), counts -> searchPool.search(line, counts));
        searches.want(
                line,
                Searches.Kind.UNDER_RULES,
                step.wantedRuleSearch(),
                wanted -> searchPool.search(line, wanted, () -> Line.ruleTask(state, store.line(state), wanted, now)));
    }

    /** A line that is too damaged for a monitor record is reported on the rejected topic instead. */
    private void reportFault(LineState state, RuntimeException fault, Instant now) {
        Step step;
        try {
            step = Line.reportFault(state, store.line(state), now);
        } catch (KafkaException e) {
            throw e;
        } catch (RuntimeException e) {
            RecordMetadata at = context.recordMetadata().orElseThrow();
            replies.reject(
                    new Received(Received.Kind.LINE_EVENT, at.topic(), at.partition(), at.offset(), null, null),
                    state.line(),
                    new Refusal("internal-error", "a fault in Evenfeed has stopped this line: " + fault));
            return;
        }
        store.save(step.changes());
        outputs.forward(step, now);
    }
}
