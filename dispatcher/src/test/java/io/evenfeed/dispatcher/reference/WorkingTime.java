package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.DatedShifts.Dated;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The time in the shifts, or all time if there is no calendar, less the breaks of the shifts and of one order. */
record WorkingTime(@Nullable DatedShifts shifts, Pace pace) {
    /** The answer when the working time runs out. */
    static final long NEVER = Long.MAX_VALUE / 4;

    /** It is negative if the second time is the earlier. */
    long between(long from, long to) {
        if (shifts == null) {
            return pace.workingTime(from, to);
        } else if (to < from) {
            return -between(to, from);
        }
        long worked = 0;
        for (Dated shift = shifts.firstEndingAfter(from);
                shift != null && shift.start() < to;
                shift = shifts.firstEndingAfter(shift.end())) {
            worked += breaksIn(shift).workingTime(Math.max(from, shift.start()), Math.min(to, shift.end()));
        }
        return worked;
    }

    /** The first working moment by which so much working time has passed. */
    long plus(long from, long millis) {
        if (shifts == null) {
            return pace.plusWorkingTime(from, millis);
        }
        long remaining = millis;
        for (Dated shift = shifts.firstEndingAfter(from); shift != null; shift = shifts.firstEndingAfter(shift.end())) {
            long start = Math.max(from, shift.start());
            long inShift = breaksIn(shift).workingTime(start, shift.end());
            if (remaining < inShift) {
                return breaksIn(shift).plusWorkingTime(start, remaining);
            }
            remaining -= inShift;
        }
        return NEVER;
    }

    /** The time itself, or else the next working moment. */
    long next(long time) {
        return plus(time, 0);
    }

    private Pace breaksIn(Dated shift) {
        if (shift.breaks().isEmpty()) {
            return pace;
        }
        List<Pace.Break> all = new ArrayList<>(pace.breaks());
        all.addAll(shift.breaks());
        return pace.withBreaks(all).normalized();
    }
}
