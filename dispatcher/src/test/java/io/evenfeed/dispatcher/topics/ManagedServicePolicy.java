package io.evenfeed.dispatcher.topics;

import java.util.Map;
import org.apache.kafka.common.errors.InvalidConfigurationException;
import org.apache.kafka.common.errors.PolicyViolationException;
import org.apache.kafka.server.policy.CreateTopicPolicy;

/** A broker's topic policy that refuses as managed services do. The start of a topic's name chooses the rules. */
public final class ManagedServicePolicy implements CreateTopicPolicy {
    @Override
    public void validate(RequestMetadata request) {
        Map<String, String> settings = request.configs();
        if (request.topic().equals("listed.lines") && settings.containsKey("cleanup.policy")) {
            // The broker's own creation of a topic gives no settings, so the policy lets that pass.
            throw new PolicyViolationException("This topic is not on the platform team's list.");
        }
        switch (request.topic().split("[.-]", -1)[0]) {
            case "serverless" -> {
                if (settings.containsKey("segment.bytes")) {
                    throw new PolicyViolationException("segment.bytes cannot be set");
                }
                if (settings.containsKey("segment.ms") || settings.containsKey("message.timestamp.type")) {
                    throw new PolicyViolationException("Request parameters do not satisfy the configured policy.");
                }
                if (settings.containsKey("min.insync.replicas")) {
                    throw new InvalidConfigurationException("Invalid configuration.");
                }
            }
            case "demanding" -> {
                if (!settings.containsKey("min.insync.replicas")
                        || Long.parseLong(settings.getOrDefault("segment.ms", "14400000")) < 14_400_000) {
                    throw new PolicyViolationException("See the platform team's rules for min.insync.replicas.");
                }
            }
            case "uncompacted" -> {
                if ("compact".equals(settings.get("cleanup.policy"))) {
                    throw new PolicyViolationException("This plan has no compaction.");
                }
            }
            default -> {}
        }
    }

    @Override
    public void configure(Map<String, ?> brokerSettings) {}

    @Override
    public void close() {}
}
