package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Rejection.orReject;
import static io.evenfeed.dispatcher.reference.Rejection.rejectIf;

import io.evenfeed.dispatcher.reference.DatedShifts.Dated;
import io.evenfeed.dispatcher.reference.Input.Order;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** How the reference takes orders, merges and deletions. Every check comes before the first change. */
final class OrderIntake {
    /** The period that the last input has opened or amended, if any. */
    @Nullable
    Period ordered;

    private final ReferenceLine line;

    OrderIntake(ReferenceLine line) {
        this.line = line;
    }

    String take(Input input, long now) {
        if (input instanceof Order given) {
            Order order = named(validated(given));
            Period known = line.find(order.period());
            Dated shift = shiftOf(order, known);
            return known == null ? open(order, shift, now) : amend(known, order, shift, now);
        } else if (input instanceof Input.Merge merge) {
            Order changes = named(validated(merge.changes()));
            Period known = orReject(line.find(changes.period()), "unknown-period");
            Dated shift = shiftOf(changes, known);
            Order order = validated(merged(known.order, changes, merge.givesBreaks()));
            return amend(known, order, shift == null ? known.shift : shift, now);
        }
        Period known = line.find(((Input.Deletion) input).period());
        if (known == null || (known.status == Period.Status.COMPLETE && !line.ends.hasUnitsWaiting(known))) {
            return "duplicate";
        }
        replaceOrder(known, known.order.withCounts(Map.of()), now);
        return "amended";
    }

    private String open(Order order, @Nullable Dated shift, long now) {
        Pace pace = order.pace().within(shift);
        rejectIf(pace.end() != null && pace.end() <= now, "period-ended");
        requireWorkingTime(pace, now);
        Period period = new Period(order, now, line.configuration);
        period.shift = shift;
        line.periods.add(period);
        line.planning.planFirst(period, now);
        line.update(period, now);
        ordered = period;
        return "accepted";
    }

    private String amend(Period period, Order order, @Nullable Dated shift, long now) {
        Order old = period.order;
        Integer revision = order.revision();
        rejectIf(revision != null && old.revision() != null && revision < old.revision(), "stale-revision");
        boolean higherRevision = revision != null && !revision.equals(old.revision());
        boolean sameContent = Tally.positive(order.counts()).equals(Tally.positive(old.counts()))
                && order.pace().equals(old.pace())
                && Objects.equals(order.limit(), old.limit())
                && !isAnotherShift(shift, period, revision);
        if (sameContent && !higherRevision) {
            if (!line.rules.repeatLeavesUnitsGivenUp()) {
                period.books.ownGivenUp.clear();
                line.update(period, now);
            }
            return "duplicate";
        }
        rejectIf(revision != null && !higherRevision, "conflicting-revision");
        requireWorkingTime(order.pace().within(shift), period.arrivedAt);
        period.shift = shift;
        replaceOrder(period, higherRevision ? order : order.withRevision(old.revision()), now);
        return "amended";
    }

    private void replaceOrder(Period period, Order order, long now) {
        period.order = order;
        if (!line.rules.carriedUnitsSurviveAnAmendment()) {
            period.books.waiting.clear();
        }
        Set<Period> holders = line.ends.followCut(period);
        line.update(period, now);
        holders.forEach(holder -> line.update(holder, now));
        ordered = period;
    }

    /** The same order gives a shift to a period that had none, unless that is finished or the order has a revision. */
    private static boolean isAnotherShift(@Nullable Dated shift, Period period, @Nullable Integer revision) {
        Dated had = period.shift;
        if (had == null) {
            return shift != null && revision == null && period.status != Period.Status.COMPLETE;
        }
        return shift == null
                || !shift.date().equals(had.date())
                || !shift.name().equals(had.name());
    }

    /** An order without a period is named after its shift, as the calendar spells it. */
    private Order named(Order order) {
        Input.ShiftName given = order.shift();
        if (given == null || !given.namesPeriod()) {
            return order;
        }
        String shift = orReject(line.configuration.shifts, "missing-field")
                .find(given.date(), given.name())
                .map(Dated::name)
                .orElse(given.name());
        return new Order(
                given.date() + "-" + shift, order.counts(), order.revision(), order.pace(), order.limit(), given);
    }

    /** The shift that the order takes its times from. A known period keeps one that the calendar has lost. */
    private @Nullable Dated shiftOf(Order order, @Nullable Period known) {
        Input.ShiftName given = order.shift();
        if (given == null || order.pace().start() != null || order.pace().end() != null) {
            return null;
        }
        DatedShifts shifts = line.configuration.shifts;
        Optional<Dated> found = Optional.ofNullable(shifts)
                .flatMap(calendar -> calendar.find(given.date(), given.name()))
                .or(() -> Optional.ofNullable(known)
                        .map(period -> period.shift)
                        .filter(had ->
                                had.date().equals(given.date()) && had.name().equalsIgnoreCase(given.name())));
        rejectIf(shifts != null && found.isEmpty(), "unknown-shift");
        return found.orElse(null);
    }

    static Order merged(Order old, Order changes, boolean givesBreaks) {
        Map<String, Integer> counts = new TreeMap<>(old.counts());
        counts.putAll(changes.counts());
        Pace given = changes.pace();
        Pace pace = old.pace();
        if (given.start() != null) {
            pace = pace.withStart(given.start());
        }
        if (given.takt() != null || given.end() != null) {
            pace = pace.withRate(given.takt(), given.end());
        }
        if (givesBreaks) {
            pace = pace.withBreaks(given.breaks());
        }
        return new Order(
                old.period(),
                counts,
                changes.revision(),
                pace,
                changes.limit() != null ? changes.limit() : old.limit(),
                null);
    }

    /** The checks that need no knowledge of the line. */
    static Order validated(Order order) {
        Pace pace = order.pace().normalized();
        rejectIf(order.limit() != null && order.limit() < 1, "invalid-limit");
        rejectIf(pace.takt() != null && pace.end() != null, "invalid-pace");
        if (pace.start() != null) {
            requireWorkingTime(pace, pace.start());
        }
        return order.withPace(pace);
    }

    static void requireWorkingTime(Pace pace, long arrivedAt) {
        long start = Objects.requireNonNullElse(pace.start(), arrivedAt);
        rejectIf(pace.end() != null && pace.workingTime(start, pace.end()) <= 0, "invalid-time");
    }
}
