package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.client.kafka.Cluster;
import java.time.Duration;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The options of a command that waits for the dispatcher's answer. */
public final class RequestOptions {
    @Mixin
    private ClientOptions kafka;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to wait for the dispatcher's answer. Default: 30.")
    private int timeout = 30;

    /** The cluster, once it has answered. */
    public Cluster cluster() {
        return kafka.connect();
    }

    public Duration timeout() {
        return Duration.ofSeconds(timeout);
    }
}
