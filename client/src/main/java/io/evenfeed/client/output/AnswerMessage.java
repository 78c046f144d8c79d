package io.evenfeed.client.output;

import io.evenfeed.client.input.WorkOrdersMessage;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.report.Answer;
import io.evenfeed.model.line.report.UnitView;
import io.evenfeed.model.line.report.WorkOrderProgress;
import io.evenfeed.model.line.state.NamedUnit;
import java.time.Instant;
import org.jspecify.annotations.Nullable;

/** The receipt that answers a query. The monitor shows units and work orders in the same form. */
public final class AnswerMessage {
    private AnswerMessage() {}

    public static byte[] write(String request, String line, Answer answer, Instant now) {
        return JsonObject.bytes(receipt -> receipt.text("request", request)
                .text("outcome", "answered")
                .object("answer", json -> {
                    json.text("line", line)
                            .number("lastSeq", answer.lastSeq())
                            .number("frozen", answer.frozen())
                            .objects("units", answer.units(), AnswerMessage::writeUnit)
                            .flag("more", answer.more());
                    if (!answer.workOrders().isEmpty()) {
                        json.objects(
                                "workOrders",
                                answer.workOrders(),
                                (item, progress) -> writeProgress(item.text("period", progress.period()), progress));
                    }
                    json.time("at", now);
                }));
    }

    static void writeUnit(JsonObject json, UnitView unit) {
        json.word("state", unit.state())
                .number("seq", unit.seq())
                .text("period", unit.period())
                .number("position", unit.position())
                .text("product", unit.product())
                .time("expectedAt", unit.expectedAt());
        writeIfSet(json, "held", unit.held());
        if (!unit.violates().isEmpty()) {
            json.texts("violates", unit.violates());
        }
        NamedUnit named = unit.named();
        if (named != null) {
            json.text("workOrder", named.id())
                    .text("serial", named.serial())
                    .number("replaces", unlessZero(named.replaces()));
            WorkOrdersMessage.writeAttributes(json, named.workOrder().attributes());
        }
    }

    static void writeProgress(JsonObject json, WorkOrderProgress progress) {
        WorkOrder.Details workOrder = progress.workOrder();
        json.text("id", workOrder.id())
                .text("product", workOrder.product())
                .text("carriedFrom", progress.carriedFrom())
                .number("quantity", progress.quantity())
                .number("released", progress.released())
                .number("completed", progress.completed())
                .number("scrapped", progress.scrapped())
                .number("left", progress.left())
                .number("carriedOut", unlessZero(progress.carriedOut()))
                .number("dropped", unlessZero(progress.dropped()))
                .number("priority", workOrder.priority())
                .time("dueAt", workOrder.dueAt())
                .time("expectedAt", progress.expectedAt());
        writeIfSet(json, "held", progress.held());
        writeIfSet(json, "expedited", progress.expedited());
    }

    static @Nullable Long unlessZero(long number) {
        return number == 0 ? null : number;
    }

    private static void writeIfSet(JsonObject json, String name, boolean flag) {
        if (flag) {
            json.flag(name, true);
        }
    }
}
