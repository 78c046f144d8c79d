package io.evenfeed.dispatcher.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.cli.Printed;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.topics.TopicSetup;
import io.evenfeed.dispatcher.topology.Dispatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SubmitFileIT {
    private final Cluster cluster = Kafka.clusterWithTopics();

    @Test
    void aFileSentTwiceIsBuiltOnceEvenWithSeveralRevisionsOfAPeriod(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("orders.jsonl"), """
                {"line": "l", "period": "p", "revision": 1, "counts": {"A": 9}}
                {"line": "l", "period": "q", "counts": {"A": 9}}
                {"line": "l", "period": "p", "revision": 2, "counts": {"B": 2}}
                {"line": "l", "period": "q", "counts": {"B": 3}}
                """);
        List<Throwable> deaths = new CopyOnWriteArrayList<>();
        Dispatcher dispatcher = Dispatcher.start(
                cluster,
                TopicSetup.createMissing(cluster, TopicSetup.DEFAULT_PARTITIONS),
                folder.resolve("data"),
                InstantSource.system(),
                new Board(),
                deaths::add);
        try (dispatcher) {
            assertThat(dispatcher.running()).succeedsWithin(Jar.TEST_TIMEOUT);
            assertThat(submit(file)).hasSize(2).allMatch(answer -> answer.startsWith("accepted"));
            assertThat(submit(file)).hasSize(2).allMatch(answer -> answer.startsWith("duplicate"));
            assertThat(Kafka.read(cluster, cluster.topics().feed(), 5))
                    .hasSize(5)
                    .allMatch(unit -> unit.contains("\"B\""));
        }
        assertThat(deaths).isEmpty();
    }

    private List<String> submit(Path file) {
        Printed printed = Printed.by(
                "submit",
                file.toString(),
                "--bootstrap-servers=" + cluster.bootstrapServers(),
                "--prefix=" + cluster.topics().prefix());
        assertThat(printed.status()).as(printed.err()).isZero();
        return printed.out().lines().toList();
    }
}
