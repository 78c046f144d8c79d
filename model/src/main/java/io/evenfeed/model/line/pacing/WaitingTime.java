package io.evenfeed.model.line.pacing;

import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Waiting;
import java.time.Duration;
import java.time.Instant;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Measures how long a line has had its reason to wait, and how long it has stood at its limit. */
public final class WaitingTime {
    private static final Duration SHORTEST_STALL = Duration.ofSeconds(30);
    private static final int TAKTS_MISSED = 3;

    private WaitingTime() {}

    /** Notes the reason with which a step ends, and asks for a tick when that reason can change by itself. */
    public static void record(@Nullable Wait wait, PendingChanges line) {
        Period period = line.current();
        Waiting was = line.waiting();
        Instant now = line.now();
        String reason = wait == null ? null : wait.code();
        Instant since = Objects.equals(reason, was.reason()) ? was.since() : now;
        if (period == null || PeriodSettings.of(period, line).freePlaces(line.flow()) > 0) {
            line.setWaiting(new Waiting(reason, since, Duration.ZERO, null));
        } else {
            boolean moved = !line.flow().equals(line.before().flow());
            Duration counted = moved || period.start().isAfter(now) ? Duration.ZERO : was.atLimit();
            Instant counting = moved ? null : was.atLimitSince();
            line.setWaiting(
                    wait instanceof Wait.Held
                            ? new Waiting(reason, since, counted.plus(workedSince(counting, period, line)), null)
                            : new Waiting(reason, since, counted, counting == null ? now : counting));
        }
        if (period != null && wait != null && !(wait instanceof Wait.Held)) {
            wait.until().ifPresent(line::wakeBy);
            if (!(wait instanceof Wait.BeforeStart)) {
                PeriodSettings.of(period, line).workingTime().nextStopAfter(now).ifPresent(line::wakeBy);
            }
        }
    }

    /** Whether the line has had this reason for longer than that, as of its last step. */
    public static boolean hasLasted(Wait wait, Duration time, PendingChanges line) {
        Waiting waiting = line.before().waiting();
        return wait.code().equals(waiting.reason())
                && line.now().isAfter(waiting.since().plus(time));
    }

    /** When the line will have been at its limit for 30 seconds, three takts and three of its usual waits. */
    public static Optional<Instant> stalledAt(Period current, PendingChanges line) {
        Instant since = line.waiting().atLimitSince();
        if (since == null) {
            return Optional.empty();
        }
        PeriodSettings settings = PeriodSettings.of(current, line);
        Timetable timetable = Timetable.of(settings);
        Duration takt = timetable == null ? Duration.ZERO : timetable.wholeTakt();
        Duration allowed = Collections.max(List.of(
                SHORTEST_STALL,
                takt.multipliedBy(TAKTS_MISSED),
                line.flow().usualWait().multipliedBy(TAKTS_MISSED)));
        Duration left = allowed.minus(line.waiting().atLimit());
        return Optional.of(
                left.isNegative() || left.isZero()
                        ? line.now()
                        : settings.workingTime().whenWorked(Timetable.latest(since, current.start()), left));
    }

    private static Duration workedSince(@Nullable Instant since, Period period, PendingChanges line) {
        Instant now = line.now();
        Instant from = since == null ? now : Timetable.latest(since, period.start());
        return from.isBefore(now)
                ? PeriodSettings.of(period, line).workingTime().between(from, now)
                : Duration.ZERO;
    }
}
