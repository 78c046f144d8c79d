package io.evenfeed.bench.speed;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Clients;
import io.evenfeed.bench.rig.Json;
import io.evenfeed.bench.rig.Wait;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import org.apache.kafka.clients.consumer.Consumer;

/** Runs one round of load at each call, and returns the rate from the first input sent to the last unit committed. */
final class Throughput {
    static final int LARGE = 250_000;
    static final int LARGE_PERIODS = 8;

    private static final int LINES = 1_000;
    private static final int SMALL = 300;
    private static final int SMALL_PERIODS = 4_000;
    private static final int WIP_LIMIT = 20;

    private final MeasuredApp app;
    private int rounds;

    Throughput(MeasuredApp app) {
        this.app = app;
    }

    double unitsPerSecond(int periods) {
        return LARGE * ordersPerSecond("large-", 4, periods, LARGE);
    }

    double ordersPerSecond() {
        return ordersPerSecond("small-", LINES, SMALL_PERIODS, SMALL);
    }

    /**
     * Fills pulled lines to their limit. Each round confirms all units in flight, and each confirmation releases a
     * unit.
     */
    DoubleSupplier confirmationsPerSecond() {
        List<ObjectNode> inFlight = unitsReleasedBy(() -> {
            for (int line = 0; line < LINES; line++) {
                app.send(MeasuredApp.order("pulled-" + line, "p", 100_000).put("wipLimit", WIP_LIMIT));
            }
        });
        return () -> {
            long began = System.nanoTime();
            List<ObjectNode> next =
                    unitsReleasedBy(() -> inFlight.forEach(unit -> app.send(unit.put("type", "completed"))));
            inFlight.clear();
            inFlight.addAll(next);
            return 1e9 * next.size() / (double) (System.nanoTime() - began);
        };
    }

    /**
     * Spreads new periods over some lines. {@code order} gets a line and a period, and returns an order of that many
     * units. The feed is not read, because a reader would take one of the cores; its committed end offsets are watched.
     */
    double ordersPerSecond(
            String name, int lines, int orders, int units, BiFunction<String, String, ObjectNode> order) {
        String period = "r" + rounds++ + "-";
        List<ObjectNode> inputs = IntStream.range(0, orders)
                .mapToObj(i -> order.apply(name + i % lines, period + i / lines))
                .toList();
        try (Consumer<String, String> feed = app.feed()) {
            // Commit markers take offsets too, but fewer than one in a thousand.
            long goal = Clients.committed(feed) + (long) orders * units;
            long began = System.nanoTime();
            inputs.forEach(app::send);
            Wait.until("all units are committed", () -> {
                app.process.requireNoUnexpectedExit();
                return Clients.committed(feed) >= goal;
            });
            return 1e9 * orders / (double) (System.nanoTime() - began);
        }
    }

    double ordersPerSecond(String name, int lines, int orders, int units) {
        return ordersPerSecond(name, lines, orders, units, (line, period) -> MeasuredApp.order(line, period, units));
    }

    private List<ObjectNode> unitsReleasedBy(Runnable send) {
        List<ObjectNode> units = new ArrayList<>();
        try (Consumer<String, String> feed = app.feed()) {
            send.run();
            Wait.until("every pulled line is full", () -> {
                app.process.requireNoUnexpectedExit();
                feed.poll(Duration.ofMillis(100)).forEach(unit -> units.add((ObjectNode) Json.parse(unit.value())));
                return units.size() >= LINES * WIP_LIMIT;
            });
        }
        return units;
    }
}
