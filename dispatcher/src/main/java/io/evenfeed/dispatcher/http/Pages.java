package io.evenfeed.dispatcher.http;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** The dashboard's files. Each has a route of its own, so no request ever names a resource. */
final class Pages {
    private static final String DASHBOARD = "/dashboard/";
    private static final String UPLOT = "/META-INF/resources/webjars/uplot/1.6.30/dist/";

    private static final List<String> FILES = List.of(
            "icon.svg",
            "base.css",
            "overview.css",
            "drawings.css",
            "timeline.css",
            "units.css",
            "rules.css",
            "app.js",
            "books.js",
            "chart.js",
            "dom.js",
            "fork.js",
            "line.js",
            "overview.js",
            "parts.js",
            "planner.js",
            "poll.js",
            "products.js",
            "ring.js",
            "rule-form.js",
            "rules.js",
            "search.js",
            "settings.js",
            "shares.js",
            "timeline.js",
            "units.js",
            "words.js",
            "work-orders.js");

    private static final Map<String, String> TYPES = Map.of(
            "html", "text/html; charset=utf-8",
            "css", "text/css; charset=utf-8",
            "js", "text/javascript; charset=utf-8",
            "svg", "image/svg+xml");

    private Pages() {}

    static Map<String, Route> routes() {
        Map<String, Route> routes = new HashMap<>();
        routes.put("/", file(DASHBOARD + "index.html"));
        FILES.forEach(name -> routes.put("/static/" + name, file(DASHBOARD + name)));
        routes.put("/static/uplot.js", file(UPLOT + "uPlot.esm.js"));
        routes.put("/static/uplot.css", file(UPLOT + "uPlot.min.css"));
        return routes;
    }

    private static Route file(String resource) {
        String type = Objects.requireNonNull(TYPES.get(resource.substring(resource.lastIndexOf('.') + 1)));
        try (InputStream in = Objects.requireNonNull(Pages.class.getResourceAsStream(resource), resource)) {
            Response response = new Response(200, type, in.readAllBytes());
            return query -> response;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
