package io.evenfeed.client.output;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.input.Received;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.state.Status;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The dispatcher's answer to an input that came with the header {@link #HEADER}. A duplicate changes nothing, so only
 * its receipt shows that it was read.
 *
 * @param outcome {@code accepted}, {@code amended}, {@code duplicate}, {@code rejected}, or for a query "answered"
 * @param status of the period, for an order that took effect
 * @param reason as on the rejected topic
 * @param answer as {@link AnswerMessage} wrote it, for a query
 */
public record Receipt(
        String request,
        String outcome,
        @Nullable String status,
        @Nullable String reason,
        @Nullable String message,
        List<WarningMessage> warnings,
        @Nullable Value answer) {
    public static final String HEADER = "evenfeed-request";

    public static Receipt of(String request, Outcome outcome, @Nullable Status status, List<Warning> warnings) {
        return new Receipt(
                request,
                JsonObject.wordFor(outcome),
                status == null ? null : JsonObject.wordFor(status),
                null,
                null,
                WarningMessage.of(warnings),
                null);
    }

    public static Receipt of(String request, Refusal refusal) {
        return new Receipt(
                request,
                "rejected",
                null,
                refusal.reason(),
                Received.wellFormed(refusal.getMessage()),
                List.of(),
                null);
    }

    public static Receipt read(byte[] bytes) {
        Fields fields = Fields.of("the receipt", JsonText.parse(new String(bytes, UTF_8)));
        return new Receipt(
                fields.name("request"),
                fields.name("outcome"),
                text(fields, "status"),
                text(fields, "reason"),
                text(fields, "message"),
                WarningMessage.read(fields),
                fields.find("answer"));
    }

    public boolean rejected() {
        return reason != null;
    }

    public byte[] write() {
        return JsonObject.bytes(json -> addTo(json.text("request", request)));
    }

    /** Writes the answer's fields, without the request's id. */
    public void addTo(JsonObject json) {
        json.text("outcome", outcome)
                .text("status", status)
                .text("reason", reason)
                .text("message", message);
        WarningMessage.write(json, warnings);
    }

    private static @Nullable String text(Fields fields, String field) {
        return fields.find(field) instanceof Value.Text text ? text.text() : null;
    }
}
