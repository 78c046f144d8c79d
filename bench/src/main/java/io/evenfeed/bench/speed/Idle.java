package io.evenfeed.bench.speed;

import io.evenfeed.bench.rig.Clients;
import io.evenfeed.bench.rig.Json;
import io.evenfeed.bench.rig.Wait;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiConsumer;
import org.apache.kafka.clients.consumer.Consumer;

/** Measures dispatchers that have nothing to do, all at the same time. */
final class Idle {
    /** The share of a core that a dispatcher used, and the records that it added to the broker's transaction log. */
    record Cost(double cpuPercent, double transactionRecords) {}

    /** After a load the JIT compiler goes on for a while. */
    private static final long AFTER_LOAD_MILLIS = 60_000;

    private static final long AFTER_ORDER_MILLIS = 5_000;
    private static final long AFTER_SETTINGS_MILLIS = 10_000;
    private static final long MEASURED_MILLIS = 50_000;

    private Idle() {}

    /** Measures a dispatcher whose lines each have an order, and a calendar whose next shift is days away. */
    static Cost waitingForAShift(String servers, MeasuredApp app, int lines) {
        String day = LocalDate.now(ZoneOffset.UTC).plusDays(3).getDayOfWeek().name();
        for (int line = 0; line < lines; line++) {
            app.send(Json.parse("""
                    {"line": "waits-%d", "type": "configure", "settings": {"taktSeconds": 90, "atEnd": "carry",
                     "calendar": {"zone": "Europe/Berlin",
                      "shifts": [{"name": "early", "days": ["%s"], "start": "06:00", "end": "14:00"}]}}}
                    """.formatted(line, day)));
        }
        Wait.millis(AFTER_SETTINGS_MILLIS);
        try (Consumer<String, String> log = Clients.reader(servers, "__transaction_state");
                Consumer<String, String> feed = app.feed()) {
            for (int line = 0; line < lines; line++) {
                app.send(MeasuredApp.order("waits-" + line, "p", 320));
            }
            Wait.millis(AFTER_LOAD_MILLIS);
            Cost cost = watch(List.of(app), log).get(0);
            Clients.readToEnd(feed, unit -> {
                if (unit.key().startsWith("waits-")) {
                    throw new IllegalStateException("a line did not wait for its shift: " + unit.value());
                }
            });
            return cost;
        }
    }

    /** For each of the two idle states, {@code results} gets the state's name and the cost of each application. */
    static void measure(String servers, List<MeasuredApp> apps, BiConsumer<String, List<Cost>> results) {
        try (Consumer<String, String> log = Clients.reader(servers, "__transaction_state")) {
            Wait.millis(AFTER_LOAD_MILLIS);
            results.accept("Idle", watch(apps, log));
            apps.forEach(app -> app.send(MeasuredApp.order("slow", "p", 2).put("taktSeconds", 60)));
            Wait.millis(AFTER_ORDER_MILLIS);
            results.accept("Next unit a minute away", watch(apps, log));
        }
    }

    private static List<Cost> watch(List<MeasuredApp> apps, Consumer<String, String> log) {
        log.endOffsets(log.assignment()).forEach(log::seek);
        List<Duration> cpuBefore = cpuTimes(apps);
        Wait.millis(MEASURED_MILLIS);
        List<Duration> cpuAfter = cpuTimes(apps);
        List<String> keys = new ArrayList<>();
        Clients.readToEnd(log, record -> keys.add(record.key()));
        List<Cost> costs = new ArrayList<>();
        for (int i = 0; i < apps.size(); i++) {
            long cpuMillis = cpuAfter.get(i).minus(cpuBefore.get(i)).toMillis();
            costs.add(new Cost(100.0 * cpuMillis / MEASURED_MILLIS, (double) recordsOf(apps.get(i), apps, keys)));
        }
        return costs;
    }

    private static List<Duration> cpuTimes(List<MeasuredApp> apps) {
        return apps.stream().map(app -> app.process.cpu()).toList();
    }

    /**
     * A key holds a transactional id, which starts with the prefix. A record counts unless it is another application's.
     */
    private static long recordsOf(MeasuredApp app, List<MeasuredApp> apps, List<String> keys) {
        return keys.stream()
                .filter(key -> apps.stream().noneMatch(other -> !other.equals(app) && key.contains(other.prefix)))
                .count();
    }
}
