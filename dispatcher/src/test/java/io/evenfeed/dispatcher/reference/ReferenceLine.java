package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Period.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The reference line: all its periods and units, and what it releases when. It works everything out anew each time. */
final class ReferenceLine {
    final Rules rules;

    /** In the order of their arrival. */
    final List<Period> periods = new ArrayList<>();

    final List<Unit> units = new ArrayList<>();

    /** The seq of each unit that is completed, scrapped or cleared. */
    final Set<Integer> gone = new HashSet<>();

    final Set<String> heldBranches = new TreeSet<>();
    final StallTimer stallTimer = new StallTimer(this);
    final Pacing pacing = new Pacing(this);
    final PeriodEnds ends = new PeriodEnds(this);
    final Configuration configuration;
    final Planning planning;
    boolean lineHeld;
    boolean catchingUp;

    private @Nullable Period latestToFinish;
    private final OrderIntake orders = new OrderIntake(this);
    private final EventIntake events = new EventIntake(this);

    /**
     * @param provenDraft gives the draft of three or more products if it is so good that it needs no search
     * @param replannedAt tells how many units a period of the product had released when its plan was made
     */
    ReferenceLine(
            Rules rules,
            Function<Map<String, Integer>, Optional<List<String>>> provenDraft,
            ToIntFunction<String> replannedAt) {
        this.rules = rules;
        configuration = new Configuration(rules);
        planning = new Planning(this, provenDraft, replannedAt);
    }

    /** Returns {@code accepted}, {@code amended}, {@code duplicate} or the reason for the rejection. */
    String take(Input input, long now) {
        orders.ordered = null;
        try {
            return input instanceof Input.Event event ? events.take(event, now) : orders.take(input, now);
        } catch (Rejection rejection) {
            return String.valueOf(rejection.getMessage());
        }
    }

    /**
     * Releases every unit that may go now.
     *
     * @param choice gives the product of the unit with a seq, where the rules leave that open
     */
    List<Unit> releaseDue(long now, Function<Integer, Optional<String>> choice) {
        int before = units.size();
        if (rules.endsPeriods(catchingUp)) {
            ends.endAllThatAreDue(now);
        }
        for (Period period = prepare(now); period != null && waiting(period, now) == null; period = prepare(now)) {
            release(period, choice.apply(units.size() + 1), now);
        }
        stallTimer.update(now);
        planning.noteWait(now);
        periods.forEach(period -> period.isNew = false);
        return List.copyOf(units.subList(before, units.size()));
    }

    /** The first reason that stops the current period. Without one, its next unit goes. */
    @Nullable
    Wait waiting(Period period, long now) {
        if (isHeld(period)) {
            return new Wait("held", null);
        }
        Long start = period.pace().start();
        long due = period.takt != null ? pacing.nextDue(period, period.takt) : Objects.requireNonNullElse(start, now);
        long nextWork = period.working().next(now);
        if (ends.waitsForNextPeriod(period, now)) {
            return new Wait("next-period", null);
        } else if (period.working().next(Math.max(now, due)) == WorkingTime.NEVER) {
            return new Wait("no-working-time", null);
        } else if (start != null && start > now) {
            return new Wait("before-start", start);
        } else if (nextWork > now) {
            boolean inShift = configuration.shifts == null || configuration.shifts.isInAShift(now);
            return new Wait(inShift ? "break" : "outside-shift", nextWork);
        } else if (isAtLimit(period)) {
            return new Wait("limit", null);
        } else if (due > now) {
            return new Wait("takt", due);
        } else if (catchingUp) {
            return new Wait("catching-up", null);
        }
        return period.searchAt != null ? new Wait("searching", null) : null;
    }

    /** Of a paced period that has units left. */
    Optional<Forecast> forecast(Period period, long now) {
        return Optional.ofNullable(period.status == Status.COMPLETE ? null : period.takt)
                .map(takt -> new Forecast(this, period, takt, now));
    }

    /** The number in the {@code does-not-fit} warning for the input just taken, or 0 if it gets none. */
    int unitsThatDoNotFit(long now) {
        return Optional.ofNullable(orders.ordered)
                .flatMap(period -> forecast(period, now))
                .map(Forecast::unitsOverAsOrdered)
                .orElse(0);
    }

    boolean isHeld(Period period) {
        return lineHeld || hasOnlyHeldUnits(period);
    }

