package io.evenfeed.dispatcher.topics;

import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_COMPACT;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.CLEANUP_POLICY_DELETE;
import static org.apache.kafka.common.config.TopicConfig.DELETE_RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MAX_COMPACTION_LAG_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MESSAGE_TIMESTAMP_TYPE_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_CLEANABLE_DIRTY_RATIO_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.MIN_IN_SYNC_REPLICAS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.RETENTION_MS_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_BYTES_CONFIG;
import static org.apache.kafka.common.config.TopicConfig.SEGMENT_MS_CONFIG;

import io.evenfeed.client.kafka.LocalCopyAge;
import io.evenfeed.client.kafka.Topics;
import java.time.Duration;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.admin.NewTopic;

/**
 * How Evenfeed creates one topic. {@code deploy/kubernetes/topics.yaml} has the same settings.
 *
 * @param cleanupPolicy is needed for correctness, so the topic is never created without it
 * @param tuning the settings that a cluster may refuse, the most important first
 */
record TopicLayout(String name, int partitions, int replicas, String cleanupPolicy, Map<String, String> tuning) {
    static final int FULL_REPLICATION = 3;
    static final Duration INPUT_RETENTION = Duration.ofDays(7);
    static final Duration MONITOR_SEGMENT_AGE = Duration.ofHours(1);
    static final Duration MONITOR_COMPACTION_LAG = Duration.ofHours(6);

    /** Only closed segments are compacted, and a start reads every uncompacted record. So segments are kept small. */
    static final int COMPACTED_SEGMENT_BYTES = 16 << 20;

    static TopicLayout of(Topics topics, String name, int partitions, int replicas) {
        Map<String, String> tuning = new LinkedHashMap<>();
        tuning.put(MIN_IN_SYNC_REPLICAS_CONFIG, replicas >= FULL_REPLICATION ? "2" : "1");
        boolean receipts = name.equals(topics.receipts());
        if (topics.inputs().contains(name)) {
            // Retention goes by a record's timestamp, and a sender's may be old enough to delete the record unread.
            tuning.put(MESSAGE_TIMESTAMP_TYPE_CONFIG, "LogAppendTime");
        } else if (receipts || name.equals(topics.inbox())) {
            tuning.put(RETENTION_MS_CONFIG, millis(receipts ? Duration.ofDays(1) : INPUT_RETENTION));
            // Retention removes whole segments only.
            tuning.put(SEGMENT_MS_CONFIG, millis(Duration.ofDays(1)));
        } else if (name.equals(topics.changelog())) {
            tuning.put(DELETE_RETENTION_MS_CONFIG, millis(LocalCopyAge.deleteRetentionFor(LocalCopyAge.MAX)));
            tuning.put(SEGMENT_BYTES_CONFIG, String.valueOf(COMPACTED_SEGMENT_BYTES));
        } else if (name.equals(topics.monitor()) || name.equals(topics.lines())) {
            // Each of the first three closes segments by itself, so the read stays bounded if a cluster allows any one.
            tuning.put(SEGMENT_BYTES_CONFIG, String.valueOf(COMPACTED_SEGMENT_BYTES));
            tuning.put(SEGMENT_MS_CONFIG, millis(MONITOR_SEGMENT_AGE));
            tuning.put(MAX_COMPACTION_LAG_MS_CONFIG, millis(MONITOR_COMPACTION_LAG));
            tuning.put(MIN_CLEANABLE_DIRTY_RATIO_CONFIG, "0.1");
        }
        String cleanupPolicy = topics.compacted().contains(name) ? CLEANUP_POLICY_COMPACT : CLEANUP_POLICY_DELETE;
        return new TopicLayout(name, receipts ? 1 : partitions, replicas, cleanupPolicy, tuning);
    }

    NewTopic newTopic() {
        return newTopicWithout(List.of());
    }

    NewTopic newTopicWithout(Collection<String> droppedTuning) {
        Map<String, String> settings = new HashMap<>(tuning);
        settings.keySet().removeAll(droppedTuning);
        settings.put(CLEANUP_POLICY_CONFIG, cleanupPolicy);
        return new NewTopic(name, partitions, (short) replicas).configs(settings);
    }

    private static String millis(Duration duration) {
        return String.valueOf(duration.toMillis());
    }
}
