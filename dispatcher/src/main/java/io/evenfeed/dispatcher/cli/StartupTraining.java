package io.evenfeed.dispatcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.KafkaSettings;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.cli.output.StandardOutput;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.PrintWriter;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.time.Duration;
import java.util.List;
import java.util.Map;

/**
 * Loads the classes that the commands need at their start. The launcher runs this once for each jar, and has Java
 * archive the loaded classes. It reads no user's file or option, and contacts no broker.
 */
final class StartupTraining {
    private static final List<String> COMMANDS = List.of(
            "--help",
            "plan A=18 B=14",
            "plan A=18 B=14 --json",
            "plan A=3 B=2 C=1",
            "score A B B A",
            "simulate A=18 B=14",
            "submit --dry-run --line l --period p A=18 B=14",
            "submit --dry-run -",
            "configure --dry-run --line l --takt 90 --zone Europe/Rome --shift early=MON-FRI=06:00-14:00",
            "lines --help");

    private StartupTraining() {}

    public static void main(String[] args) throws IOException {
        System.setIn(new ByteArrayInputStream("line,period,product,quantity\nl,p,A,18\n".getBytes(UTF_8)));
        PrintWriter out = new PrintWriter(new StandardOutput(), true, UTF_8);
        for (String command : COMMANDS) {
            if (Main.run(Map.of(), out, out, command.split(" ", -1)) != 0) {
                throw new IllegalStateException("the command failed: " + command);
            }
        }
        openKafkaClients();
    }

    /** A client connects as soon as it exists, so these get a loopback socket of this process that never answers. */
    private static void openKafkaClients() throws IOException {
        try (ServerSocket socket = new ServerSocket(0, 0, InetAddress.getByAddress(new byte[] {127, 0, 0, 1}))) {
            Cluster cluster =
                    new Cluster("127.0.0.1:" + socket.getLocalPort(), KafkaSettings.NONE, new Topics("evenfeed"));
            cluster.admin().close(Duration.ZERO);
            cluster.producer().close(Duration.ZERO);
            cluster.consumer().close();
        }
    }
}
