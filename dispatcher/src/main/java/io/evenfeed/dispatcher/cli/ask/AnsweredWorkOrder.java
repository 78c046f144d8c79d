package io.evenfeed.dispatcher.cli.ask;

import io.evenfeed.client.json.JsonObject;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** A work order's progress in one period, as an answer has it. */
record AnsweredWorkOrder(
        String id,
        String period,
        String product,
        @Nullable String carriedFrom,
        long quantity,
        long released,
        long completed,
        long scrapped,
        long left,
        @Nullable Long carriedOut,
        @Nullable Long dropped,
        @Nullable Long priority,
        @Nullable Instant dueAt,
        @Nullable Instant expectedAt,
        boolean held,
        boolean expedited) {

    static AnsweredWorkOrder read(AnswerFields progress) {
        return new AnsweredWorkOrder(
                progress.name("id"),
                progress.name("period"),
                progress.name("product"),
                progress.optionalName("carriedFrom"),
                progress.number("quantity"),
                progress.number("released"),
                progress.number("completed"),
                progress.number("scrapped"),
                progress.number("left"),
                progress.optionalNumber("carriedOut"),
                progress.optionalNumber("dropped"),
                progress.optionalNumber("priority"),
                progress.optionalTime("dueAt"),
                progress.optionalTime("expectedAt"),
                progress.flag("held"),
                progress.flag("expedited"));
    }

    void write(JsonObject json) {
        json.text("id", id)
                .text("period", period)
                .text("product", product)
                .text("carriedFrom", carriedFrom)
                .number("quantity", quantity)
                .number("released", released)
                .number("completed", completed)
                .number("scrapped", scrapped)
                .number("left", left)
                .number("carriedOut", carriedOut)
                .number("dropped", dropped)
                .number("priority", priority)
                .time("dueAt", dueAt)
                .time("expectedAt", expectedAt)
                .flag("held", held)
                .flag("expedited", expedited);
    }
}
