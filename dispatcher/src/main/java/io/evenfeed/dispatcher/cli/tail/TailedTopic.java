package io.evenfeed.dispatcher.cli.tail;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.json.Times;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.client.output.MonitorMessage;
import io.evenfeed.dispatcher.cli.lines.LineRecord;
import io.evenfeed.dispatcher.cli.lines.SettingsText;
import io.evenfeed.dispatcher.cli.lines.WaitText;
import io.evenfeed.dispatcher.cli.options.Converters;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.GivenSettings;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import picocli.CommandLine.ITypeConverter;

/** The topics that {@code tail} follows, and how their records read to a person. */
enum TailedTopic {
    FEED,
    MONITOR,
    LINES,
    REJECTED;

    private static final ObjectMapper JSON = new ObjectMapper();
    private static final int MOST_PRODUCTS_LISTED = 6;

    static final class Name implements ITypeConverter<TailedTopic> {
        @Override
        public TailedTopic convert(String text) {
            return Arrays.stream(values())
                    .filter(topic -> topic.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> Converters.invalid(text, "feed, monitor, lines or rejected"));
        }
    }

    String nameIn(Topics topics) {
        return switch (this) {
            case FEED -> topics.feed();
            case MONITOR -> topics.monitor();
            case LINES -> topics.lines();
            case REJECTED -> topics.rejected();
        };
    }

    boolean isKeyOf(String line, String key) {
        return line.equals(this == MONITOR ? MonitorMessage.lineOf(key) : key);
    }

    /** A value that the dispatcher did not write is returned as it is. */
    String describe(String value) {
        try {
            JsonNode record = JSON.readTree(value);
            return switch (this) {
                case FEED -> record.has("seq") ? unit(record) : value;
                case MONITOR -> record.has("status") ? period(record) : value;
                case LINES -> line(LineRecord.read(value), text(record, "at"));
                case REJECTED -> record.has("reason") ? rejection(record) : value;
            };
        } catch (JsonProcessingException | NumberFormatException | Refusal notOurs) {
            return value;
        }
    }

    private static String unit(JsonNode unit) {
        return String.join(
                "  ",
                text(unit, "releasedAt"),
                text(unit, "line"),
                "seq " + text(unit, "seq"),
                text(unit, "period"),
                "position " + text(unit, "position"),
                text(unit, "product") + " #" + text(unit, "ordinal"));
    }

    private static String period(JsonNode period) {
        StringJoiner line = new StringJoiner("  ");
        line.add(text(period, "at")).add(text(period, "line")).add(text(period, "period"));
        line.add(text(period, "status")).add(progress(period));
        addUnits(line, "carried in", period.path("carriedIn"));
        addUnits(line, "carried out", period.path("carriedOut"));
        addUnits(line, "shortfall", period.path("shortfall"));
        JsonNode waiting = period.path("waiting");
        // Waiting for the takt is what a paced line does all day.
        if (waiting.has("reason") && !text(waiting, "reason").equals("takt")) {
            line.add(WaitText.of(text(waiting, "reason"), waiting.path("until").textValue()));
        }
        if (period.has("variance")) {
            String quality =
                    period.path("optimal").asBoolean() ? "optimal" : "lower bound " + figure(period, "lowerBound");
            line.add("variance " + figure(period, "variance") + " (" + quality + "; in batches "
                    + figure(period, "batchVariance") + ")");
            line.add("max deviation " + figure(period, "maxDeviation"));
        }
        if (period.path("observed").path("units").asLong() > 0) {
            line.add("observed variance " + figure(period.path("observed"), "variance"));
        }
        if (!period.path("alerts").isEmpty()) {
            line.add("alerts: "
                    + period.path("alerts").valueStream().map(JsonNode::asText).collect(Collectors.joining(", ")));
        }
        period.path("warnings").forEach(warning -> line.add("warning: " + text(warning, "message")));
        return line.toString();
    }

    /** The units released, of those that were ordered or carried in. */
    private static String progress(JsonNode period) {
        Map<String, Long> wanted = new LinkedHashMap<>();
        for (String field : List.of("counts", "carriedIn")) {
            period.path(field).forEachEntry((product, count) -> wanted.merge(product, count.asLong(), Long::sum));
        }
        JsonNode released = period.path("released");
        if (wanted.size() > MOST_PRODUCTS_LISTED) {
            return total(released) + "/" + (total(period.path("counts")) + total(period.path("carriedIn")))
                    + " units of " + wanted.size() + " products";
        }
        return wanted.entrySet().stream()
                .map(count ->
                        count.getKey() + " " + released.path(count.getKey()).asLong() + "/" + count.getValue())
                .collect(Collectors.joining(", "));
    }

    private static void addUnits(StringJoiner line, String label, JsonNode counts) {
        List<String> products = counts.propertyStream()
                .filter(count -> count.getValue().asLong() > 0)
                .map(count -> count.getKey() + " " + count.getValue().asLong())
                .toList();
        if (products.size() > MOST_PRODUCTS_LISTED) {
            line.add(label + ": " + total(counts) + " units of " + products.size() + " products");
        } else if (!products.isEmpty()) {
            line.add(label + ": " + String.join(", ", products));
        }
    }

    private static String line(LineRecord record, String at) {
        StringJoiner line = new StringJoiner("  ").add(at).add(record.line());
        Optional.ofNullable(record.period()).ifPresent(line::add);
        line.add(record.state(Times::format))
                .add("last seq " + record.lastSeq())
                .add(record.inFlight() + " in flight");
        Optional.ofNullable(record.settings())
                .ifPresent(settings -> line.add(SettingsText.summary(GivenSettings.of(settings))));
        if (!record.alerts().isEmpty()) {
            line.add("alerts: " + String.join(", ", record.alerts()));
        }
        record.warnings().forEach(warning -> line.add("warning: " + warning));
        return line.toString();
    }

    private static String rejection(JsonNode rejection) {
        return "%s: %s  (%s, partition %s, offset %s)"
                .formatted(
                        text(rejection, "reason"),
                        text(rejection, "message"),
                        text(rejection, "topic"),
                        text(rejection, "partition"),
                        text(rejection, "offset"));
    }

    private static long total(JsonNode counts) {
        return counts.valueStream().mapToLong(JsonNode::asLong).sum();
    }

    private static String figure(JsonNode record, String field) {
        JsonNode figure = record.path(field);
        return figure.isNumber()
                ? figure.decimalValue()
                        .setScale(4, RoundingMode.HALF_UP)
                        .stripTrailingZeros()
                        .toPlainString()
                : "?";
    }

    private static String text(JsonNode record, String field) {
        return record.hasNonNull(field) ? record.path(field).asText() : "?";
    }
}
