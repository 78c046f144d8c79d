package io.evenfeed.dispatcher.http;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Requests;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.model.line.input.Query;
import java.time.Duration;
import java.util.List;
import org.apache.kafka.common.errors.AuthorizationException;

/** Puts questions to the lines, which may run on other instances. */
@FunctionalInterface
public interface Questions {
    /** A receipt for each question, in their order. It waits until it has them, is interrupted, or throws a Failure. */
    List<Receipt> ask(List<Query> questions);

    /** Each call has Kafka clients of its own, so a right that is lacking cannot disturb the dispatcher's. */
    static Questions through(Cluster cluster) {
        return questions -> {
            try {
                // The caller interrupts long before this timeout.
                return Requests.receiptsFor(cluster, questions, Duration.ofMinutes(1));
            } catch (Failure failure) {
                if (Failure.causedBy(failure, AuthorizationException.class)) {
                    throw new Failure(
                            "the dispatcher's Kafka user lacks a right; a search needs Write on "
                                    + cluster.topics().lineEvents() + " and Read on "
                                    + cluster.topics().receipts(),
                            failure);
                }
                throw failure;
            }
        };
    }
}
