package io.evenfeed.dispatcher.cli.lines;

import io.evenfeed.client.input.SettingsMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.Value;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineSettings;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.DateTimeException;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A record of the lines topic, read back.
 *
 * @param settings null if the line has never had any
 * @param waitReason as the topic spells it; a later release may add reasons
 * @param frozen how many units are announced
 */
public record LineRecord(
        String line,
        @Nullable LineSettings settings,
        @Nullable Long revision,
        @Nullable String period,
        long queuedPeriods,
        @Nullable String waitReason,
        @Nullable Instant waitsUntil,
        List<String> alerts,
        List<String> warnings,
        long lastSeq,
        long inFlight,
        @Nullable Recent recent,
        boolean lineHeld,
        List<String> heldBranches,
        List<String> heldWorkOrders,
        long frozen,
        Instant at) {
    private static final int MOST_BRANCHES_NAMED = 2;

    /** The figures of the line's last units, across periods, rounded for a person. */
    record Recent(long units, BigDecimal variance, BigDecimal lowerBound, BigDecimal maxDeviation) {
        static Recent read(Value value) {
            Fields fields = Fields.of("recent", value);
            return new Recent(
                    number(fields, "units"),
                    figure(fields, "variance"),
                    figure(fields, "lowerBound"),
                    figure(fields, "maxDeviation"));
        }

        private static BigDecimal figure(Fields fields, String field) {
            return Fields.decimal("invalid-field", field, fields.require(field))
                    .setScale(4, RoundingMode.HALF_UP)
                    .stripTrailingZeros();
        }

        String described() {
            return "variance %s (lower bound %s) and max deviation %s over the last %s"
                    .formatted(
                            variance.toPlainString(),
                            lowerBound.toPlainString(),
                            maxDeviation.toPlainString(),
                            Listing.amount((int) units, "unit"));
        }
    }

    /** Refuses a value that the dispatcher did not write. */
    public static LineRecord read(String value) {
        Fields fields = Fields.of("the record", JsonText.parse(value));
        Value settings = fields.find("settings");
        Value waiting = fields.find("waiting");
        Fields wait = waiting == null ? null : Fields.of("waiting", waiting);
        Value until = wait == null ? null : wait.find("until");
        return new LineRecord(
                fields.line(),
                settings == null ? null : SettingsMessage.read(settings).appliedTo(LineSettings.NONE),
                fields.find("revision") == null ? null : number(fields, "revision"),
                fields.find("period") == null ? null : text(fields.require("period")),
                number(fields, "queuedPeriods"),
                wait == null ? null : wait.name("reason"),
                until == null ? null : time(until),
                items(fields, "alerts").map(LineRecord::text).toList(),
                items(fields, "warnings")
                        .map(warning -> text(Fields.of("a warning", warning).require("message")))
                        .toList(),
                number(fields, "lastSeq"),
                number(fields, "inFlight"),
                fields.find("recent") == null ? null : Recent.read(fields.require("recent")),
                fields.flag("lineHeld"),
                items(fields, "heldBranches").map(LineRecord::text).toList(),
                items(fields, "heldWorkOrders").map(LineRecord::text).toList(),
                fields.find("frozen") == null ? 0 : number(fields, "frozen"),
                time(fields.require("at")));
    }

    /** The zone in which the line's times are shown. */
    public ZoneId zone() {
        return settings == null || settings.calendar() == null
                ? ZoneOffset.UTC
                : settings.calendar().zone();
    }

    /** What the line does, or why it waits, with its holds. The function words the time at which the wait ends. */
    public String state(Function<Instant, String> time) {
        String doing = lineHeld
                ? "held"
                : waitReason != null
                        ? WaitText.of(waitReason, waitsUntil == null ? null : time.apply(waitsUntil))
                        : period == null ? "idle" : "releasing";
        return doing + branchesHeld() + workOrdersHeld();
    }

    private String branchesHeld() {
        if (heldBranches.isEmpty()) {
            return "";
        }
        return "; "
                + (heldBranches.size() > MOST_BRANCHES_NAMED
                        ? heldBranches.size() + " branches"
                        : String.join(", ", heldBranches))
                + " held";
    }

    private String workOrdersHeld() {
        return switch (heldWorkOrders.size()) {
            case 0 -> "";
            case 1 -> "; work order " + heldWorkOrders.get(0) + " held";
            default -> "; " + Listing.amount(heldWorkOrders.size(), "work order") + " held";
        };
    }

    private static long number(Fields fields, String field) {
        return Fields.whole("invalid-field", field, fields.require(field), 0, Long.MAX_VALUE);
    }

    private static Instant time(Value value) {
        try {
            return Instant.parse(text(value));
        } catch (DateTimeException e) {
            throw new Refusal("invalid-time", value.shown() + " is not a time");
        }
    }

    private static Stream<Value> items(Fields fields, String field) {
        return fields.find(field) instanceof Value.Items list ? list.items().stream() : Stream.empty();
    }

    private static String text(Value value) {
        return value instanceof Value.Text text ? text.text() : value.shown();
    }
}
