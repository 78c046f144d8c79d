package io.evenfeed.dispatcher.http;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.sun.net.httpserver.Headers;
import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import io.evenfeed.client.failure.Failure;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URLDecoder;
import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** The JDK's HTTP server, answering GET and HEAD for fixed paths. */
final class WebServer implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(WebServer.class);
    private static final int THREADS = 16;

    /** The policy forbids inline code and other origins, so a user's name can never run as code. */
    private static final String POLICY = "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; "
            + "connect-src 'self'; base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    /** A browser lets another website send this header only after an OPTIONS request, which this server refuses. */
    private static final String PAGE_HEADER = "Evenfeed-Page";

    private final HttpServer server;
    private final ExecutorService threads;
    private final Map<String, Route> routes;

    private WebServer(HttpServer server, Map<String, Route> routes) {
        this.server = server;
        this.routes = Map.copyOf(routes);
        threads = Executors.newFixedThreadPool(THREADS, request -> {
            Thread thread = new Thread(request, "evenfeed-http");
            thread.setDaemon(true);
            return thread;
        });
    }

    static WebServer start(String host, int port, Map<String, Route> routes) {
        // Without the limits, in seconds, clients that stop in mid-request would use up the threads and fail the
        // probes.
        Map.of("maxReqTime", "10", "maxRspTime", "60", "nodelay", "true")
                .forEach((name, value) -> System.getProperties().putIfAbsent("sun.net.httpserver." + name, value));
        try {
            WebServer web = new WebServer(HttpServer.create(new InetSocketAddress(host, port), 0), routes);
            web.server.createContext("/", web::handle);
            web.server.setExecutor(web.threads);
            web.server.start();
            return web;
        } catch (IOException e) {
            throw new Failure(
                    "cannot serve HTTP on " + host + ":" + port + ": " + Failure.reason(e)
                            + "; pass another --http-port or --http-host",
                    e);
        }
    }

    int port() {
        return server.getAddress().getPort();
    }

    @Override
    public void close() {
        server.stop(0);
        threads.shutdownNow();
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            Response response = answer(exchange);
            Headers headers = exchange.getResponseHeaders();
            headers.set("Content-Type", response.type());
            headers.set("Content-Security-Policy", POLICY);
            headers.set("X-Content-Type-Options", "nosniff");
            headers.set("Cache-Control", "no-store");
            headers.set("Allow", "GET, HEAD");
            boolean bodiless = exchange.getRequestMethod().equals("HEAD") || response.body().length == 0;
            exchange.sendResponseHeaders(response.status(), bodiless ? -1 : response.body().length);
            if (!bodiless) {
                exchange.getResponseBody().write(response.body());
            }
        }
    }

    private Response answer(HttpExchange exchange) {
        if (!exchange.getRequestMethod().matches("GET|HEAD")) {
            return Response.text(405, "Evenfeed's HTTP side is read-only");
        }
        Route route = routes.get(exchange.getRequestURI().getRawPath());
        if (route == null) {
            return Response.text(404, "no such page");
        }
        if (route.needsPageHeader() && !exchange.getRequestHeaders().containsKey(PAGE_HEADER)) {
            return Response.refusal(
                    403, "missing-header", "the header " + PAGE_HEADER + " is missing; send it with any value");
        }
        try {
            return route.answer(query(exchange.getRequestURI().getRawQuery()));
        } catch (Refusal refusal) {
            return Response.refusal(400, refusal.reason(), refusal.getMessage());
        } catch (RuntimeException e) {
            LOG.error("fault on {}", exchange.getRequestURI().getRawPath(), e);
            return Response.text(500, "a fault in Evenfeed; the log has the detail");
        }
    }

    private static Map<String, String> query(@Nullable String raw) {
        Map<String, String> query = new HashMap<>();
        for (String pair : raw == null ? new String[0] : raw.split("&", -1)) {
            String[] parts = pair.split("=", 2);
            String name = URLDecoder.decode(parts[0], UTF_8);
            if (!pair.isEmpty()
                    && query.put(name, parts.length < 2 ? "" : URLDecoder.decode(parts[1], UTF_8)) != null) {
                throw new Refusal("invalid-field", "'" + Refusal.brief(name) + "' is given twice; give it once");
            }
        }
        return query;
    }
}
