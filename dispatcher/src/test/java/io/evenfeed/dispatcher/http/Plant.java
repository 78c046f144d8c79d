package io.evenfeed.dispatcher.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import io.evenfeed.client.input.Received;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.output.AnswerMessage;
import io.evenfeed.client.output.LineMessage;
import io.evenfeed.client.output.MonitorMessage;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.store.MemoryLine;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.Line;
import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.input.WantedRuleSearch;
import io.evenfeed.model.line.report.LineReport;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.rules.search.RuleSearch;
import io.evenfeed.model.rules.search.RuleTask;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Real lines with no broker: the model's reports go straight to a board. Each input takes a second. */
final class Plant {

    private final Map<String, LineState> states = new HashMap<>();
    private final Map<String, MemoryLine> records = new HashMap<>();
    private Instant now;
    final Board board;
    private final List<String> monitor = new ArrayList<>();

    Plant() {
        this(Instant.now().minusSeconds(3_000));
    }

    Plant(Instant start) {
        now = start;
        board = new Board(() -> now);
        board.setFreshness(Board.Freshness.LIVE);
    }

    /** A pulled period, of which {@code wipLimit} units go at once if it is the line's first. */
    void order(String line, String period, Map<String, Integer> counts, @Nullable Integer wipLimit) {
        apply(line, new Order(line, period, Counts.of(counts), null, new Pace(null, null, null, List.of()), wipLimit));
    }

    /** Lines 1 to {@code count}. Only the first is run; the others are copies of its record. */
    void orderOnMany(String prefix, int count, Map<String, Integer> counts) {
        order(prefix + 1, "early", counts, 3);
        String first = monitor.get(monitor.size() - 1);
        for (int i = 2; i <= count; i++) {
            board.seeMonitor(first.replace(prefix + 1, prefix + i));
        }
    }

    /** JSON may have single quotes. */
    void order(String json) {
        send(Received.Kind.ORDER, json);
    }

    void configure(String line, String settings) {
        send(Received.Kind.LINE_EVENT, "{'line':'" + line + "','type':'configure','settings':" + settings + "}");
    }

    /** JSON may have single quotes. */
    void event(String json) {
        send(Received.Kind.LINE_EVENT, json);
    }

    /** An order whose texts may hold anything. */
    void order(String line, String period, List<GivenWorkOrder> workOrders) {
        apply(line, Order.of(line, period, Counts.NONE).ofWorkOrders(workOrders));
    }

    void holdWorkOrder(String line, String id) {
        apply(line, new LineEvent.Hold(line, null, id));
    }

    List<Receipt> ask(List<Query> questions) {
        return questions.stream()
                .map(query -> AnswerMessage.write(
                        "request",
                        query.line(),
                        Line.answer(
                                Objects.requireNonNull(states.get(query.line())),
                                Objects.requireNonNull(records.get(query.line())),
                                query,
                                now),
                        now))
                .map(Receipt::read)
                .toList();
    }

    /** Lets time pass, and wakes each line when it asks for it. */
    void runUntil(Instant end) {
        for (String line = wakesBy(end); line != null; line = wakesBy(end)) {
            now = Collections.max(List.of(
                    now,
                    Objects.requireNonNull(
                            Objects.requireNonNull(states.get(line)).wakeAt())));
            step(line, new Tick(line, 1_000));
        }
        now = end;
    }

    void resume(String line) {
        event(line, json -> json.text("type", "resume"));
    }

    void hold(String line, @Nullable String product) {
        event(line, json -> json.text("type", "hold").text("product", product));
    }

    void report(String line, String type, int seq, String period, String product) {
        event(
                line,
                json -> json.text("type", type)
                        .number("seq", seq)
                        .text("period", period)
                        .text("product", product));
    }

    void clear(String line, long seq) {
        event(line, json -> json.text("type", "cleared").number("seq", seq));
    }

    /** Long enough for a full line to stall. */
    void fallSilent(String line) {
        now = now.plusSeconds(60);
        apply(line, new Tick(line, 1));
    }

    void orderHalfAUnit(@Nullable String line, String product) {
        Received order = received(
                Received.Kind.ORDER,
                json -> json.text("line", line)
                        .text("period", "p")
                        .object("counts", counts -> counts.number(product, 0.5)));
        Refusal refusal = catchThrowableOfType(Refusal.class, () -> order.read().request());
        board.seeRejected(new String(order.rejected(refusal, line, now), UTF_8), true);
    }

    private void event(String line, Consumer<JsonObject> fields) {
        apply(
                line,
                received(Received.Kind.LINE_EVENT, json -> fields.accept(json.text("line", line)))
                        .read()
                        .request()
                        .orElseThrow()
                        .input());
    }

    private static Received received(Received.Kind kind, Consumer<JsonObject> fields) {
        return new Received(kind, "evenfeed.orders", 0, 0, null, JsonObject.bytes(fields));
    }

    private void apply(String line, Input input) {
        now = now.plusSeconds(1);
        step(line, input);
    }

    private void send(Received.Kind kind, String json) {
        byte[] value = json.replace('\'', '"').getBytes(UTF_8);
        Input input = new Received(kind, "topic", 0, 0, null, value)
                .read()
                .request()
                .orElseThrow()
                .input();
        apply(input.line(), input);
    }

    private @Nullable String wakesBy(Instant end) {
        return states.values().stream()
                .filter(state -> state.wakeAt() != null && !state.wakeAt().isAfter(end))
                .min(Comparator.comparing(state -> Objects.requireNonNull(state.wakeAt())))
                .map(LineState::line)
                .orElse(null);
    }

    private void step(String line, Input input) {
        MemoryLine kept = records.computeIfAbsent(line, name -> new MemoryLine());
        Step step = Line.apply(states.getOrDefault(line, LineState.of(line)), kept, input, now);
        kept.save(step);
        states.put(line, step.state());
        step.warnings().forEach(warning -> board.seeWarning(line, warning, now));
        step.reports().forEach(report -> monitor.add(new String(MonitorMessage.write(report), UTF_8)));
        monitor.subList(monitor.size() - step.reports().size(), monitor.size()).forEach(board::seeMonitor);
        LineReport report = step.lineReport();
        if (report != null) {
            byte[] record = LineMessage.write(report);
            if (record == null) {
                board.seeForgottenLine(line);
            } else {
                board.seeLine(new String(record, UTF_8));
            }
        }
        Counts wanted = step.wanted();
        if (wanted != null) {
            apply(line, new SearchResult(line, wanted, Sequencer.draft(wanted)));
        }
        WantedRuleSearch underRules = step.wantedRuleSearch();
        if (underRules != null) {
            RuleTask task = Line.ruleTask(step.state(), kept, underRules, now);
            step(line, new RuleSearchResult(line, underRules, RuleSearch.run(task, done -> {})));
        }
    }
}
