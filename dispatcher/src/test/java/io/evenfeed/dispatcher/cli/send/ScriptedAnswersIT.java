package io.evenfeed.dispatcher.cli.send;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Follower;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.cli.Printed;
import io.evenfeed.dispatcher.testing.Kafka;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The test answers in the dispatcher's place, as one would that has forgotten a unit or is of the first release. */
class ScriptedAnswersIT {
    private static final String ACCEPTED = "\"outcome\":\"accepted\"";
    private static final String BY_SEQ = "{\"line\":\"l\",\"type\":\"completed\",\"seq\":7";

    private final Cluster cluster = Kafka.clusterWithTopics();
    private final List<String> events = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(strings = {"unit-forgotten", "missing-field"})
    void aUnitThatTheLineDoesNotKnowByItsSeqIsLookedUpOnTheFeed(String reason) {
        Kafka.send(cluster, cluster.topics().feed(), "l", "{\"seq\":7,\"period\":\"p\",\"product\":\"B\"}");

        Printed printed = run("confirm --seq 7", rejected(reason), ACCEPTED);

        assertThat(events).containsExactly(BY_SEQ + "}", BY_SEQ + ",\"period\":\"p\",\"product\":\"B\"}");
        assertThat(printed.out().strip()).isEqualTo("accepted: l, seq 7 (B of period p) completed");
        assertThat(printed.err()).isEmpty();
    }

    @Test
    void aUnitThatHasExpiredFromTheFeedIsStillConfirmed() {
        Printed printed = run("confirm --seq 7", ACCEPTED);

        assertThat(events).containsExactly(BY_SEQ + "}");
        assertThat(printed.out().strip()).isEqualTo("accepted: l, seq 7 completed");
    }

    @Test
    void noHoldIsSentUnlessTheDispatcherKnowsWorkOrders() {
        Printed ofFirstRelease = run("hold --work-order 1", rejected("invalid-field"));
        Printed unanswered = run("hold --work-order 1 --timeout 0");

        assertThat(ofFirstRelease.status()).isOne();
        assertThat(ofFirstRelease.err()).contains("the hold was not sent", "earlier release");
        assertThat(unanswered.err())
                .contains("the hold was not sent: no dispatcher answered")
                .doesNotContain("takes effect");
        assertThat(Kafka.read(cluster, cluster.topics().lineEvents(), 2)).allMatch(event -> event.contains("\"find\""));
    }

    private static String rejected(String reason) {
        return "\"outcome\":\"rejected\",\"reason\":\"" + reason + "\",\"message\":\"no\"";
    }

    /** Gives the command's line events these answers in turn. */
    private Printed run(String command, String... answers) {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.addAll(List.of(
                "--line=l",
                "--bootstrap-servers=" + cluster.bootstrapServers(),
                "--prefix=" + cluster.topics().prefix()));
        try (Follower sent = Follower.fromEnd(cluster, cluster.topics().lineEvents())) {
            CompletableFuture<Printed> printed =
                    CompletableFuture.supplyAsync(() -> Printed.by(words.toArray(String[]::new)));
            for (int answered = 0; answered < answers.length && !printed.isDone(); ) {
                for (ConsumerRecord<byte[], byte[]> event : sent.poll(Duration.ofMillis(100))) {
                    events.add(new String(event.value(), UTF_8));
                    String request = new String(
                            event.headers().lastHeader(Receipt.HEADER).value(), UTF_8);
                    Kafka.send(
                            cluster,
                            cluster.topics().receipts(),
                            request,
                            "{\"request\":\"" + request + "\"," + answers[answered++] + "}");
                }
            }
            return printed.join();
        }
    }
}
