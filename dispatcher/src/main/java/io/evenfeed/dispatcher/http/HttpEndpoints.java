package io.evenfeed.dispatcher.http;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.topology.Dispatcher;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.Semaphore;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * All HTTP routes. The server starts before the dispatcher, so that the liveness probe passes during a long restore.
 * That probe checks nothing, because a failed dispatcher ends the process.
 */
public final class HttpEndpoints implements AutoCloseable {
    private final Board board;
    private final Metrics metrics;
    private final WebServer server;
    private final String host;
    private volatile @Nullable Dispatcher dispatcher;
    private volatile @Nullable BooleanSupplier processing;
    private volatile BooleanSupplier catchingUp = () -> false;

    public HttpEndpoints(String host, int port, Board board, Questions questions) {
        this.board = board;
        this.host = host;
        metrics = new Metrics(board, () -> whyNotReady() == null);
        Map<String, Route> routes = new HashMap<>(Pages.routes());
        routes.put("/api/status", query -> withStatus(json -> {}));
        routes.put("/api/lines", query -> withStatus(Overview.of(board, query)::write));
        routes.put("/api/line", query -> withStatus(LinePage.of(board, query)::write));
        routes.put("/api/find", new UnitSearch(board, questions, UnitSearch.ANSWER_TIMEOUT));
        routes.put("/api/plan", new WhatIf(new Semaphore(1), WhatIf.RULE_SEARCH_TIMEOUT));
        routes.put("/metrics", query -> metrics.scrape());
        routes.put("/health/live", query -> Response.text(200, "live"));
        routes.put("/health/ready", query -> readiness());
        routes.put("/topology", query -> topology());
        server = WebServer.start(host, port, routes);
    }

    public void show(Dispatcher started) {
        dispatcher = started;
        catchingUpWhile(started::isCatchingUp);
        readyWhile(started::isProcessing);
        metrics.add(started.streams());
    }

    void readyWhile(BooleanSupplier isProcessing) {
        processing = isProcessing;
    }

    void catchingUpWhile(BooleanSupplier isCatchingUp) {
        catchingUp = isCatchingUp;
    }

    /** Where a browser on this machine finds the dashboard. */
    public String url() {
        String shown = host.matches("0\\.0\\.0\\.0|::") ? "127.0.0.1" : host.contains(":") ? "[" + host + "]" : host;
        return "http://" + shown + ":" + server.port() + "/";
    }

    @Override
    public void close() {
        server.close();
        metrics.close();
    }

    /** Streams says that it is running all through an outage of Kafka, so the board is asked too. */
    private @Nullable String whyNotReady() {
        BooleanSupplier started = processing;
        if (started == null) {
            return "starting";
        }
        if (!started.getAsBoolean()) {
            return "rebalancing, restoring or stopping";
        }
        if (board.freshness() == Board.Freshness.CUT_OFF) {
            return "Kafka does not answer";
        }
        return catchingUp.getAsBoolean() ? "catching up on orders and events" : null;
    }

    /** Adds the board's freshness and this machine's time to the data. The clock of a wall screen may be wrong. */
    private Response withStatus(Consumer<JsonObject> data) {
        return Response.json(
                200,
                JsonObject.bytes(json -> data.accept(json.word("freshness", board.freshness())
                        .text("notReady", whyNotReady())
                        .time("now", board.now()))));
    }

    private Response readiness() {
        String reason = whyNotReady();
        return reason == null ? Response.text(200, "ready") : Response.text(503, "not ready: " + reason);
    }

    private Response topology() {
        Dispatcher started = dispatcher;
        return started == null ? Response.text(503, "starting") : Response.text(200, started.describe());
    }
}
