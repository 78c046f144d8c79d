package io.evenfeed.dispatcher.http;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Query;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * {@code /api/find?line=L&text=S-2}: what became of the serial and of the work order of that name. A search writes two
 * line events, so their number is limited, at one time and in a minute.
 */
final class UnitSearch implements Route {
    static final Duration ANSWER_TIMEOUT = Duration.ofSeconds(10);
    static final int MOST_AT_ONCE = 2;
    static final int MOST_A_MINUTE = 60;

    private final Board board;
    private final Questions questions;
    private final Duration timeout;
    private final Semaphore running = new Semaphore(MOST_AT_ONCE);
    private long minute;
    private int begunInMinute;

    UnitSearch(Board board, Questions questions, Duration timeout) {
        this.board = board;
        this.questions = questions;
        this.timeout = timeout;
    }

    @Override
    public boolean needsPageHeader() {
        return true;
    }

    @Override
    public Response answer(Map<String, String> query) {
        String line = name(query, "line");
        String text = name(query, "text");
        // A question to an unknown line would be rejected, and a rejection can raise an alert.
        if (!board.hasWorkOrders(line)) {
            throw new Refusal("unknown-line", "no work orders of line " + Refusal.brief(line) + " have been seen");
        }
        if (!running.tryAcquire()) {
            return Response.refusal(429, "busy", "other searches are running; try again in a few seconds");
        }
        if (!countSearch()) {
            running.release();
            return Response.refusal(
                    429,
                    "busy",
                    "this dispatcher takes " + MOST_A_MINUTE + " searches a minute; try again in a minute");
        }
        return search(List.of(new Query.Find(line, text, null), new Query.Find(line, null, text)));
    }

    private static String name(Map<String, String> query, String field) {
        String text = query.get(field);
        if (text == null) {
            throw new Refusal("missing-field", field + " is missing; ask for /api/find?line=LINE&text=SERIAL");
        }
        return Names.of(field, text);
    }

    private synchronized boolean countSearch() {
        long now = board.now().getEpochSecond() / 60;
        begunInMinute = now == minute ? begunInMinute + 1 : 1;
        minute = now;
        return begunInMinute <= MOST_A_MINUTE;
    }

    /** Kafka's clients can block for minutes, so they get a thread of their own. It keeps the permit until it ends. */
    private Response search(List<Query> both) {
        FutureTask<List<Receipt>> receipts = new FutureTask<>(() -> {
            try {
                return questions.ask(both);
            } finally {
                running.release();
            }
        });
        Thread thread = new Thread(receipts, "evenfeed-search");
        thread.setDaemon(true);
        thread.start();
        try {
            return found(receipts.get(timeout.toMillis(), TimeUnit.MILLISECONDS));
        } catch (TimeoutException e) {
            return Response.refusal(
                    504,
                    "no-answer",
                    "the line did not answer within " + timeout.toSeconds()
                            + " s; Kafka or the line's dispatcher may be down, or catching up");
        } catch (ExecutionException e) {
            if (e.getCause() instanceof Failure failure) {
                return Response.refusal(503, "cannot-ask", failure.getMessage());
            }
            throw new IllegalStateException(e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return Response.refusal(503, "cannot-ask", "this dispatcher is stopping");
        } finally {
            thread.interrupt();
        }
    }

    private static Response found(List<Receipt> receipts) {
        Value serial = answerOf(receipts.get(0));
        Value workOrder = answerOf(receipts.get(1));
        return Response.json(
                200,
                JsonObject.bytes(json -> json.object("serial", answer -> JsonCopies.fields(answer, serial))
                        .object("workOrder", answer -> JsonCopies.fields(answer, workOrder))));
    }

    private static Value answerOf(Receipt receipt) {
        Value answer = receipt.answer();
        if (answer == null) {
            throw new Refusal(
                    Objects.requireNonNullElse(receipt.reason(), "no-answer"),
                    Objects.requireNonNullElse(receipt.message(), "the line's receipt has no answer"));
        }
        return answer;
    }
}
