package io.evenfeed.model.line.input;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.rules.Rule;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * What a line is to make in a period. An order for a known period restates it whole.
 *
 * @param revision the higher one wins; without one, the later order wins
 * @param wipLimit the most units that may be released and not yet completed or scrapped
 * @param shift gives the start and the end that {@code pace} does not
 * @param workOrders null for an order of counts. Otherwise {@code counts} are their sums. A period's stored order has
 *     none, because its unit list keeps them.
 * @param sequenceRules null if the order leaves them out. An amendment then keeps the period's, and an empty list removes them.
 */
public record Order(
        String line,
        String period,
        Counts counts,
        @Nullable Long revision,
        Pace pace,
        @Nullable Integer wipLimit,
        @Nullable OrderedShift shift,
        @Nullable List<GivenWorkOrder> workOrders,
        @Nullable List<Rule> sequenceRules)
        implements OrderInput {
    /** Of the names of one period's products. It keeps every stored value and monitor record under Kafka's 1 MB. */
    public static final int NAME_BYTES = 256 * 1024;

    private static final Duration CENTURY = Duration.ofDays(36_525);

    /** An order of counts. */
    public Order(
            String line,
            String period,
            Counts counts,
            @Nullable Long revision,
            Pace pace,
            @Nullable Integer wipLimit,
            @Nullable OrderedShift shift) {
        this(line, period, counts, revision, pace, wipLimit, shift, null, null);
    }

    /** An order of counts that names no shift. */
    public Order(
            String line, String period, Counts counts, @Nullable Long revision, Pace pace, @Nullable Integer wipLimit) {
        this(line, period, counts, revision, pace, wipLimit, null);
    }

    /** Refuses what no period can hold. Inputs are validated; stored state never is, as a limit may be tightened. */
    public Order validated() {
        pace.validated();
        Limits.check(counts);
        checkNames(counts);
        if (wipLimit != null && wipLimit < 1) {
            throw new Refusal("invalid-limit", "wipLimit is " + wipLimit + "; it is at least 1");
        }
        Duration takt = pace.takt();
        if (takt != null && takt.multipliedBy(counts.total()).compareTo(CENTURY) > 0) {
            throw new Refusal(
                    "invalid-pace",
                    "taktSeconds is " + takt.toSeconds() + ", so " + counts.total()
                            + " units would take over a century; give the seconds for one unit");
        }
        return this;
    }

    public static void checkNames(Counts counts) {
        int bytes = Names.bytes(counts.products());
        if (bytes > NAME_BYTES) {
            throw Limits.passed("the names of the period's products take %,d bytes; the limit is 256 KB", bytes);
        }
    }

    /** An order that is released at once. */
    public static Order of(String line, String period, Counts counts) {
        return new Order(line, period, counts, null, Pace.NONE, null);
    }

    @Override
    public Order given() {
        return this;
    }

    @Override
    public OrderInput after(OrderInput earlier) {
        return this;
    }

    /** Its own start, or else its shift's. */
    public @Nullable Instant start() {
        return pace.start() != null || shift == null || shift.times() == null
                ? pace.start()
                : shift.times().start();
    }

    /** Its own end, or else its shift's. */
    public @Nullable Instant end() {
        return pace.end() != null || shift == null || shift.times() == null
                ? pace.end()
                : shift.times().end();
    }

    /** Its own sequence rules, if any. */
    public List<Rule> rules() {
        return Objects.requireNonNullElse(sequenceRules, List.of());
    }

    public boolean hasTheSameTimesAs(Order other) {
        return pace.equals(other.pace) && Objects.equals(start(), other.start()) && Objects.equals(end(), other.end());
    }

    /** The shift is not compared: whether it counts depends on the line. */
    public boolean asksTheSameAs(Order other) {
        return counts.withoutZeros().equals(other.counts.withoutZeros())
                && pace.equals(other.pace)
                && Objects.equals(wipLimit, other.wipLimit)
                && rules().equals(other.rules());
    }

    public Order with(String otherPeriod, Counts otherCounts) {
        return new Order(line, otherPeriod, otherCounts, revision, pace, wipLimit, shift, workOrders, sequenceRules);
    }

    /** The same order with a count of 0 for each of its products. */
    public Order cancelled() {
        return with(period, counts.beyond(counts));
    }

    public Order withShift(@Nullable OrderedShift otherShift) {
        return new Order(line, period, counts, revision, pace, wipLimit, otherShift, workOrders, sequenceRules);
    }

    public Order withRules(@Nullable List<Rule> rules) {
        return new Order(line, period, counts, revision, pace, wipLimit, shift, workOrders, rules);
    }

    public Order withRevision(@Nullable Long number) {
        return new Order(line, period, counts, number, pace, wipLimit, shift, workOrders, sequenceRules);
    }

    /** The same order with these work orders, whose sums become its counts. */
    public Order ofWorkOrders(List<GivenWorkOrder> items) {
        List<WorkOrder> whole = items.stream().map(GivenWorkOrder::whole).toList();
        WorkOrderLimits.check(whole);
        return with(period, WorkOrder.countsOf(whole)).withWorkOrders(items);
    }

    /** Leaves the counts as they are. The items of an amendment may lack what a sum needs. */
    public Order withWorkOrders(@Nullable List<GivenWorkOrder> items) {
        return new Order(line, period, counts, revision, pace, wipLimit, shift, items, sequenceRules);
    }
}
