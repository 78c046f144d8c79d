package io.evenfeed.model.line.report;

import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.pacing.Outlook;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When, and with which {@code seq}, the units that one period has left are expected. */
final class ExpectedUnits {
    private final Period period;
    private final List<Outlook.Leg> legs = new ArrayList<>();

    ExpectedUnits(Period period, PendingChanges line) {
        this.period = period;
        Outlook outlook = new Outlook(line);
        for (Outlook.Leg leg = period.unitsLeft() == 0 ? null : outlook.next(); leg != null; leg = outlook.next()) {
            if (leg.period().name().equals(period.name())) {
                legs.add(leg);
                if (!leg.frozen()) {
                    break;
                }
            }
        }
    }

    /** Null for a held unit, and for one that the period's end will carry or drop. */
    @Nullable
    Long seqAt(int position) {
        Outlook.Leg leg = legOf(position);
        return leg == null || position >= leg.from() + leg.units() ? null : leg.firstSeq() + position - leg.from();
    }

    /** The time as a list shows it: null without a pace, and where {@link #seqAt} is. */
    @Nullable
    Instant timeAt(int position) {
        Outlook.Leg leg = legOf(position);
        return leg == null || !leg.paced() || seqAt(position) == null ? null : earliestAt(position);
    }

    /** The time at the planned pace, as if the period went on past its end. Null for a held unit. */
    @Nullable
    Instant earliestAt(int position) {
        Outlook.Leg leg = legOf(position);
        Instant time = leg == null ? CalendarTime.NEVER : leg.times().apply(position);
        return time.equals(CalendarTime.NEVER) ? null : time;
    }

    private Outlook.@Nullable Leg legOf(int position) {
        for (Outlook.Leg leg : legs) {
            int end = leg.frozen() ? leg.from() + leg.units() : period.plan().heldFrom();
            if (position >= leg.from() && position < end) {
                return leg;
            }
        }
        return null;
    }
}
