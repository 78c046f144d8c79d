package io.evenfeed.bench.speed;

import io.evenfeed.bench.rig.Checkout;
import io.evenfeed.bench.rig.JavaProcess;
import io.evenfeed.bench.rig.Json;
import io.evenfeed.bench.rig.RunFolder;
import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.kafka.clients.consumer.Consumer;

/**
 * A plant of lines at a 10 s takt, whose starts are spread evenly over one takt.
 *
 * @param lateness milliseconds from when a unit should go, by its order, until a committed reader sees it
 * @param coldLateness the same for the first units, while the JIT compiler still takes one of the cores
 * @param heapMegabytes live after a full collection
 * @param dispatcher the stopped process, which {@link #restoreSeconds} starts again
 */
record ManyLines(Samples lateness, Samples coldLateness, double heapMegabytes, JavaProcess dispatcher, Path dataDir) {
    private static final long TAKT_MILLIS = 10_000;
    private static final long LEAD_MILLIS = 25_000;
    private static final int WARM_UP_TAKTS = 14;
    private static final int MEASURED_TAKTS = 3;

    static ManyLines run(AppStarter starter, Checkout checkout, String prefix, int lines) {
        try (MeasuredApp app = starter.evenfeed(checkout, prefix)) {
            Samples cold = new Samples();
            Samples warm = new Samples();
            release(app, lines, WARM_UP_TAKTS, cold, warm);
            double heap = liveHeap(app.process);
            app.process.stop();
            return new ManyLines(warm, cold, heap, app.process, starter.dataDir(prefix));
        }
    }

    /** Returns only the {@code coldLateness} of a new JVM, which takes a third of the time. */
    static Samples runFirstMinute(AppStarter starter, Checkout checkout, String prefix, int lines) {
        try (MeasuredApp app = starter.evenfeed(checkout, prefix)) {
            Samples cold = new Samples();
            release(app, lines, 0, cold, new Samples());
            return cold;
        }
    }

    /** Times one start without local state until it is ready. SIGTERM then leaves the group free for the next start. */
    double restoreSeconds() {
        RunFolder.delete(dataDir);
        long began = System.nanoTime();
        dispatcher.start().awaitReady();
        double seconds = (System.nanoTime() - began) / 1e9;
        dispatcher.stop();
        return seconds;
    }

    private static void release(MeasuredApp app, int lines, int warmUpTakts, Samples cold, Samples warm) {
        long first = System.currentTimeMillis() + LEAD_MILLIS;
        try (Consumer<String, String> feed = app.feed()) {
            for (int line = 0; line < lines; line++) {
                app.send(MeasuredApp.order("line-" + line, "p", 320)
                        .put(
                                "start",
                                Instant.ofEpochMilli(first + TAKT_MILLIS * line / lines)
                                        .toString())
                        .put("taktSeconds", TAKT_MILLIS / 1000));
            }
            for (int missing = lines * MEASURED_TAKTS; missing > 0; ) {
                app.process.requireNoUnexpectedExit();
                var records = feed.poll(Duration.ofMillis(100));
                long now = System.currentTimeMillis();
                for (var record : records) {
                    int takts = Json.parse(record.value()).get("position").asInt() - 1;
                    int line = Integer.parseInt(record.key().substring("line-".length()));
                    double late = (double) (now - (first + TAKT_MILLIS * line / lines + TAKT_MILLIS * takts));
                    if (takts < MEASURED_TAKTS) {
                        cold.add(late);
                    }
                    if (takts >= warmUpTakts && takts < warmUpTakts + MEASURED_TAKTS) {
                        warm.add(late);
                        missing--;
                    }
                }
            }
        }
    }

    private static double liveHeap(JavaProcess process) {
        String jcmd = Path.of(System.getProperty("java.home"), "bin", "jcmd").toString();
        String histogram = JavaProcess.outputOf(List.of(jcmd, String.valueOf(process.pid()), "GC.class_histogram"));
        Matcher total = Pattern.compile("Total\\s+\\d+\\s+(\\d+)").matcher(histogram);
        if (!total.find()) {
            throw new IllegalStateException("jcmd printed no total: " + histogram);
        }
        return Long.parseLong(total.group(1)) / 1048576.0;
    }
}
