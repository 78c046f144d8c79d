package io.evenfeed.dispatcher.reference;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import io.evenfeed.client.input.Received;
import io.evenfeed.client.output.FeedMessages;
import io.evenfeed.client.output.LineMessage;
import io.evenfeed.client.output.MonitorMessage;
import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.dispatcher.store.LineStore;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.sequencing.Planned;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.streams.state.internals.InMemoryKeyValueStore;

/** The product's line between its real messages and its real store. No other class here may use the product. */
class ProductLine {
    private static final double SEARCH_EFFORT = 0.01;
    private static final int UNITS_A_TICK = 1000;
    private static final Map<Map<String, Integer>, Planned> SEARCHED = new ConcurrentHashMap<>();

    /**
     * The outcome of a rejected input is the reason. Such an input makes no step.
     *
     * @param warnings the message of each of the receipt's warnings, by its code
     * @param line the record for the lines topic. A tombstone is a missing node.
     */
    record Output(
            String outcome,
            boolean rejected,
            Map<String, String> warnings,
            List<JsonNode> feed,
            List<JsonNode> schedule,
            List<JsonNode> monitor,
            Optional<JsonNode> line,
            Optional<Map<String, Integer>> wantedSearch) {}

    private final InMemoryKeyValueStore bytes = new InMemoryKeyValueStore("lines");
    private LineStore store = new LineStore(bytes);
    private boolean searchWasLost;

    /** The draft for these counts, if it is proven and so needs no search. */
    static Optional<List<String>> provenDraft(Map<String, Integer> counts) {
        return Optional.of(Sequencer.draft(Counts.of(counts)))
                .filter(Planned::proven)
                .map(ProductLine::writtenOut);
    }

    /** The sequence with which {@link #answerSearch} answers. */
    static List<String> searched(Map<String, Integer> counts) {
        return writtenOut(search(counts));
    }

    Output send(String json, boolean isEvent, boolean mayRelease, long now) {
        Received.Kind kind = isEvent ? Received.Kind.LINE_EVENT : Received.Kind.ORDER;
        try {
            Received received = new Received(kind, "inputs", 0, 0, null, json.getBytes(UTF_8));
            return step(received.read().request().orElseThrow(), mayRelease, now);
        } catch (Refusal refusal) {
            return new Output(
                    refusal.reason(),
                    true,
                    Map.of(),
                    List.of(),
                    List.of(),
                    List.of(),
                    Optional.empty(),
                    Optional.empty());
        }
    }

    Output tick(long now) {
        return step(Request.of(new Tick(Json.LINE, UNITS_A_TICK)), true, now);
    }

    Output answerSearch(Map<String, Integer> counts, long now) {
        return step(Request.of(new SearchResult(Json.LINE, Counts.of(counts), search(counts))), true, now);
    }

    /** When the line wants its next tick. As in the dispatcher, a line whose search was lost gets one at once. */
    OptionalLong wakeAt() {
        if (searchWasLost) {
            return OptionalLong.of(Long.MIN_VALUE);
        }
        Instant wakeAt = store.state(Json.LINE).wakeAt();
        return wakeAt == null ? OptionalLong.empty() : OptionalLong.of(Json.time(wakeAt));
    }

    /** How many units the period had released when its plan was made. */
    int replannedAt(String period) {
        return Objects.requireNonNull(store.line(store.state(Json.LINE)).period(period))
                .plan()
                .sequenceStart();
    }

    void restart() {
        store = new LineStore(bytes);
        searchWasLost = store.state(Json.LINE).searching();
    }

    private Output step(Request request, boolean mayRelease, long time) {
        Instant now = Json.instant(time);
        LineState state = store.state(Json.LINE);
        Step step = mayRelease
                ? Line.apply(state, store.line(state), request, now)
                : Line.applyWhileCatchingUp(state, store.line(state), request, now);
        store.save(step.changes());
        searchWasLost = false;
        List<JsonNode> feed = new ArrayList<>();
        step.slices().forEach(slice -> FeedMessages.write(Json.LINE, slice, now, unit -> feed.add(Json.parse(unit))));
        List<JsonNode> schedule = new ArrayList<>();
        step.announcements()
                .forEach(each -> FeedMessages.write(Json.LINE, each, unit -> schedule.add(Json.parse(unit))));
        return new Output(
                step.outcome().name().toLowerCase(Locale.ROOT),
                false,
                step.warnings().stream()
                        .map(WarningMessage::of)
                        .collect(Collectors.toMap(
                                WarningMessage::code, WarningMessage::message, (one, other) -> one + "; " + other)),
                feed,
                schedule,
                step.reports().stream()
                        .map(MonitorMessage::write)
                        .map(Json::parse)
                        .toList(),
                Optional.ofNullable(step.lineReport())
                        .map(report -> Optional.ofNullable(LineMessage.write(report))
                                .map(Json::parse)
                                .orElse(MissingNode.getInstance())),
                Optional.ofNullable(step.wanted()).map(Counts::asMap));
    }

    private static Planned search(Map<String, Integer> counts) {
        return SEARCHED.computeIfAbsent(
                counts,
                absent -> Sequencer.plan(Counts.of(counts), Sequencer.Goal.WITHIN_ONE_UNIT, SEARCH_EFFORT, done -> {}));
    }

    private static List<String> writtenOut(Planned planned) {
        return IntStream.range(0, planned.sequence().length())
                .mapToObj(planned.sequence()::at)
                .toList();
    }
}
