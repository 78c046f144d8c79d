package io.evenfeed.dispatcher.topics;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Topics;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ExecutionException;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.Config;
import org.apache.kafka.clients.admin.ConfigEntry;
import org.apache.kafka.clients.admin.DescribeConfigsOptions;
import org.apache.kafka.clients.admin.TopicDescription;
import org.apache.kafka.common.KafkaFuture;
import org.apache.kafka.common.config.ConfigResource;
import org.apache.kafka.common.errors.AuthorizationException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Reads the topics' settings and logs their {@link TopicRisks}. It changes nothing, and never stops a start. */
final class TopicCheck {
    private static final Logger LOG = LoggerFactory.getLogger(TopicCheck.class);
    private static final Duration REQUEST_TIMEOUT = Duration.ofSeconds(8);

    private TopicCheck() {}

    static void run(Admin admin, Topics topics, Map<String, TopicDescription> described, Duration localCopyAge)
            throws InterruptedException {
        List<ConfigResource> resources = topics.allWithChangelog().stream()
                .filter(described::containsKey)
                .map(name -> new ConfigResource(ConfigResource.Type.TOPIC, name))
                .toList();
        Map<ConfigResource, KafkaFuture<Config>> answers = admin.describeConfigs(
                        resources, new DescribeConfigsOptions().timeoutMs((int) REQUEST_TIMEOUT.toMillis()))
                .values();
        List<ExistingTopic> checked = new ArrayList<>();
        List<String> unchecked = new ArrayList<>();
        String reason = "";
        for (ConfigResource resource : resources) {
            String name = resource.name();
            try {
                Config config = Objects.requireNonNull(answers.get(resource)).get();
                int replicas = TopicCreation.replicasOf(Objects.requireNonNull(described.get(name)));
                checked.add(new ExistingTopic(name, replicas, visibleSettings(config)));
            } catch (ExecutionException e) {
                unchecked.add(name);
                reason = e.getCause() instanceof AuthorizationException
                        ? "this user lacks the right DescribeConfigs"
                        : Failure.reason(e);
            }
        }
        TopicRisks.of(checked, topics, localCopyAge).forEach(risk -> LOG.warn("{}", risk));
        if (!unchecked.isEmpty()) {
            LOG.info(
                    "the settings of {} were not checked: {}",
                    checked.isEmpty() ? "the topics" : String.join(", ", unchecked),
                    reason);
        }
    }

    private static Map<String, String> visibleSettings(Config config) {
        Map<String, String> settings = new HashMap<>();
        for (ConfigEntry entry : config.entries()) {
            if (entry.value() != null) {
                settings.put(entry.name(), entry.value());
            }
        }
        return settings;
    }
}
