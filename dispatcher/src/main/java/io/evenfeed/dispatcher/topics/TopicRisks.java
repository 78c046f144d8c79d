package io.evenfeed.dispatcher.topics;

import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_COMPACT;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_DELETE;
import static org.apache.kafka.common.config.TopicConfig.DELETE_RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MAX_MESSAGE_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_COMPACTION_LAG_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.UNCLEAN_LEADER_ELECTION_ENABLE_CONFIG;

import io.evenfeed.client.kafka.LocalCopyAge;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.model.cycle.Limits;
import java.time.Duration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Finds the topic settings that endanger a guarantee, and words each as the setting, the danger and the remedy. */
final class TopicRisks {
    /** The largest input, with what the inbox adds to it. Kafka's default is just above this. */
    private static final long LEAST_MESSAGE_BYTES = Limits.MESSAGE_BYTES + 5_000;

    private static final long LONGEST_MONITOR_TAIL_MILLIS = Duration.ofDays(1).toMillis();
    private static final long LARGEST_MONITOR_TAIL_BYTES = 128 << 20;

    private final Topics topics;
    private final Duration localCopyAge;
    private final Map<String, List<String>> topicsByRisk = new LinkedHashMap<>();

    private TopicRisks(Topics topics, Duration localCopyAge) {
        this.topics = topics;
        this.localCopyAge = localCopyAge;
    }

    /** One line for each risk, which names every topic that has it. */
    static List<String> of(List<ExistingTopic> existing, Topics topics, Duration localCopyAge) {
        TopicRisks risks = new TopicRisks(topics, localCopyAge);
        existing.forEach(risks::check);
        return risks.topicsByRisk.entrySet().stream()
                .map(risk -> String.join(", ", risk.getValue()) + ": " + risk.getKey())
                .toList();
    }

    private void check(ExistingTopic topic) {
        String name = topic.name();
        boolean inbox = name.equals(topics.inbox());
        if (name.equals(topics.changelog())) {
            checkChangelog(topic);
        } else if (name.equals(topics.monitor()) || name.equals(topics.lines())) {
            checkReadAtStart(topic);
        } else if (!name.equals(topics.receipts()) && topic.cleansUpBy(CLEANUP_POLICY_COMPACT)) {
            add(
                    topic,
                    CLEANUP_POLICY_CONFIG,
                    "keeps only the last record of each key and refuses records without one",
                    "cleanup.policy=delete");
        }
        if ((inbox || topics.inputs().contains(name)) && topic.cleansUpBy(CLEANUP_POLICY_DELETE)) {
            checkInputRetention(topic);
        }
        if ((inbox || topics.compacted().contains(name))
                && topic.is(MAX_MESSAGE_BYTES_CONFIG, bytes -> bytes < LEAST_MESSAGE_BYTES)) {
            add(
                    topic,
                    MAX_MESSAGE_BYTES_CONFIG,
                    "lets a large order stop the dispatcher",
                    "max.message.bytes=" + LEAST_MESSAGE_BYTES + " or more");
        }
        checkReplication(topic);
    }

    private void checkChangelog(ExistingTopic topic) {
        checkOnlyCompacted(topic, "lets retention delete a line's state, after which its units can be released again");
        long needed = LocalCopyAge.deleteRetentionFor(localCopyAge).toMillis();
        if (topic.is(DELETE_RETENTION_MS_CONFIG, millis -> millis < needed)) {
            add(
                    topic,
                    DELETE_RETENTION_MS_CONFIG,
                    "lets an instance that returns miss a deletion, which can stop a line",
                    "delete.retention.ms=" + needed + " or more");
        }
    }

