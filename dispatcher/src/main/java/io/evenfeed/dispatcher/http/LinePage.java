package io.evenfeed.dispatcher.http;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.board.LineView;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.dispatcher.board.Rejection;
import io.evenfeed.dispatcher.wire.JsonObject;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** {@code /api/line}: all that is known of one line. An unknown line is no error: it may have rejections, or come later. */
record LinePage(String name, LineView.@Nullable Detail detail, List<Rejection> rejections) {
    private static final ObjectMapper JSON = new ObjectMapper();

    /** {@code units} counts those that replace scrap, and those released beyond the order. */
    private record Product(String name, long units, long released, long confirmed, long scrapped) {}

    static LinePage of(Board board, Map<String, String> query) {
        String name = query.get("name");
        if (name == null) {
            throw new Refusal("missing-field", "name is missing; ask for /api/line?name=LINE");
        }
        return new LinePage(name, board.line(name).orElse(null), board.rejections());
    }

    void write(JsonObject json) {
        json.flag("known", detail != null);
        if (detail != null) {
            Summaries.line(json, detail.line());
            current(json, detail.line());
            json.objects(
                    "queued",
                    detail.queued(),
                    (row, queued) -> row.text("period", queued.period())
                            .time("start", queued.start())
                            .number("units", queued.units()));
            json.objects(
                    "history",
                    detail.history(),
                    (row, sample) -> row.number("at", sample.at())
                            .number("planned", sample.variance())
                            .number("observed", Double.isNaN(sample.observed()) ? null : sample.observed())
                            .number("batch", sample.batch()));
        }
        Summaries.rejections(json, rejections.stream().filter(rejection -> name.equals(rejection.line())));
    }

    private static void current(JsonObject json, LineView line) {
        JsonNode period = parse(line.current());
        json.flag("provisional", period.path("provisional").asBoolean())
                .number("taktSeconds", period.path("taktSeconds").numberValue())
                .number("wipLimit", period.path("wipLimit").numberValue())
                .text("expectedEnd", period.path("expectedEnd").textValue())
                .texts("latest", texts(period.path("latest")))
                .texts("next", texts(period.path("next")));

        Set<String> held = Set.copyOf(texts(parse(line.newest()).path("heldBranches")));
        List<Product> products = products(period);
        long units = products.stream().mapToLong(Product::units).sum();
        long released = line.current().released();
        boolean hasDetail = period.has("confirmed");
        json.objects(
                "products",
                products,
                (row, product) -> row.text("name", product.name())
                        .number("units", product.units())
                        .number("released", product.released())
                        .number("scrapped", product.scrapped())
                        .number("inFlight", hasDetail ? product.released() - product.confirmed() : null)
                        .number("deviation", (double) (product.released() * units - released * product.units()) / units)
                        .flag("held", held.contains(product.name())));
    }

    private static List<Product> products(JsonNode period) {
        return Stream.of("counts", "released")
                .flatMap(field -> period.path(field).propertyStream().map(Map.Entry::getKey))
                .distinct()
                .sorted(Names.ORDER)
                .map(product -> product(period, product))
                .filter(product -> product.units() > 0)
                .toList();
    }

    private static Product product(JsonNode period, String name) {
        long released = period.path("released").path(name).asLong();
        long scrapped = period.path("scrapped").path(name).asLong();
        long units = Math.max(released, period.path("counts").path(name).asLong() + scrapped);
        return new Product(
                name, units, released, period.path("confirmed").path(name).asLong(), scrapped);
    }

    private static List<String> texts(JsonNode array) {
        return array.valueStream().map(JsonNode::asText).toList();
    }

    private static JsonNode parse(PeriodView period) {
        try {
            return JSON.readTree(period.json());
        } catch (JsonProcessingException e) {
            throw new UncheckedIOException(e);
        }
    }
}
