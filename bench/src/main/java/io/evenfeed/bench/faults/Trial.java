package io.evenfeed.bench.faults;

import io.evenfeed.bench.faults.Plant.Beat;
import io.evenfeed.bench.rig.Folder;
import io.evenfeed.bench.rig.Node;
import io.evenfeed.bench.rig.Wait;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.ToLongFunction;
import org.apache.kafka.common.utils.Utils;

/** One application under its own prefix: up to three dispatchers, and the plant that they serve. */
final class Trial implements AutoCloseable {
    /** Several JVMs share few cores, and each lives for seconds, so they are spared the optimising compiler. */
    static final List<String> LIGHT_JVM = List.of("-Xmx512m", "-XX:TieredStopAtLevel=1", "-XX:+UseSerialGC");

    final List<Node> dispatchers = new ArrayList<>();
    final Plant plant;

    private final Path folder;
    private final String prefix;

    /** Starts the first dispatcher, which creates the topics. {@code launch} is the JVM's arguments up to the options. */
    Trial(Path folder, String servers, String prefix, int partitions, List<String> launch, List<WorkLine> workload) {
        this.folder = folder;
        this.prefix = prefix;
        for (int i = 0; i < 3; i++) {
            List<String> arguments = new ArrayList<>(launch);
            arguments.addAll(List.of(
                    "--prefix=" + prefix, "--data-dir=" + dataDir(i), "--partitions=" + partitions, "--http-port=0"));
            dispatchers.add(new Node(folder.resolve(prefix + "-" + i + ".log"), arguments));
        }
        dispatchers.get(0).start().awaitReady();
        plant = new Plant(servers, prefix, workload);
    }

    /** A paced line on every partition, so that any stall shows, and two lines of each other kind. */
    static List<WorkLine> workload(int partitions, long seed) {
        List<WorkLine> lines = new ArrayList<>();
        for (int n = 0; lines.size() < partitions; n++) {
            String name = "paced-" + n;
            if (Utils.toPositive(Utils.murmur2(name.getBytes(StandardCharsets.UTF_8))) % partitions == lines.size()) {
                lines.add(new WorkLine(name, WorkLine.Kind.PACED, 31 * seed + lines.size()));
            }
        }
        for (int n = 0; n < 2; n++) {
            lines.add(new WorkLine("pulled-" + n, WorkLine.Kind.PULLED, 31 * seed + lines.size()));
            lines.add(new WorkLine("immediate-" + n, WorkLine.Kind.IMMEDIATE, 31 * seed + lines.size()));
        }
        return lines;
    }

    void wipe(Node dispatcher) {
        Folder.delete(dataDir(dispatchers.indexOf(dispatcher)));
    }

    /** Waits until every paced line has released two units after now. */
    void awaitFlow() {
        long since = System.currentTimeMillis();
        Wait.until("every paced line of " + prefix + " moves", () -> {
            dispatchers.forEach(Node::requireAlive);
            return plant.beatsSince(since).stream()
                    .allMatch(beats -> beats.stream()
                                    .filter(beat -> beat.releasedAt() > since)
                                    .count()
                            >= 2);
        });
    }

    /** Does the harm, waits for the lines to move again, and returns the longest that one stood still, in milliseconds. */
    long standstill(Runnable harm) {
        long began = System.currentTimeMillis();
        harm.run();
        awaitFlow();
        return longestDelay(began, Beat::seenAt);
    }

    /** The longest time since {@code since} between two units of a paced line, beyond its takt. */
    long longestDelay(long since, ToLongFunction<Beat> time) {
        long longest = WorkLine.TAKT_MILLIS;
        for (List<Beat> beats : plant.beatsSince(since)) {
            for (int i = 1; i < beats.size(); i++) {
                longest = Math.max(longest, time.applyAsLong(beats.get(i)) - time.applyAsLong(beats.get(i - 1)));
            }
        }
        return longest - WorkLine.TAKT_MILLIS;
    }

    @Override
    public void close() {
        dispatchers.forEach(Node::kill);
        plant.close();
    }

    private Path dataDir(int dispatcher) {
        return folder.resolve(prefix + "-" + dispatcher);
    }
}
