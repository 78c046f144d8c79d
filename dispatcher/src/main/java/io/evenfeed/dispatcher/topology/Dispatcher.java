package io.evenfeed.dispatcher.topology;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import java.nio.file.Path;
import java.time.Duration;
import java.time.InstantSource;
import java.util.List;
import java.util.Properties;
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
    private static final Duration CLOSE_TIMEOUT = Duration.ofSeconds(20);

    private final CatchUp catchUp;
    private final TopicQueries queries;
    private final ExecutorService searchers = SearchPool.threads("evenfeed-search");
    private final ExecutorService ruleSearchers = SearchPool.threads("evenfeed-rule-search");
    private final Topology topology;
    private final KafkaStreams streams;
    private final List<BackgroundThread> threads;
    private final CompletableFuture<Void> running = new CompletableFuture<>();

    /** {@code adjust} may change Streams' final settings, as the fault suite's control does. */
    Dispatcher(
            Cluster cluster,
            OptionalTopics optionalTopics,
            Path dataDir,
            InstantSource clock,
            Board board,
            Consumer<Failure> onDeath,
            Consumer<Properties> adjust) {
        Inbox inbox = Inbox.of(cluster);
        catchUp = new CatchUp(clock);
        queries = new TopicQueries(cluster);
        Supplier<PollLoop> loopOfThread = PollLoop.forEachThread(clock);
        InstanceParts instance = new InstanceParts(
                new SearchPool(searchers, ruleSearchers),
                loopOfThread,
                catchUp,
                TopicQueries.text(inbox.id()),
                queries::id,
                optionalTopics,
                board);
        OptionalTopicLoss topicLoss = new OptionalTopicLoss(optionalTopics, queries::id);
        topology = DispatchTopology.build(cluster.topics(), inbox.partitions(), instance);
        Path stateDir = dataDir.resolve("state").resolve(inbox.id().toString());
        Properties settings =
                StreamsSettings.of(cluster.settings(), cluster.topics().prefix(), stateDir, inbox.replication());
        adjust.accept(settings);
        try {
            streams = new KafkaStreams(
                    topology,
                    settings,
                    new StreamsClients(loopOfThread, new InputGaps(cluster, queries, clock), topicLoss));
        } catch (KafkaException e) {
            queries.close();
            throw cluster.failure("cannot set up the dispatcher", e);
        }
        Consumer<Throwable> onError = error -> onDeath.accept(cluster.failure("the dispatcher stopped", error));
        streams.setUncaughtExceptionHandler(error -> {
            if (topicLoss.isCauseOf(error) || LostTransactions.isCauseOf(error)) {
                return StreamThreadExceptionResponse.REPLACE_THREAD;
            }
            onError.accept(error);
            return StreamThreadExceptionResponse.SHUTDOWN_CLIENT;
        });
        streams.setStateListener((state, previous) -> {
            if (state == KafkaStreams.State.REBALANCING) {
                // The inputs of this instance's lines may have been waiting for another instance.
                catchUp.begin();
            } else if (state == KafkaStreams.State.RUNNING) {
                running.complete(null);
            } else if (state == KafkaStreams.State.ERROR) {
                onDeath.accept(new Failure("the dispatcher stopped; run it with --log-level info to see why"));
            }
        });
        threads = List.of(
                BackgroundThread.start("evenfeed-probe", new KafkaProbe(cluster, catchUp), onError),
                BackgroundThread.start("evenfeed-catch-up", new CheckpointSearch(cluster, queries, catchUp), onError),
                BackgroundThread.start("evenfeed-optional-topics", topicLoss, onError));
        streams.start();
    }

    /**
     * Starts on topics that exist, and returns without waiting for its share of the lines.
     *
     * @param optionalTopics as {@code TopicSetup.createMissing} found them
     * @param dataDir holds a copy of the state, which can be rebuilt from Kafka
     * @param clock the system's, by which Streams runs punctuations
     * @param board is told of warnings, and asked for the names of other lines
     * @param onDeath is told, from another thread, if the dispatcher cannot go on
     */
    public static Dispatcher start(
            Cluster cluster,
            OptionalTopics optionalTopics,
            Path dataDir,
            InstantSource clock,
            Board board,
            Consumer<Failure> onDeath) {
        return new Dispatcher(cluster, optionalTopics, dataDir, clock, board, onDeath, settings -> {});
    }

    /** Completes when the dispatcher first processes and has caught up. */
    public CompletionStage<Void> running() {
        return running.thenCompose(processing -> catchUp.whenDone());
    }

    /** False while it starts, rebalances or restores. */
    public boolean isProcessing() {
        return streams.state() == KafkaStreams.State.RUNNING;
    }

    /** True while its lines wait for inputs that were sent before a start, a takeover or a lost connection. */
    public boolean isCatchingUp() {
        return !catchUp.isDone();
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
        streams.close(CloseOptions.timeout(CLOSE_TIMEOUT)
                .withGroupMembershipOperation(CloseOptions.GroupMembershipOperation.LEAVE_GROUP));
        threads.forEach(BackgroundThread::close);
        queries.close();
        searchers.shutdownNow();
        ruleSearchers.shutdownNow();
    }
}
