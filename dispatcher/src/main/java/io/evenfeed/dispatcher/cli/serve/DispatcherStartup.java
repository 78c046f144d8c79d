package io.evenfeed.dispatcher.cli.serve;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.board.Watcher;
import io.evenfeed.dispatcher.broker.DataDir;
import io.evenfeed.dispatcher.broker.EmbeddedBroker;
import io.evenfeed.dispatcher.cli.lifecycle.Service;
import io.evenfeed.dispatcher.cli.options.ClusterOptions;
import io.evenfeed.dispatcher.cli.options.ServerOptions;
import io.evenfeed.dispatcher.http.HttpEndpoints;
import io.evenfeed.dispatcher.http.Questions;
import io.evenfeed.dispatcher.topics.OptionalTopics;
import io.evenfeed.dispatcher.topics.TopicSetup;
import io.evenfeed.dispatcher.topology.Dispatcher;
import java.nio.file.Path;
import java.time.InstantSource;
import picocli.CommandLine.Mixin;

/** What {@code run} and {@code demo} both do: start the dispatcher, on the named cluster or on the embedded broker. */
final class DispatcherStartup {
    record Started(Cluster cluster, OptionalTopics optionalTopics, Path dataDir, String dashboard) {}

    @Mixin
    private ClusterOptions kafka;

    @Mixin
    private ServerOptions server;

    @Mixin
    private ReadyMessage ready;

    /** Returns once the dispatcher is processing. */
    Started start(Service service) {
        return start(service, server.dataDir());
    }

    Started start(Service service, Path dataDir) {
        DataDir data = service.closeAtEnd(DataDir.lock(dataDir));
        Cluster cluster = kafka.cluster();
        Board board = new Board();
        HttpEndpoints http = service.closeAtEnd(
                new HttpEndpoints(server.httpHost(), server.httpPort(), board, Questions.through(cluster)));
        if (kafka.namesCluster()) {
            cluster.check();
        } else {
            service.closeAtEnd(EmbeddedBroker.start(data.path(), kafka.kafkaPort()));
            TopicSetup.upgradeEmbedded(cluster);
        }
        OptionalTopics optionalTopics = TopicSetup.createMissing(cluster, server.partitions());
        service.closeAtEnd(Watcher.start(cluster, board));
        Dispatcher dispatcher = service.closeAtEnd(
                Dispatcher.start(cluster, optionalTopics, data.path(), InstantSource.system(), board, service::fail));
        http.show(dispatcher);
        service.await(dispatcher.running());
        return new Started(cluster, optionalTopics, data.path(), http.url());
    }

    ClusterOptions kafka() {
        return kafka;
    }

    void announce(Started started, String... next) {
        ready.announce(
                "dispatcher",
                started.cluster(),
                started.optionalTopics(),
                started.dataDir(),
                started.dashboard(),
                next);
    }

    /** The flags with which a client command reaches this dispatcher. */
    String clientFlags() {
        return kafka.asFlags();
    }
}
