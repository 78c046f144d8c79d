package io.evenfeed.bench.speed;

import io.evenfeed.bench.rig.Clients;
import io.evenfeed.bench.rig.Wait;
import java.time.Duration;
import org.apache.kafka.clients.consumer.Consumer;

/**
 * What a dispatcher does in twenty seconds with nothing to do.
 *
 * @param transactionRecords written to the broker's transaction log; every transaction writes several
 */
record Idle(double percentOfCore, long transactionRecords) {
    private static final long SETTLE = 10_000;
    private static final long MEASURED = 20_000;

    static Idle of(Subject subject, String servers) {
        try (Consumer<String, String> log = Clients.reader(servers, "__transaction_state")) {
            Wait.millis(SETTLE);
            long records = Throughput.committed(log);
            Duration cpu = subject.process.cpu();
            Wait.millis(MEASURED);
            return new Idle(
                    100.0 * subject.process.cpu().minus(cpu).toMillis() / MEASURED,
                    Throughput.committed(log) - records);
        }
    }
}
