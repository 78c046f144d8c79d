package io.evenfeed.dispatcher.cli.lines;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.cli.Printed;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.dispatcher.topics.TopicSetup;
import io.evenfeed.dispatcher.topology.Dispatcher;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.InstantSource;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.time.temporal.TemporalAdjusters;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinesIT {
    private final Cluster cluster = Kafka.clusterWithTopics();

    @Test
    void aPlantIsConfiguredOrderedListedAndReadBack(@TempDir Path folder) throws IOException {
        String monday = LocalDate.now(ZoneOffset.UTC)
                .plusYears(1)
                .with(TemporalAdjusters.firstInMonth(DayOfWeek.MONDAY))
                .toString();
        Path orders = Files.writeString(
                folder.resolve("orders.csv"),
                "line,date,shift,A\naxles,%1$s,LATE,5\nplain,%1$s,LATE,5".formatted(monday));
        List<Throwable> deaths = new CopyOnWriteArrayList<>();
        Dispatcher dispatcher = Dispatcher.start(
                cluster,
                TopicSetup.createMissing(cluster, 2),
                folder.resolve("data"),
                InstantSource.system(),
                new Board(),
                deaths::add);
        try (dispatcher) {
            assertThat(dispatcher.running()).succeedsWithin(Jar.TEST_TIMEOUT);
            assertThat(run("configure", "../examples/plant.json").out().lines())
                    .hasSize(3)
                    .allMatch(answer -> answer.startsWith("accepted"));
            assertThat(run("submit", "--line=doors", "--date=" + monday, "--shift=EARLY", "A=9")
                            .out())
                    .startsWith("accepted: doors, period " + monday + "-early, 9 units (queued)");
            assertThat(run("submit", orders.toString()).out().lines())
                    .containsExactly(
                            "accepted: axles, period " + monday + "-LATE, 5 units (queued)",
                            "accepted: plain, period " + monday + "-LATE, 5 units (complete)");

            assertThat(run("lines").out().lines())
                    .allMatch(row -> row.length() <= 120)
                    .anyMatch(row -> row.matches("axles .* starts " + monday + " 14:00 .*"))
                    .anyMatch(row -> row.matches("doors +60 s +50 s +12 +carry +yes +Europe/Berlin.*"));
            assertThat(run("lines", "--line=seats").out())
                    .contains("overtime 2027-01-02 06:00-10:00", "Working time in Europe/Berlin");

            Path listed = Files.writeString(
                    folder.resolve("listed.jsonl"), run("lines", "--json").out());
            assertThat(run("configure", listed.toString()).out().lines())
                    .hasSize(3)
                    .allMatch(answer -> answer.startsWith("duplicate"));
            assertThat(run("configure", "--line=seats", "--merge", "--closed=2027-01-01")
                            .err()
                            .strip())
                    .isEqualTo("note: removed from seats: closed day 2026-12-25");
            assertThat(run("configure", "--line=seats", "--takt=5").err())
                    .contains("removed from seats: wip limit 12", "the calendar");
        }
        assertThat(deaths).isEmpty();
    }

    @Test
    void onlyTheLatestCommittedRecordOfALineCounts() {
        String topic = cluster.topics().lines();
        assertThat(run("lines").err()).startsWith("No lines yet");

        Kafka.send(cluster, topic, "a", record("a", 1));
        Kafka.send(cluster, topic, "a", record("a", 2));
        Kafka.send(cluster, topic, "b", record("b", 3));
        Kafka.send(cluster, topic, "b", null);
        try (var producer = cluster.producer(Map.of("transactional.id", topic))) {
            producer.initTransactions();
            producer.beginTransaction();
            var unused = producer.send(Kafka.record(topic, "a", record("a", 4)));
            producer.flush();
            producer.abortTransaction();
        }

        assertThat(run("lines", "--json").out().lines()).containsExactly(record("a", 2));
        assertThat(run("tail", "lines", "--line=b", "--no-follow").out().strip())
                .isEqualTo("2026-03-02T05:00:00.000Z  b  idle; B held  last seq 3  0 in flight");
        assertThat(run("lines", "--line=a").out())
                .contains("variance 0.2222 (lower bound 0) and max deviation 0.5 over the last 2 units");
        run("lines", "--line=A").assertRefused("did you mean a?");
    }

    @Test
    void aMissingTopicIsExplainedAndStopsNoSender() {
        Printed printed = Printed.by("lines", "--bootstrap-servers=" + cluster.bootstrapServers(), "--prefix=absent");

        assertThat(printed.status()).isOne();
        assertThat(printed.err()).contains("no topic absent.lines", "optional").hasLineCount(1);
        assertThat(LinesTopic.settingsIfReadable(
                        new Cluster(cluster.bootstrapServers(), KafkaSettings.NONE, new Topics("absent")), Set.of("a")))
                .isEmpty();
    }

    private static String record(String line, int seq) {
        return """
                {"line":"%s","queuedPeriods":0,"alerts":[],"lastSeq":%d,"inFlight":0,"lineHeld":false,\
                "recent":{"units":2,"variance":0.2222222222222222,"lowerBound":0,"maxDeviation":0.5},\
                "heldBranches":["B"],"at":"2026-03-02T05:00:00.000Z"}""".formatted(line, seq);
    }

    private Printed run(String command, String... args) {
        List<String> words = new ArrayList<>(List.of(args));
        words.add("--bootstrap-servers=" + cluster.bootstrapServers());
        words.add("--prefix=" + cluster.topics().prefix());
        return Printed.by(command, words);
    }
}
