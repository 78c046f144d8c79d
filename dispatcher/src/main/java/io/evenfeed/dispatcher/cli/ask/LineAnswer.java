package io.evenfeed.dispatcher.cli.ask;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.kafka.Requests;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.cli.options.RequestOptions;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Query;
import java.util.List;
import java.util.Objects;

/** What a line said to a question. */
public final class LineAnswer {
    private final List<AnsweredUnit> units;
    private final List<AnsweredWorkOrder> workOrders;
    private final boolean more;

    private LineAnswer(AnswerFields answer) {
        units = answer.objects("units", AnsweredUnit::read);
        workOrders = answer.objects("workOrders", AnsweredWorkOrder::read);
        more = answer.flag("more");
    }

    /**
     * Sends the question and waits for its answer.
     *
     * @throws Refusal if the line rejects the question, as one that does not exist does
     */
    public static LineAnswer to(Query query, RequestOptions request) {
        return of(Requests.receiptsFor(request.cluster(), List.of(query), request.timeout())
                .get(0));
    }

    static LineAnswer of(Receipt receipt) {
        Value answer = receipt.answer();
        if (answer != null) {
            return new LineAnswer(AnswerFields.of(answer));
        }
        String reason = receipt.reason();
        // The fields of a question are checked before it is sent, so only its type can be invalid.
        if (reason == null || reason.equals("invalid-field")) {
            throw new Failure("the dispatcher is of an earlier release, which answers no questions and has no work"
                    + " orders; upgrade it");
        }
        throw new Refusal(reason, Objects.requireNonNullElse(receipt.message(), reason));
    }

    /** Whether the line has neither a unit nor a work order to show. */
    public boolean isEmpty() {
        return units.isEmpty() && workOrders.isEmpty();
    }

    List<AnsweredUnit> units() {
        return units;
    }

    List<AnsweredWorkOrder> workOrders() {
        return workOrders;
    }

    /** Whether the line has units beyond those of this answer. */
    boolean more() {
        return more;
    }
}
