package io.evenfeed.dispatcher.topics;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.kafka.LocalCopyAge;
import io.evenfeed.client.kafka.Topics;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TopicRisksTest {
    private static final Topics TOPICS = new Topics("plant");

    private static final Map<String, String> KAFKA_DEFAULTS = Map.of(
            "retention.ms", "604800000",
            "retention.bytes", "-1",
            "segment.ms", "604800000",
            "segment.bytes", "1073741824",
            "max.compaction.lag.ms", "9223372036854775807",
            "min.compaction.lag.ms", "0",
            "delete.retention.ms", "86400000",
            "max.message.bytes", "1048588",
            "message.timestamp.type", "CreateTime",
            "unclean.leader.election.enable", "false");

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plant-lines-changelog | cleanup.policy=delete                   | cleanup.policy=compact
            plant-lines-changelog | cleanup.policy=compact,delete           | cleanup.policy=compact
            plant-lines-changelog | cleanup.policy=                         | cleanup.policy=compact
            plant-lines-changelog | delete.retention.ms=86399999            | delete.retention.ms=86400000
            plant-lines-changelog | max.message.bytes=999999                | max.message.bytes=1045000
            plant-lines-changelog | min.insync.replicas=1                   | min.insync.replicas=2
            plant.monitor         | cleanup.policy=delete,compact           | cleanup.policy=compact
            plant.monitor         | min.compaction.lag.ms=604800000         | min.compaction.lag.ms=0
            plant.monitor         | segment.ms=604800000 segment.bytes=1073741824 max.compaction.lag.ms=604800000 | segment.ms=3600000
            plant.lines           | cleanup.policy=delete                   | cleanup.policy=compact
            plant.lines           | max.message.bytes=100000                | max.message.bytes=1045000
            plant.lines           | segment.ms=604800000 segment.bytes=1073741824 max.compaction.lag.ms=604800000 | segment.ms=3600000
            plant.orders          | cleanup.policy=compact                  | cleanup.policy=delete
            plant.orders          | message.timestamp.type=CreateTime       | message.timestamp.type=LogAppendTime
            plant.line-events     | retention.ms=86400000                   | retention.ms=604800000
            plant.line-events     | retention.bytes=1000000                 | retention.bytes=-1
            plant.inbox           | cleanup.policy=compact,delete           | cleanup.policy=delete
            plant.inbox           | retention.ms=3600000                    | retention.ms=604800000
            plant.inbox           | max.message.bytes=100000                | max.message.bytes=1045000
            plant.feed            | cleanup.policy=compact                  | cleanup.policy=delete
            plant.feed            | unclean.leader.election.enable=true     | unclean.leader.election.enable=false
            plant.rejected        | cleanup.policy=compact                  | cleanup.policy=delete
            """)
    void aRiskIsOneLineWithTheTopicTheSettingAndTheRemedy(String name, String changes, String remedy) {
        assertThat(risks(topic(name, 3, changes)))
                .singleElement()
                .asString()
                .startsWith(name + ": " + changes.split(" ", -1)[0] + " ")
                .contains("; set " + remedy);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            plant.orders  | 3 | message.timestamp.type=CreateTime retention.ms=-1
            plant.feed    | 2 | min.insync.replicas=1
            plant.feed    | 1 | unclean.leader.election.enable=true
            plant.monitor | 3 | segment.ms=604800000 segment.bytes=1073741824
            plant.monitor | 3 | segment.ms=604800000 segment.bytes=104857600 max.compaction.lag.ms=604800000
            plant.monitor | 3 | retention.ms=1000 retention.bytes=1000
            """)
    void aHarmlessSettingIsNoRisk(String name, int replicas, String changes) {
        assertThat(risks(topic(name, replicas, changes))).isEmpty();
    }

    @Test
    void topicsWithTheSameRiskShareALine() {
        assertThat(risks(
                        topic("plant.orders", 3, "min.insync.replicas=1"),
                        topic("plant.feed", 3, "min.insync.replicas=1")))
                .singleElement()
                .asString()
                .startsWith("plant.orders, plant.feed: min.insync.replicas=1 ");
    }

    @Test
    void hiddenSettingsAreNoRisk() {
        assertThat(TOPICS.allWithChangelog())
                .allSatisfy(name ->
                        assertThat(risks(new ExistingTopic(name, 3, Map.of()))).isEmpty());
    }

    @Test
    void aLowerAgeOfLocalCopiesNeedsLessDeleteRetention() {
        ExistingTopic changelog = topic("plant-lines-changelog", 3, "delete.retention.ms=3600000");
        Duration age = LocalCopyAge.of(Map.of("state.cleanup.dir.max.age.ms", "1800000"));
        assertThat(TopicRisks.of(List.of(changelog), TOPICS, age)).isEmpty();
    }

    private static List<String> risks(ExistingTopic... existing) {
        return TopicRisks.of(List.of(existing), TOPICS, LocalCopyAge.MAX);
    }

    /** The topic as Evenfeed creates it on a broker with Kafka's defaults, and then changed. */
    private static ExistingTopic topic(String name, int replicas, String changes) {
        Map<String, String> settings = new HashMap<>(KAFKA_DEFAULTS);
        settings.putAll(TopicLayout.of(TOPICS, name, 1, replicas).newTopic().configs());
        for (String change : changes.split(" ", -1)) {
            String[] parts = change.split("=", 2);
            settings.put(parts[0], parts[1]);
        }
        return new ExistingTopic(name, replicas, settings);
    }
}
