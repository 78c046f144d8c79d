package io.evenfeed.dispatcher.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.testing.Kafka;
import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;

class WatcherIT {
    private static final Duration TIMEOUT = Duration.ofSeconds(30);

    @Test
    @SuppressWarnings("try") // The watchers work on threads of their own.
    void theLinesTopicIsReadWhileItExistsAndIsNotNeeded() {
        Cluster cluster = Kafka.clusterWithTopics();
        String lines = cluster.topics().lines();
        Kafka.send(cluster, lines, "idle", """
                {"line":"idle","settings":{},"lastSeq":0,"at":"2026-03-02T05:00:00Z"}""");
        Board early = new Board();
        Board late = new Board();

        try (Watcher first = Watcher.start(cluster, early)) {
            awaitLive(early, "idle");
            cluster.administer(
                    "cannot delete",
                    admin -> admin.deleteTopics(List.of(lines)).all().get());
            try (Watcher second = Watcher.start(cluster, late)) {
                Kafka.send(cluster, cluster.topics().monitor(), "busy/p", """
                        {"line":"busy","period":"p","status":"queued","start":"2026-03-02T05:00:00Z","at":"2026-03-02T05:00:00Z"}""");
                awaitLive(early, "busy");
                awaitLive(late, "busy");
            }
        }
        assertThat(cluster.ask(
                                "cannot list",
                                admin -> admin.listTopics().names().get())
                        .contains(lines))
                .isFalse();
    }

    private static void awaitLive(Board board, String onlyLine) {
        await().atMost(TIMEOUT).untilAsserted(() -> {
            assertThat(board.lines()).extracting(LineView::name).containsExactly(onlyLine);
            assertThat(board.freshness()).isEqualTo(Board.Freshness.LIVE);
        });
    }
}