    /** Every instance reads these topics whole when it starts. */
    private void checkReadAtStart(ExistingTopic topic) {
        checkOnlyCompacted(topic, "lets retention remove a quiet line from the dashboard and the metrics");
        if (!topic.cleansUpBy(CLEANUP_POLICY_COMPACT)) {
            return;
        }
        if (topic.is(SEGMENT_MS_CONFIG, millis -> millis > LONGEST_MONITOR_TAIL_MILLIS)
                && !topic.is(MAX_COMPACTION_LAG_MS_CONFIG, millis -> millis <= LONGEST_MONITOR_TAIL_MILLIS)
                && !topic.is(SEGMENT_BYTES_CONFIG, bytes -> bytes <= LARGEST_MONITOR_TAIL_BYTES)) {
            add(
                    topic,
                    SEGMENT_MS_CONFIG,
                    "makes each start read days of progress records",
                    "segment.ms=%s, segment.bytes=%s or max.compaction.lag.ms=%s"
                            .formatted(
                                    TopicLayout.MONITOR_SEGMENT_AGE.toMillis(),
                                    TopicLayout.COMPACTED_SEGMENT_BYTES,
                                    TopicLayout.MONITOR_COMPACTION_LAG.toMillis()));
        }
        if (topic.is(MIN_COMPACTION_LAG_MS_CONFIG, millis -> millis > LONGEST_MONITOR_TAIL_MILLIS)) {
            add(
                    topic,
                    MIN_COMPACTION_LAG_MS_CONFIG,
                    "makes each start read days of progress records",
                    "min.compaction.lag.ms=0");
        }
    }

    private void checkOnlyCompacted(ExistingTopic topic, String dangerOfDeleting) {
        if (topic.cleansUpBy(CLEANUP_POLICY_DELETE)) {
            add(topic, CLEANUP_POLICY_CONFIG, dangerOfDeleting, "cleanup.policy=compact");
        } else if (topic.has(CLEANUP_POLICY_CONFIG) && !topic.cleansUpBy(CLEANUP_POLICY_COMPACT)) {
            add(
                    topic,
                    CLEANUP_POLICY_CONFIG,
                    "makes each start read every record ever written",
                    "cleanup.policy=compact");
        }
    }

    private void checkInputRetention(ExistingTopic topic) {
        long week = TopicLayout.INPUT_RETENTION.toMillis();
        // The inbox's timestamps are the dispatcher's own.
        if (topics.inputs().contains(topic.name())
                && topic.is(MESSAGE_TIMESTAMP_TYPE_CONFIG, "CreateTime")
                && topic.is(RETENTION_MS_CONFIG, millis -> millis >= 0)) {
            add(
                    topic,
                    MESSAGE_TIMESTAMP_TYPE_CONFIG,
                    "lets retention delete an input with an old timestamp before it is read",
                    "message.timestamp.type=LogAppendTime");
        }
        if (topic.is(RETENTION_MS_CONFIG, millis -> millis >= 0 && millis < week)) {
            add(
                    topic,
                    RETENTION_MS_CONFIG,
                    "deletes unread inputs if the dispatcher is stopped for longer",
                    "retention.ms=" + week + " or more");
        }
        if (topic.is(RETENTION_BYTES_CONFIG, bytes -> bytes >= 0)) {
            add(topic, RETENTION_BYTES_CONFIG, "deletes unread inputs if a backlog is larger", "retention.bytes=-1");
        }
    }

    private void checkReplication(ExistingTopic topic) {
        if (topic.replicas() >= TopicLayout.FULL_REPLICATION
                && topic.is(MIN_IN_SYNC_REPLICAS_CONFIG, replicas -> replicas < 2)) {
            add(
                    topic,
                    MIN_IN_SYNC_REPLICAS_CONFIG,
                    "lets the loss of one broker lose committed records",
                    "min.insync.replicas=2");
        }
        if (topic.replicas() > 1 && topic.is(UNCLEAN_LEADER_ELECTION_ENABLE_CONFIG, "true")) {
            add(
                    topic,
                    UNCLEAN_LEADER_ELECTION_ENABLE_CONFIG,
                    "lets a replica that lacks committed records become the leader",
                    "unclean.leader.election.enable=false");
        }
    }

    private void add(ExistingTopic topic, String setting, String danger, String remedy) {
        topicsByRisk
                .computeIfAbsent(topic.show(setting) + " " + danger + "; set " + remedy, first -> new ArrayList<>())
                .add(topic.name());
    }
}
