package io.evenfeed.dispatcher.topology;

import io.evenfeed.dispatcher.cluster.Cluster;
import io.evenfeed.dispatcher.failure.Failure;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ExecutorService;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.apache.kafka.common.KafkaException;
import org.apache.kafka.streams.CloseOptions;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.errors.StreamsUncaughtExceptionHandler.StreamThreadExceptionResponse;

/** One running instance of the topology. Instances with the same prefix share the lines between them. */
public final class Dispatcher implements AutoCloseable {
    private static final Duration CLOSE_PATIENCE = Duration.ofSeconds(20);

    private final Topology topology;
    private final KafkaStreams streams;
    private final ExecutorService searchers;
    private final CompletableFuture<Void> running = new CompletableFuture<>();

    private Dispatcher(Topology topology, KafkaStreams streams, ExecutorService searchers) {
        this.topology = topology;
        this.searchers = searchers;
        this.streams = streams;
    }

    /**
     * Starts on topics that exist, and returns without waiting for its share of the lines.
     *
     * @param dataDir holds a copy of the state, which can be rebuilt from Kafka
     * @param clock the system's, by which Streams runs punctuations
     * @param onDeath is told, from another thread, if the dispatcher cannot go on
     */
    public static Dispatcher start(Cluster cluster, Path dataDir, InstantSource clock, Consumer<Failure> onDeath) {
        Inbox inbox = Inbox.of(cluster);
        ExecutorService searchers = Planner.threads();
        Supplier<PollLoop> loopOfThread = PollLoop.forEachThread(clock);
        Topology topology =
                DispatchTopology.build(cluster.topics(), inbox.partitions(), new Planner(searchers), loopOfThread);
        Path stateDir = dataDir.resolve("state").resolve(inbox.id());
        KafkaStreams streams;
        try {
            streams = new KafkaStreams(
                    topology,
                    StreamsSettings.of(cluster.settings(), cluster.topics().prefix(), stateDir, inbox.replication()),
                    new StreamsClients(loopOfThread));
        } catch (KafkaException e) {
            throw cluster.failure("cannot set up the dispatcher", e);
        }
        Dispatcher dispatcher = new Dispatcher(topology, streams, searchers);
        streams.setUncaughtExceptionHandler(error -> {
            if (LostTransactions.explain(error)) {
                return StreamThreadExceptionResponse.REPLACE_THREAD;
            }
            onDeath.accept(cluster.failure("the dispatcher stopped", error));
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
        streams.setStateListener((state, previous) -> {
            if (state == KafkaStreams.State.RUNNING) {
                dispatcher.running.complete(null);
            } else if (state == KafkaStreams.State.ERROR) {
                onDeath.accept(new Failure("the dispatcher stopped; run it with --log-level info to see why"));
            }
        });
        streams.start();
        return dispatcher;
    }

    /** Completes when the dispatcher first processes. */
    public CompletionStage<Void> running() {
        return running.minimalCompletionStage();
    }

    /** False while it starts, rebalances or restores. */
    public boolean isProcessing() {
        return streams.state() == KafkaStreams.State.RUNNING;
    }

    public String describe() {
        return topology.describe().toString();
    }

    /** For its metrics. */
    public KafkaStreams streams() {
        return streams;
    }

    /** Leaves the group, so that another instance, or this one restarted, takes the lines over at once. */
    @Override
    public void close() {
        streams.close(CloseOptions.timeout(CLOSE_PATIENCE)
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
        searchers.shutdownNow();
    }
}
