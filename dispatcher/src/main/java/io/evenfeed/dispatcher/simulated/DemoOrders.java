package io.evenfeed.dispatcher.simulated;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Follower;
import io.evenfeed.client.kafka.Requests;
import io.evenfeed.dispatcher.board.LineRecord;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.dispatcher.board.Rejection;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.apache.kafka.clients.consumer.ConsumerRecord;
import org.apache.kafka.clients.producer.Producer;
import org.apache.kafka.clients.producer.ProducerRecord;

/** Sends the demo's settings and orders. It reads the lines' records to see when each sample line needs the next. */
public final class DemoOrders implements AutoCloseable {

    private final Cluster cluster;
    private final Consumer<String> announcements;
    private final Follower monitor;
    private final Follower lineRecords;
    private final Follower rejected;
    private final Producer<byte[], byte[]> producer;
    private final List<ShiftPlanner> lines =
            SampleLine.PLANT.stream().map(ShiftPlanner::new).toList();

    /** Tells {@code announcements} of every order that it sends, and of every rejected input. */
    public DemoOrders(Cluster cluster, Consumer<String> announcements) {
        this.cluster = cluster;
        this.announcements = announcements;
        monitor = Follower.fromStart(cluster, cluster.topics().monitor());
        lineRecords = Follower.fromStart(cluster, cluster.topics().lines());
        rejected = Follower.fromEnd(cluster, cluster.topics().rejected());
        producer = cluster.producer();

        send(new ProducerRecord<>(cluster.topics().orders(), SampleLine.FAULTY_ORDER.getBytes(UTF_8)));
    }

    /** How a {@link SimulatedPlant} is to play that line; empty unless it is a sample line. */
    public static Optional<LineSetup> setupOf(String line) {
        return SampleLine.named(line).map(SampleLine::setup);
    }

    /** Reads what has come, without waiting for more, and sends the orders that are due. */
    public void step() {
        for (String json : poll(monitor)) {
            PeriodView.read(json).ifPresent(period -> lines.forEach(shifts -> shifts.see(period)));
        }
        for (String json : poll(lineRecords)) {
            LineRecord.read(json).ifPresent(record -> lines.forEach(shifts -> shifts.see(record)));
        }
        for (String json : poll(rejected)) {
            Rejection.read(json).ifPresent(input -> announcements.accept("rejected: " + input.message()));
        }
        if (monitor.caughtUp() && lineRecords.caughtUp()) {
            Instant now = Instant.now();
            lines.forEach(shifts -> shifts.due(now).forEach(this::place));
        }
    }

    /** The period that each line works on. */
    public List<PeriodView> progress() {
        return lines.stream().flatMap(line -> line.current().stream()).toList();
    }

    @Override
    public void close() {
        try (monitor;
                lineRecords;
                rejected) {
            producer.close(Duration.ZERO);
        }
    }

    private void place(Input input) {
        send(Requests.record(cluster.topics(), input));
        if (input instanceof Order order) {
            announce(order, Objects.equals(order.revision(), 1L) ? "ordered" : "amended");
        } else if (input instanceof Amendment cut) {
            Order given = cut.given();
            List<GivenWorkOrder> items = given.workOrders();
            announce(items == null ? given : given.ofWorkOrders(items), "was interrupted, and is cut to");
        } else if (input instanceof LineEvent.OfUnit unit) {
            announcements.accept(unit.line() + ": scrapped #" + unit.seq() + " " + unit.product() + " of "
                    + unit.period() + " after its end; the next shift makes it again");
        }
    }

    private void announce(Order order, String verb) {
        String counts = order.counts().products().stream()
                .map(product -> product + "=" + order.counts().get(product))
                .collect(Collectors.joining(" "));
        announcements.accept(
                order.line() + ": " + order.period() + " " + verb + ": " + (counts.isEmpty() ? "nothing" : counts));
    }

    private void send(ProducerRecord<byte[], byte[]> record) {
        cluster.await("cannot send a sample order", () -> producer.send(record).get());
    }

    private static List<String> poll(Follower follower) {
        List<String> values = new ArrayList<>();
        for (ConsumerRecord<byte[], byte[]> record : follower.poll(Duration.ZERO)) {
            if (record.value() != null) {
                values.add(new String(record.value(), UTF_8));
            }
        }
        return values;
    }
}
