package io.evenfeed.dispatcher.reference;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The rules of docs/line.md and docs/settings.md that are a choice or a formula, one method each. They change nothing. */
class Rules {
    private static final long SECOND = 1000;

    /** The period that the next unit belongs to. The queued periods are given in their order. */
    @Nullable
    Period current(@Nullable Period releasing, List<Period> queued, Set<String> heldBranches) {
        if (releasing != null) {
            return releasing;
        }
        for (Period period : queued) {
            if (!heldBranches.containsAll(period.left().keySet())) {
                return period;
            }
        }
        return queued.isEmpty() ? null : queued.get(0);
    }

    /** Whether a releasing period goes back into the queue. */
    boolean isPostponed(Period period, Unit lastOfLine, long now) {
        Long start = period.pace().start();
        return start != null && start > now && start > lastOfLine.dueOrReleasedAt();
    }

    /** The takt of a period that is on time. Only an order's own takt may be below the line's shortest. */
    @Nullable
    Ratio takt(Period period) {
        Settings settings = period.configuration.settings;
        Ratio spread = spreadTakt(period);
        if (spread == null) {
            return period.order.pace().takt() != null ? period.order.pace().takt() : settings.takt();
        }
        Ratio takt = period.fittedTakt == null ? spread : spread.min(period.fittedTakt);
        return settings.minTakt() == null ? takt : takt.max(settings.minTakt());
    }

    /** The takt that spreads the units up to the end, if that is the period's pace. */
    @Nullable
    Ratio spreadTakt(Period period) {
        Pace own = period.order.pace();
        Long end = period.pace().end();
        int units = Tally.total(period.demand());
        boolean lineHasTakt = period.configuration.settings.takt() != null;
        if (end == null || units == 0 || own.takt() != null || (lineHasTakt && own.end() == null)) {
            return null;
        }
        long time = period.working().between(period.start(), end);
        if (time == 0 && !lineHasTakt) {
            time = own.workingTime(period.start(), end);
        }
        return time == 0 ? null : new Ratio(time, units);
    }

    /** After an amendment, a spread takt grows only as far as the units left fit. The period still has its old takt. */
    @Nullable
    Ratio fittedTakt(Period period, long now) {
        Ratio spread = spreadTakt(period);
        Long end = period.pace().end();
        int left = Tally.total(period.left());
        if (spread == null || end == null || left == 0 || period.takt == null) {
            return null;
        }
        Ratio fit = new Ratio(period.working().between(Math.max(now, period.start()), end), left);
        if (period.timetable != null) {
            long lastDue = period.timetable.last(period.units.size()).time();
            fit = fit.min(new Ratio(period.working().between(lastDue, end), left + 1));
        }
        return period.takt.max(fit).isBelow(spread) ? period.takt.max(fit) : null;
    }

    /** The takt of a period that may speed up, given the takt at which it would just reach its end. */
    Ratio fasterTakt(Ratio usual, Ratio reachingTheEnd, Ratio least) {
        return usual.min(reachingTheEnd.max(least));
    }

    /** The turns of held products pass unused, so that the other products keep their own rate. */
    Ratio spacing(Period period, Ratio takt) {
        Set<String> held = period.replanning.held();
        int free = Tally.total(Tally.without(period.replanning.left(), held));
        if (held.isEmpty() || free == 0) {
            return takt;
        }
        Ratio stretch = new Ratio(Tally.total(period.replanning.left()), free);
        int orderedFree = Tally.total(Tally.without(period.demand(), held));
        return takt.times(
                orderedFree == 0 ? stretch : stretch.min(new Ratio(Tally.total(period.demand()), orderedFree)));
    }

    /** The time between two paced periods. */
    long gapBetweenPeriods(Ratio earlierTakt, Ratio laterTakt) {
        return earlierTakt.min(laterTakt).timesRoundedUp(1);
    }

    /** A delay of less than a second is made up, unless more than a second's worth of units would go at once. */
    boolean makesUp(long delay, Ratio spacing) {
        long unitsInASecond = SECOND * spacing.denominator() / spacing.numerator();
        return unitsInASecond == 0 ? delay < SECOND : delay + 1 < spacing.timesRoundedUp(unitsInASecond);
    }

    /** Whether a replanned period that has released nothing and has nothing held gets the full search. */
    boolean getsSearch(Period period, long waitedForSearch, long now) {
        return waitedForSearch <= 10 * SECOND;
    }

    /** Whether time at the limit counts towards {@code stalled}. */
    boolean countsAsStalled(boolean held) {
        return !held;
    }

    long stalledAfter(@Nullable Ratio takt, long usualWait) {
        return Math.max(30 * SECOND, 3 * Math.max(usualWait, takt == null ? 0 : takt.timesRoundedUp(1)));
    }

    boolean isLate(long lateness, Ratio takt) {
        return lateness > SECOND && lateness > takt.timesRoundedUp(1);
    }

    /**
     * Whether {@code cleared} adds to the period's {@code confirmed}. It does if the oldest unit in flight is no older
     * than the first unit whose product the period still knows.
     */
    boolean confirmsCleared(Period period, int oldestInFlight) {
        List<Unit> units = period.units;
        int summarized = period.summarizedUnits();
        if (summarized == 0) {
            return true;
        }
        return summarized < units.size()
                ? oldestInFlight >= units.get(summarized).seq()
                : oldestInFlight > units.get(summarized - 1).seq();
    }

    Unit unitWithSeq(List<Unit> units, int seq) {
        return units.get(seq - 1);
    }

    List<Calendar.Shift> shiftsOn(Calendar calendar, LocalDate date) {
        return calendar.shiftsOn(date);
    }

    List<Calendar.WallSpan> breaksOf(Calendar.Shift shift, LocalDate date) {
        return shift.breaksOn(date);
    }

    /** The first moment at which the clocks show this time or a later one. */
    Instant whenClocksShow(LocalDateTime time, ZoneId zone) {
        Instant moment = time.atZone(zone).toInstant();
        while (!LocalDateTime.ofInstant(moment.minusSeconds(1), zone).isBefore(time)) {
            moment = moment.minusSeconds(1);
        }
        return moment;
    }

    /** Whether a period with units left moves when the calendar moves its shift. */
    boolean movesWithItsShift(Period period) {
        return true;
    }

    /** Whether periods end now. An input that has yet to take effect may move an end. */
    boolean endsPeriods(boolean catchingUp) {
        return !catchingUp;
    }

    /** Whether what a period has carried or dropped stays so when its order comes again. */
    boolean repeatLeavesUnitsGivenUp() {
        return true;
    }

    boolean carriedUnitsSurviveAnAmendment() {
        return true;
    }

    /** Whether a cut of the unit's order cancels it in this period. */
    boolean cancelsIn(Period holder, Books.Leftover unit) {
        return holder.books.waiting.contains(unit);
    }
}
