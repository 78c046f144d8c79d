package io.evenfeed.dispatcher.topics;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.LocalCopyAge;
import io.evenfeed.client.kafka.OverruledSettings;
import io.evenfeed.client.kafka.Topics;
import java.time.Duration;
import java.util.stream.Collectors;
import org.apache.kafka.clients.admin.TopicDescription;

/** Prepares a cluster's topics for the dispatcher. */
public final class TopicSetup {
    public static final int DEFAULT_PARTITIONS = 4;

    private TopicSetup() {}

    /**
     * Returns once every partition has a leader. Existing topics are left as they are, with a warning in the log for each
     * setting that endangers a guarantee. One more warning names the optional topics that cannot be used.
     */
    public static OptionalTopics createMissing(Cluster cluster, int partitions) {
        Topics topics = cluster.topics();
        Duration localCopyAge = LocalCopyAge.of(OverruledSettings.removeFrom(cluster.settings()));
        return cluster.ask("cannot create the topics " + topics.prefix() + ".*", admin -> {
            TopicCreation.Result result = new TopicCreation(admin, topics, partitions).run();
            TopicCheck.run(admin, topics, result.described(), localCopyAge);
            OptionalTopics.warnOf(result.lacking());
            return new OptionalTopics(
                    topics,
                    result.described().values().stream()
                            .filter(topic -> topics.optional().contains(topic.name()))
                            .collect(Collectors.toMap(TopicDescription::name, TopicDescription::topicId)));
        });
    }

    /** Adds the settings that an earlier release's topics lack. Call it only for the embedded broker. */
    public static void upgradeEmbedded(Cluster cluster) {
        Topics topics = cluster.topics();
        cluster.administer(
                "cannot update the topics " + topics.prefix() + ".*", admin -> TopicUpgrade.run(admin, topics));
    }
}
