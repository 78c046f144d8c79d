package io.evenfeed.dispatcher.cli.send;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.cli.Printed;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.topics.TopicSetup;
import io.evenfeed.dispatcher.topology.Dispatcher;
import java.nio.file.Path;
import java.time.InstantSource;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OperatorCommandsIT {
    private final Cluster cluster = Kafka.clusterWithTopics();

    @Test
    void anOperatorHoldsConfirmsAndResumesAPulledLine(@TempDir Path data) {
        List<Throwable> deaths = new CopyOnWriteArrayList<>();
        Dispatcher dispatcher = Dispatcher.start(
                cluster,
                TopicSetup.createMissing(cluster, TopicSetup.DEFAULT_PARTITIONS),
                data,
                InstantSource.system(),
                new Board(),
                deaths::add);
        try (dispatcher) {
            assertThat(dispatcher.running()).succeedsWithin(Jar.TEST_TIMEOUT);
            assertThat(run("submit --period p A=2 B=2 --wip-limit 2").out())
                    .isEqualToIgnoringNewLines("accepted: l, period p, 4 units (releasing)");
            assertThat(run("hold").out()).startsWith("accepted: hold l");
            assertThat(run("hold --json").out())
                    .isEqualToIgnoringNewLines("{\"line\":\"l\",\"outcome\":\"duplicate\"}");
            assertThat(run("confirm --seq 2 --as scrapped").out())
                    .isEqualToIgnoringNewLines("accepted: l, seq 2 (B of period p) scrapped");
            run("confirm --seq 3").assertRefused("seq is 3, but line l has released 2 units");
            run("confirm --seq 1 --period q").assertRefused("period is q, which line l does not have");
            assertThat(feed(2)).as("held").hasSize(2);

            assertThat(run("resume").status()).isZero();
            assertThat(feed(3)).hasSize(3);
            assertThat(run("confirm --through 3").status()).isZero();
            assertThat(feed(5)).filteredOn(unit -> unit.contains("\"B\"")).hasSize(3);

            assertThat(run("amend --period p A=3").out()).startsWith("amended: l, period p (");
            assertThat(feed(5)).as("still at its limit").hasSize(5);
            assertThat(run("hold --product b").err()).startsWith("warning: product b is not ordered");
            assertThat(run("submit --period p A=3 B=2 --json").out()).contains("\"code\":\"setting-dropped\"");
            run("amend --period q A=1").assertRefused("send the whole order first");
            run("amend --period p").assertRefused("nothing to change");
        }
        assertThat(deaths).isEmpty();
    }

    @Test
    void withoutADispatcherSubmitSaysThatTheOrderIsWaiting() {
        Printed printed = run("submit --period p A=1 --timeout 1");

        assertThat(printed.status()).isEqualTo(1);
        assertThat(printed.err()).contains("sent, but no dispatcher answered within 1 s");
        assertThat(Kafka.read(cluster, cluster.topics().orders(), 1)).hasSize(1);
    }

    private List<String> feed(int atLeast) {
        return Kafka.read(cluster, cluster.topics().feed(), atLeast);
    }

    private Printed run(String command) {
        List<String> words = new ArrayList<>(List.of(command.split(" ", -1)));
        words.addAll(List.of(
                "--line=l",
                "--bootstrap-servers=" + cluster.bootstrapServers(),
                "--prefix=" + cluster.topics().prefix()));
        return Printed.by(words.toArray(String[]::new));
    }
}
