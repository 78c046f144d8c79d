package io.evenfeed.dispatcher.reference;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the reference knows of one period. */
final class Period {
    enum Status {
        QUEUED,
        RELEASING,
        COMPLETE
    }

    /**
     * The period at its last replanning.
     *
     * @param position how many units it had released
     * @param held the held products among those left
     */
    record Replanning(int position, Map<String, Integer> left, Set<String> held) {}

    /** All that the takt of a period follows from. When any of it changes, the takt is fitted anew. */
    record Terms(
            Pace own, Pace withShift, int units, @Nullable Ratio spreadTakt) {}

    final Configuration configuration;
    final Books books = new Books();
    final long arrivedAt;
    final List<Unit> units = new ArrayList<>();

    // These three have the products that the line's events named, in the order of the events.
    final List<String> arrived = new ArrayList<>();
    final List<String> confirmed = new ArrayList<>();
    final List<String> scrapped = new ArrayList<>();

    Input.Order order;
    Status status = Status.QUEUED;
    long finishedAt;

    /** Whether the line is still in the step that the period's first order began. */
    boolean isNew = true;

    /** The shift that it takes its times from, as the calendar last had it. */
    DatedShifts.@Nullable Dated shift;

    @Nullable
    Terms terms;

    /** A takt shorter than the spread one, which an amendment has left it with. */
    @Nullable
    Ratio fittedTakt;

    Replanning replanning = new Replanning(0, Map.of(), Set.of());

    /** In milliseconds. A period without a pace has none. */
    @Nullable
    Ratio takt;

    /** There is one from the first paced unit until the period is complete or unpaced, or begins again. */
    @Nullable
    Timetable timetable;

    /** The whole sequence of an undisturbed period. Without one, the product chooses among the units that may go. */
    @Nullable
    List<String> sequence;

    /** While the plan is a draft, the end of the quiet time that its search waits for. */
    @Nullable
    Long searchAt;

    Period(Input.Order order, long arrivedAt, Configuration configuration) {
        this.configuration = configuration;
        this.order = order;
        this.arrivedAt = arrivedAt;
    }

    String name() {
        return order.period();
    }

    /** The order's own pace, with the shift's start and end where it has none. */
    Pace pace() {
        return order.pace().within(shift);
    }

    WorkingTime working() {
        return new WorkingTime(configuration.shifts, order.pace());
    }

    @Nullable
    Integer limit() {
        return order.limit() != null ? order.limit() : configuration.settings.limit();
    }

    /** The units that its pace is made for: those ordered and those carried in. */
    Map<String, Integer> demand() {
        return Tally.sum(order.counts(), Books.tally(books.carriedIn));
    }

    long start() {
        return Objects.requireNonNullElse(pace().start(), arrivedAt);
    }

    List<String> released() {
        return units.stream().map(Unit::product).toList();
    }

    /** What its own order still needs. It is negative for a product of which too many were released or given up. */
    Map<String, Integer> owed() {
        Map<String, Integer> owed = new HashMap<>(order.counts());
        scrapped.forEach(product -> owed.merge(product, 1, Integer::sum));
        units.forEach(unit -> owed.merge(unit.product(), -1, Integer::sum));
        books.built.forEach(unit -> owed.merge(unit.product(), 1, Integer::sum));
        books.ownGivenUp.forEach(unit -> owed.merge(unit.product(), -1, Integer::sum));
        return owed;
    }

    Map<String, Integer> left() {
        Map<String, Integer> left = Tally.positive(owed());
        books.waiting.forEach(unit -> left.merge(unit.product(), 1, Integer::sum));
        return left;
    }

    /** On a line that joins its periods, the product chooses the order. */
    @Nullable
    List<String> requiredSequence() {
        return configuration.wasEverContinuous ? null : sequence;
    }

    /** How many units the period has from this one to its last. */
    int unitsFrom(Timetable.Anchor unit) {
        return units.size() - unit.unitsBefore() + Tally.total(left());
    }

    /** What the last replanning has still to release. It differs from {@link #left} when another one is due. */
    Map<String, Integer> planned() {
        Map<String, Integer> planned = new HashMap<>(replanning.left());
        units.subList(replanning.position(), units.size())
                .forEach(unit -> planned.merge(unit.product(), -1, Integer::sum));
        return Tally.positive(planned);
    }

    /** How many units came before the last replanning or before another period's units. The line forgets their products. */
    int summarizedUnits() {
        int summarized = replanning.position();
        for (int i = summarized + 1; i < units.size(); i++) {
            if (units.get(i).seq() != units.get(i - 1).seq() + 1) {
                summarized = i;
            }
        }
        return summarized;
    }
}
