package io.evenfeed.dispatcher.cli.tail;

import static io.evenfeed.dispatcher.cli.tail.RecordFields.text;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.json.Times;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.client.output.MonitorMessage;
import io.evenfeed.dispatcher.cli.lines.LineRecord;
import io.evenfeed.dispatcher.cli.lines.SettingsText;
import io.evenfeed.dispatcher.cli.options.Converters;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.GivenSettings;
import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import picocli.CommandLine.ITypeConverter;

/** The topics that {@code tail} follows, and how their records read to a person. */
enum TailedTopic {
    FEED,
    SCHEDULE,
    MONITOR,
    LINES,
    REJECTED;

    private static final ObjectMapper JSON = new ObjectMapper();

    static final class Name implements ITypeConverter<TailedTopic> {
        @Override
        public TailedTopic convert(String text) {
            return Arrays.stream(values())
                    .filter(topic -> topic.name().equalsIgnoreCase(text))
                    .findFirst()
                    .orElseThrow(() -> Converters.invalid(text, "feed, schedule, monitor, lines or rejected"));
        }
    }

    String nameIn(Topics topics) {
        return switch (this) {
            case FEED -> topics.feed();
            case SCHEDULE -> topics.schedule();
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
                case FEED -> record.has("seq") ? text(record, "releasedAt") + "  " + unit(record) : value;
                case SCHEDULE -> record.has("seq") ? announcement(record) : value;
                case MONITOR -> record.has("status") ? MonitorText.of(record) : value;
                case LINES -> line(LineRecord.read(value), text(record, "at"));
                case REJECTED -> record.has("reason") ? rejection(record) : value;
            };
        } catch (JsonProcessingException | NumberFormatException | Refusal notOurs) {
            return value;
        }
    }

    private static String announcement(JsonNode unit) {
        return text(unit, "type") + "  " + unit(unit)
                + (unit.has("expectedAt") ? "  expected " + text(unit, "expectedAt") : "");
    }

    private static String unit(JsonNode unit) {
        StringJoiner line = new StringJoiner("  ")
                .add(text(unit, "line"))
                .add("seq " + text(unit, "seq"))
                .add(text(unit, "period"))
                .add("position " + text(unit, "position"))
                .add(text(unit, "product") + " #" + text(unit, "ordinal"));
        if (unit.has("workOrder")) {
            line.add("work order " + text(unit, "workOrder"));
        }
        if (unit.has("serial")) {
            line.add("serial " + text(unit, "serial"));
        }
        if (unit.has("replaces")) {
            line.add("replaces seq " + text(unit, "replaces"));
        }
        return line.toString();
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
}