    boolean hasOnlyHeldUnits(Period period) {
        return heldBranches.containsAll(period.left().keySet());
    }

    boolean isAtLimit(Period period) {
        Integer limit = period.limit();
        return limit != null && inFlight() >= limit;
    }

    Unit lastUnit() {
        return units.get(units.size() - 1);
    }

    int inFlight() {
        return units.size() - gone.size();
    }

    @Nullable
    Period find(String name) {
        return periods.stream()
                .filter(period -> period.name().equals(name))
                .findAny()
                .orElse(null);
    }

    @Nullable
    Period current() {
        return rules.current(releasing(), queued(), heldBranches);
    }

    private @Nullable Period releasing() {
        return having(Status.RELEASING).findAny().orElse(null);
    }

    /** By start, and then by arrival. */
    List<Period> queued() {
        return having(Status.QUEUED)
                .sorted(Comparator.comparingLong(Period::start))
                .toList();
    }

    /**
     * The period whose monitor record has to keep the line's own figures up to date. There is none if the clock does not
     * show which period finished last, because it stepped back or two finished in one millisecond.
     */
    @Nullable
    Period reporting() {
        if (current() != null) {
            return current();
        }
        return Objects.equals(lastFinished(), latestToFinish) ? latestToFinish : null;
    }

    /** By the clock, and then by arrival. */
    @Nullable
    Period lastFinished() {
        return having(Status.COMPLETE)
                .reduce((one, later) -> later.finishedAt >= one.finishedAt ? later : one)
                .orElse(null);
    }

    void followSettings(long now) {
        for (Period period : periods) {
            if (period.status == Status.COMPLETE) {
                pacing.noteSettings(period);
            } else {
                update(period, now);
            }
        }
    }

    void update(Period period, long now) {
        update(period, period.replanning.held(), now);
    }

    /** Brings a period's plan, status and timetable into line with its order, its scrap and its released units. */
    private void update(Period period, Set<String> held, long now) {
        followShift(period);
        planning.replanIfChanged(period, held, now);
        if (period.left().isEmpty() && period.status != Status.COMPLETE) {
            period.status = Status.COMPLETE;
            period.finishedAt = now;
            latestToFinish = period;
        } else if (!period.left().isEmpty() && period.status == Status.COMPLETE) {
            period.status = Status.QUEUED;
        }
        pacing.updateTakt(period, now);
        pacing.updateTimetable(period, now);
    }

    /** A period does not move if an amendment has given it a start or an end that the other would pass. */
    private void followShift(Period period) {
        DatedShifts.Dated had = period.shift;
        if (had != null
                && configuration.shifts != null
                && !period.left().isEmpty()
                && rules.movesWithItsShift(period)) {
            period.shift = configuration.shifts.find(had.date(), had.name()).orElse(had);
            if (period.start() >= Objects.requireNonNull(period.pace().end())) {
                period.shift = had;
            }
        }
    }

    /** Postpones the releasing period if that is due, and lets the holds reach the current one, which it returns. */
    private @Nullable Period prepare(long now) {
        Period releasing = releasing();
        if (releasing != null && rules.isPostponed(releasing, lastUnit(), now)) {
            releasing.status = Status.QUEUED;
        }
        Period period = current();
        if (period == null) {
            return null;
        }
        if (period.status == Status.RELEASING || !hasOnlyHeldUnits(period)) {
            update(period, heldBranches, now);
            planning.followJoin(period);
            pacing.updateTimetable(period, now);
        }
        pacing.endInterruptedTimetable(period);
        return period;
    }

    private void release(Period period, Optional<String> choice, long now) {
        Set<String> allowed = Tally.without(period.left(), heldBranches).keySet();
        List<String> sequence = period.requiredSequence();
        String product = sequence != null
                ? sequence.get(period.units.size())
                : choice.filter(allowed::contains).orElse(allowed.iterator().next());
        int ordinal = Collections.frequency(period.released(), product) + 1;
        Long dueAt = pacing.takeTurn(period, now);
        Unit unit = new Unit(units.size() + 1, period.name(), period.units.size() + 1, product, ordinal, now, dueAt);
        units.add(unit);
        period.units.add(unit);
        period.books.noteRelease(product);
        period.status = Status.RELEASING;
        stallTimer.unitWentIn(now);
        update(period, now);
    }

    private Stream<Period> having(Status status) {
        return periods.stream().filter(period -> period.status == status);
    }
}
