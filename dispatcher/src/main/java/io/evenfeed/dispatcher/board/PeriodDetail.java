package io.evenfeed.dispatcher.board;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.client.json.Times;
import io.evenfeed.model.cycle.Names;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The fields of a monitor record that only the view of one line needs.
 *
 * @param revision 0 if the order has none
 * @param products those that have units, or have given some up
 */
public record PeriodDetail(
        long revision,
        boolean provisional,
        @Nullable Number taktSeconds,
        @Nullable Number wipLimit,
        @Nullable Instant expectedEnd,
        List<String> latest,
        List<String> next,
        Set<String> heldBranches,
        List<String> heldWorkOrders,
        @Nullable RuleFigures rules,
        List<Product> products) {

    /**
     * One product of the period.
     *
     * @param units those to build, as in {@link PeriodView}, and those released beyond the order
     * @param inFlight null if the record was too large to have it
     */
    public record Product(
            String name,
            long units,
            long released,
            long ordered,
            PeriodView.Books books,
            @Nullable Long inFlight) {}

    static PeriodDetail of(JsonNode record) {
        return new PeriodDetail(
                record.path("revision").asLong(),
                record.path("provisional").asBoolean(),
                record.path("taktSeconds").numberValue(),
                record.path("wipLimit").numberValue(),
                record.has("expectedEnd")
                        ? Times.parse(record.path("expectedEnd").asText())
                        : null,
                JsonTrees.texts(record.path("latest")),
                JsonTrees.texts(record.path("next")),
                Set.copyOf(JsonTrees.texts(record.path("heldBranches"))),
                JsonTrees.texts(record.path("heldWorkOrders")),
                RuleFigures.of(record),
                Stream.of("counts", "released", "carriedIn")
                        .flatMap(field -> record.path(field).propertyStream().map(Map.Entry::getKey))
                        .distinct()
                        .sorted(Names.ORDER)
                        .map(name -> product(record, name))
                        .filter(product ->
                                product.units() > 0 || product.books().givenUp() > 0)
                        .toList());
    }

    private static Product product(JsonNode record, String name) {
        long released = record.path("released").path(name).asLong();
        long ordered = record.path("counts").path(name).asLong();
        PeriodView.Books books = new PeriodView.Books(
                record.path("scrapped").path(name).asLong(),
                record.path("carriedIn").path(name).asLong(),
                record.path("carriedOut").path(name).asLong(),
                record.path("shortfall").path(name).asLong());
        return new Product(
                name,
                Math.max(released, ordered + books.scrapped() + books.carriedIn() - books.givenUp()),
                released,
                ordered,
                books,
                record.has("confirmed")
                        ? released - record.path("confirmed").path(name).asLong()
                        : null);
    }
}
