package io.evenfeed.model.line.release;

import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.pacing.Outlook;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.schedule.PeriodChoice;
import io.evenfeed.model.line.schedule.PeriodEnds;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Slice;
import io.evenfeed.model.line.state.Zone;
import java.util.Objects;
import java.util.Optional;

/** Announces units until the frozen zone has its size. */
public final class FrozenZone {
    /** Bounds the work of a step. A zone across more periods is filled in several. */
    private static final int PERIODS_A_STEP = 16;

    private FrozenZone() {}

    /** Warns if the zone keeps an order waiting for the start of another period. Call it before the zone is filled. */
    public static Optional<Warning> blocks(Period ordered, PendingChanges line) {
        return line.zone().runs().stream()
                .map(run -> line.periods().get(run.period()))
                .filter(announced -> ordered.openUnits() > 0
                        && announced.start().isAfter(line.now())
                        && announced.start().isAfter(ordered.start()))
                .findFirst()
                .map(announced -> new Warning(
                        Warning.Code.BEHIND_FROZEN_ZONE,
                        ordered.name(),
                        "period " + ordered.name() + " waits behind announced units of period " + announced.name()
                                + ", which starts at " + announced.start() + "; send thaw to withdraw them"));
    }

    static void fill(PeriodEnds ends, PendingChanges line) {
        int size = line.settings().frozenUnits();
        int before = line.zone().units();
        for (int taken = 0; line.zone().units() < size && line.zone().runs().size() < Zone.MOST_RUNS; taken++) {
            if (taken == PERIODS_A_STEP || ends.hasDoneEnough()) {
                line.wakeBy(line.now());
                break;
            }
            Period period = PeriodChoice.open(line);
            if (period != null && ends.tryToEnd(period)) {
                continue;
            }
            if (period == null
                    || period.plan().readyUpTo() <= period.progress().frontier()
                    || Wait.awaitsNextPeriod(period, line)) {
                break;
            }
            Period.Progress progress = period.progress();
            int units = Math.min(size - line.zone().units(), period.plan().readyUpTo() - progress.frontier());
            line.periods()
                    .put(period.movedTo(
                            progress.withFrozen(progress.frozen() + units),
                            line.units().of(period)));
            line.setZone(line.zone().plus(period.name(), units));
        }
        if (line.zone().units() > before) {
            announce(before, line);
        }
    }

    /** Announces the zone's units from this place on. */
    private static void announce(int place, PendingChanges line) {
        Outlook outlook = new Outlook(line);
        int skipped = place;
        for (int run = 0; run < line.zone().runs().size(); run++) {
            Outlook.Leg leg = Objects.requireNonNull(outlook.next());
            if (skipped < leg.units()) {
                Slice slice =
                        leg.slice(skipped, leg.units() - skipped, line.units().of(leg.period()));
                line.announcements().add(new Announcement(Announcement.Type.ANNOUNCED, slice));
            }
            skipped = Math.max(0, skipped - leg.units());
        }
    }
}
