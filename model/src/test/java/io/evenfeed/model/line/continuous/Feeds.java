package io.evenfeed.model.line.continuous;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.TestLine;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Runs periods through a line, and reads its feed. */
final class Feeds {
    private Feeds() {}

    /** The counts of A, B, C and so on. */
    static Counts mix(int... counts) {
        Map<String, Integer> named = new HashMap<>();
        for (int k = 0; k < counts.length; k++) {
            named.put(Character.toString('A' + k), counts[k]);
        }
        return Counts.of(named);
    }

    /** That many periods, which have these counts in turn. */
    static List<Counts> repeated(int periods, Counts... inTurn) {
        return IntStream.range(0, periods)
                .mapToObj(i -> inTurn[i % inTurn.length])
                .toList();
    }

    static TestLine continuousLine() {
        TestLine line = new TestLine();
        configure(line, true);
        return line;
    }

    static void configure(TestLine line, boolean continuous) {
        line.send(new LineEvent.Configure(
                TestLine.NAME, new GivenSettings(null, null, null, null, continuous, null, null, null), true, null));
    }

    /** One unit a second, from {@code start} seconds on. */
    static void order(TestLine line, String period, Counts counts, long start) {
        Pace pace = new Pace(TestLine.at(1000 * start), Duration.ofSeconds(1), null, List.of());
        line.send(new Order(TestLine.NAME, period, counts, null, pace, null));
    }

    /** Orders each period without a pace, and lets it finish. */
    static TestLine run(TestLine line, List<Counts> periods) {
        for (Counts counts : periods) {
            line.send(new Order(TestLine.NAME, "p" + line.state.periods(), counts, null, Pace.NONE, null));
            line.runUntil(line.now + 1000);
        }
        return line;
    }

    static List<String> products(TestLine line) {
        return line.feed.stream().map(TestLine.Unit::product).toList();
    }

    static List<String> products(TestLine line, String period) {
        return line.feed.stream()
                .filter(unit -> unit.period().equals(period))
                .map(TestLine.Unit::product)
                .toList();
    }

    /** The product's gaps on the feed, without the one round the cycle. */
    static List<Long> gaps(TestLine line, String product) {
        List<Long> seqs = line.feed.stream()
                .filter(unit -> unit.product().equals(product))
                .map(TestLine.Unit::seq)
                .toList();
        return IntStream.range(1, seqs.size())
                .mapToObj(i -> seqs.get(i) - seqs.get(i - 1))
                .toList();
    }
}
