package io.evenfeed.dispatcher.topics;

import io.evenfeed.client.kafka.Topics;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.AlterConfigOp;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.config.ConfigResource;

/**
 * Gives the embedded broker's topics the tuning that an earlier release did not set. A setting that a topic has of its
 * own is kept, because a user may have chosen it.
 */
final class TopicUpgrade {
    private static final int POLLS_FOR_NEW_SETTINGS = 100;
    private static final long POLL_PAUSE_MILLIS = 50;

    private TopicUpgrade() {}

    static void run(Admin admin, Topics topics) throws ExecutionException, InterruptedException {
        Map<String, TopicDescription> existing = TopicCreation.existing(admin, topics.allWithChangelog());
        Map<ConfigResource, Collection<AlterConfigOp>> changes = missingTuning(admin, topics, existing);
        if (!changes.isEmpty()) {
            admin.incrementalAlterConfigs(changes).all().get();
            // The controller answers before the broker knows the change, and the check that follows asks the broker.
            for (int poll = 0;
                    poll < POLLS_FOR_NEW_SETTINGS
                            && !missingTuning(admin, topics, existing).isEmpty();
                    poll++) {
                Thread.sleep(POLL_PAUSE_MILLIS);
            }
        }
    }

    private static Map<ConfigResource, Collection<AlterConfigOp>> missingTuning(
            Admin admin, Topics topics, Map<String, TopicDescription> existing)
            throws ExecutionException, InterruptedException {
        List<ConfigResource> resources = existing.keySet().stream()
                .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
                .toList();
        Map<ConfigResource, Collection<AlterConfigOp>> changes = new HashMap<>();
        admin.describeConfigs(resources).all().get().forEach((resource, config) -> {
            TopicDescription topic = Objects.requireNonNull(existing.get(resource.name()));
            TopicLayout layout =
                    TopicLayout.of(topics, topic.name(), topic.partitions().size(), TopicCreation.replicasOf(topic));
            List<AlterConfigOp> additions = layout.tuning().entrySet().stream()
                    .filter(setting -> !isSetOnTopic(config, setting.getKey()))
                    .map(setting -> new AlterConfigOp(
                            new ConfigEntry(setting.getKey(), setting.getValue()), AlterConfigOp.OpType.SET))
                    .toList();
            if (!additions.isEmpty()) {
                changes.put(resource, additions);
            }
        });
        return changes;
    }

    private static boolean isSetOnTopic(Config config, String setting) {
        ConfigEntry entry = config.get(setting);
        return entry != null && entry.source() == ConfigEntry.ConfigSource.DYNAMIC_TOPIC_CONFIG;
    }
}
