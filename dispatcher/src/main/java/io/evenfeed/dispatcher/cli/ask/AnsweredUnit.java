package io.evenfeed.dispatcher.cli.ask;

import io.evenfeed.client.input.WorkOrdersMessage;
import io.evenfeed.client.json.JsonObject;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A unit of an answer.
 *
 * @param state as the answer spells it; a later release may add states
 */
record AnsweredUnit(
        String state,
        @Nullable Long seq,
        String period,
        @Nullable Long position,
        String product,
        @Nullable Instant expectedAt,
        boolean held,
        @Nullable String workOrder,
        @Nullable String serial,
        @Nullable Long replaces,
        Map<String, String> attributes,
        List<String> violates) {

    static AnsweredUnit read(AnswerFields unit) {
        return new AnsweredUnit(
                unit.name("state"),
                unit.optionalNumber("seq"),
                unit.name("period"),
                unit.optionalNumber("position"),
                unit.name("product"),
                unit.optionalTime("expectedAt"),
                unit.flag("held"),
                unit.optionalName("workOrder"),
                unit.optionalName("serial"),
                unit.optionalNumber("replaces"),
                unit.texts("attributes"),
                unit.names("violates"));
    }

    boolean frozen() {
        return state.equals("announced");
    }

    void write(JsonObject json) {
        json.number("seq", seq)
                .text("period", period)
                .number("position", position)
                .text("product", product)
                .text("state", state)
                .flag("frozen", frozen())
                .flag("held", held)
                .time("expectedAt", expectedAt)
                .text("workOrder", workOrder)
                .text("serial", serial)
                .number("replaces", replaces);
        WorkOrdersMessage.writeAttributes(json, attributes);
        if (!violates.isEmpty()) {
            json.texts("violates", violates);
        }
    }
}
