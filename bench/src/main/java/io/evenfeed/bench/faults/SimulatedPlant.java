package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.bench.check.Audit;
import io.evenfeed.bench.rig.Clients;
import io.evenfeed.bench.rig.Json;
import io.evenfeed.bench.rig.Wait;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.CompletableFuture;
import org.apache.kafka.clients.consumer.Consumer;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;

/** Sends the workload to the dispatcher and reads the committed feed, on its own thread. */
final class SimulatedPlant implements AutoCloseable {
    /** When a paced unit was released, and when this consumer saw it. */
    record PacedUnit(long releasedAt, long seenAt) {}

    private static final long STEP_MILLIS = 500;
    private static final long QUIET_MILLIS = 3000;

    private final String servers;
    private final String prefix;
    private final Map<String, WorkloadLine> lines = new HashMap<>();
    private final Map<String, ConfiguredLine> configuredLines = new TreeMap<>();
    private final Producer<String, String> producer;
    private final CompletableFuture<Void> loop;
    private final Map<String, Long> digests = new HashMap<>();
    private final Map<String, Long> units = new HashMap<>();
    private final Map<String, List<PacedUnit>> pacedUnits = new HashMap<>();
    private final List<Long> restarts = new ArrayList<>();
    private long requests;
    private long lastActivityAt;
    private boolean finishing;
    private volatile boolean closed;

    SimulatedPlant(String servers, String prefix, List<WorkloadLine> workload) {
        this.servers = servers;
        this.prefix = prefix;
        workload.forEach(line -> lines.put(line.name, line));
        workload.stream()
                .filter(line -> line.kind == WorkloadLine.Kind.PACED)
                .forEach(line -> pacedUnits.put(line.name, new ArrayList<>()));
        producer = Clients.producer(servers);
        loop = CompletableFuture.runAsync(this::run, task -> new Thread(task, "plant").start());
    }

    /** Adds a line of each kind that has settings. Call it only when no instance of the first release runs. */
    synchronized void addConfiguredLines(long seed) {
        for (ConfiguredLine.Kind kind : ConfiguredLine.Kind.values()) {
            ConfiguredLine line =
                    new ConfiguredLine(kind, 31 * seed + kind.name().hashCode(), this);
            configuredLines.put(line.name, line);
        }
    }

    /** Returns the id of the request. */
    @SuppressWarnings("FutureReturnValueIgnored") // The checker goes by what is on the topics.
    synchronized String send(JsonNode input) {
        String request = "r" + requests++;
        producer.send(Clients.request(prefix, input, request));
        lastActivityAt = System.currentTimeMillis();
        return request;
    }

    /**
     * Records a restart. Call it while no dispatcher runs, just before one starts. That dispatcher must apply every
     * input sent so far before it releases a unit.
     */
    void noteRestart() {
        producer.flush();
        restarts.add(System.currentTimeMillis());
    }

    synchronized long units(String line) {
        loop.getNow(null);
        return units.getOrDefault(line, 0L);
    }

    /** Returns, for each paced line, the units seen since that time and the last unit before it. */
    synchronized List<List<PacedUnit>> pacedUnitsSince(long time) {
        loop.getNow(null);
        List<List<PacedUnit>> recent = new ArrayList<>();
        for (List<PacedUnit> all : pacedUnits.values()) {
            int from = all.size();
            while (from > 0 && all.get(from - 1).seenAt() >= time) {
                from--;
            }
            recent.add(List.copyOf(all.subList(Math.max(0, from - 1), all.size())));
        }
        return recent;
    }

    /**
     * Lets every period finish, and checks the topics. With {@code retryAudit}, a failed audit is repeated after 20 s,
     * because a slow dispatcher may not have finished.
     */
    Audit finish(boolean retryAudit) {
        synchronized (this) {
            finishing = true;
            lines.values().forEach(line -> line.removeTakts(this::send));
            configuredLines.values().forEach(ConfiguredLine::finish);
        }
        Audit audit = auditWhenQuiet();
        if (audit.violations().isEmpty() || !retryAudit) {
            return audit;
        }
        Wait.millis(20_000);
        return auditWhenQuiet();
    }

    @Override
    public void close() {
        closed = true;
        loop.join();
        producer.close(Duration.ZERO);
    }

    private Audit auditWhenQuiet() {
        producer.flush();
        Wait.until("the feed is quiet", this::isQuiet);
        return Audit.of(servers, prefix, digests(), restarts);
    }

    private synchronized Map<String, Long> digests() {
        return Map.copyOf(digests);
    }

    private synchronized boolean isQuiet() {
        return System.currentTimeMillis() - lastActivityAt > QUIET_MILLIS;
    }

    private void run() {
        try (Consumer<String, String> feed = Clients.reader(servers, prefix + ".feed");
                Consumer<String, String> receipts = Clients.reader(servers, prefix + ".receipts")) {
            for (long steppedAt = 0; !closed; ) {
                var records = feed.poll(Duration.ofMillis(50));
                var answers = receipts.poll(Duration.ZERO);
                synchronized (this) {
                    long now = System.currentTimeMillis();
                    records.forEach(record -> onUnit(record, now));
                    answers.forEach(receipt -> configuredLines.values().forEach(line -> line.onReceipt(receipt.key())));
                    if (finishing) {
                        lines.values().forEach(line -> line.confirmAll(this::send));
                        configuredLines.values().forEach(ConfiguredLine::confirmAll);
                    } else if (now - steppedAt >= STEP_MILLIS) {
                        steppedAt = now;
                        lines.values().forEach(line -> line.sendNextInputs(this::send));
                        configuredLines.values().forEach(line -> line.sendNextInputs(now));
                    }
                }
            }
        }
    }

    private void onUnit(ConsumerRecord<String, String> record, long now) {
        lastActivityAt = now;
        Audit.digest(digests, record);
        units.merge(record.key(), 1L, Long::sum);
        ConfiguredLine configured = configuredLines.get(record.key());
        if (configured != null) {
            configured.onUnit(Json.parse(record.value()));
        }
        WorkloadLine line = lines.get(record.key());
        if (line != null && line.kind != WorkloadLine.Kind.IMMEDIATE) {
            JsonNode unit = Json.parse(record.value());
            line.onUnit(unit);
            List<PacedUnit> paced = pacedUnits.get(line.name);
            if (paced != null) {
                paced.add(new PacedUnit(
                        Instant.parse(unit.get("releasedAt").asText()).toEpochMilli(), now));
            }
        }
    }
}
