package io.evenfeed.model.line.release;

import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.pacing.Timetable;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.pacing.WaitingTime;
import io.evenfeed.model.line.schedule.PeriodChoice;
import io.evenfeed.model.line.schedule.PeriodEnds;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Slice;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.Timing;
import io.evenfeed.model.line.state.UnitList;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Releases the current period's units, period after period, until there is a reason to wait. */
public final class Releases {
    private static final int PERIODS_A_STEP = 16;

    /** {@code reasonToWait} is null if nothing is left, or if the step has only reached the end of its work. */
    public record Result(List<Slice> slices, @Nullable Wait reasonToWait) {}

    private Releases() {}

    public static Result run(PendingChanges line, int mostUnits, boolean catchingUp) {
        List<Slice> slices = new ArrayList<>();
        Wait wait = null;
        UnitAllowance allowed = new UnitAllowance(mostUnits);
        PeriodEnds ends = new PeriodEnds(line);
        if (!catchingUp) {
            ends.endStartedPeriods();
        } else if (line.settings().atEnd() != LineSettings.AtEnd.FINISH) {
            // An input that has yet to take effect may move an end, so the first tick after it looks at the ends.
            line.wakeBy(line.now());
        }
        for (Period period = PeriodChoice.current(line); period != null; period = PeriodChoice.current(line)) {
            if (!catchingUp && ends.tryToEnd(period)) {
                continue;
            }
            wait = Wait.of(period, line, catchingUp);
            if (wait != null || allowed.isUsedUp() || slices.size() == PERIODS_A_STEP || ends.hasDoneEnough()) {
                if (wait == null || wait instanceof Wait.CatchingUp) {
                    line.wakeBy(line.now());
                }
                break;
            }
            PeriodSettings settings = PeriodSettings.of(period, line);
            UnitList list = line.units().of(period);
            int most = allowed.fitting(
                    period, list, Math.min(freeUnits(period, list, line), settings.freePlaces(line.flow())));
            Timetable timetable = Timetable.of(settings);
            Slice slice = timetable == null ? atOnce(period, most, line) : paced(timetable, most, line);
            slices.add(slice);
            allowed.use(period, list, slice.units());
        }
        if (!catchingUp) {
            FrozenZone.fill(ends, line);
        } else if (line.zone().units() < line.settings().frozenUnits()) {
            // An input that has yet to take effect may change the next units, so the first tick after it announces
            // them.
            line.wakeBy(line.now());
        }
        WaitingTime.record(wait, line);
        return new Result(slices, wait);
    }

    /** How many of the period's units come before one that must wait, or before another period's announced units. */
    private static int freeUnits(Period period, UnitList list, PendingChanges line) {
        return line.zone().isEmpty()
                ? period.plan().readyUpTo() - period.progress().units()
                : line.holds()
                        .freeAnnouncedUnits(period, list, line.zone().head().units());
    }

    private static Slice atOnce(Period period, int units, PendingChanges line) {
        Slice slice = release(period, units, List.of(), line);
        line.setFlow(line.flow().afterRelease(units, line.now(), Duration.ZERO, line.now()));
        return slice;
    }

    private static Slice paced(Timetable timetable, int most, PendingChanges line) {
        Period period = timetable.period();
        Timing.Anchors anchors = timetable.anchorsAt(line.flow(), line.now());
        List<Instant> dueAt = new ArrayList<>();
        while (dueAt.size() < most) {
            Instant due = timetable.due(anchors, period.progress().units() + dueAt.size());
            if (due.isAfter(line.now())) {
                break;
            }
            dueAt.add(due);
        }
        Slice slice = release(period.with(period.timing().with(anchors)), dueAt.size(), dueAt, line);
        line.setFlow(line.flow()
                .afterRelease(dueAt.size(), dueAt.get(dueAt.size() - 1), timetable.wholeTakt(anchors), line.now()));
        return slice;
    }

    private static Slice release(Period period, int units, List<Instant> dueAt, PendingChanges line) {
        long seq = line.flow().seq() + 1;
        if (line.isConfigured()) {
            line.setRecent(line.recent().plus(period, units, line.flow().seq()));
        }
        UnitList list = line.units().of(period);
        Period.Progress before = period.progress();
        Period advanced = period.movedTo(before.plus(units, seq), list);
        if (period.named().hasList() && advanced.progress().unbrokenFrom() != before.unbrokenFrom()) {
            advanced = line.withUnits(
                    advanced, list.withStretch(before.unbrokenFrom(), before.seqAt(before.unbrokenFrom())));
        }
        QueueKey key = period.key();
        line.periods()
                .put(
                        advanced.unitsLeft() == 0
                                ? advanced.with(period.timing().with(null))
                                        .with(key.movedTo(Status.COMPLETE, line.now()))
                                : advanced.with(key.movedTo(Status.RELEASING, key.time())));
        Slice slice = new Slice(period, list, before.units(), seq, units, dueAt);
        if (!line.zone().isEmpty()) {
            line.setZone(line.zone().afterRelease(units));
        } else if (line.settings().frozenUnits() > 0) {
            line.announcements().add(new Announcement(Announcement.Type.ANNOUNCED, slice));
        }
        return slice;
    }
}
