package io.evenfeed.dispatcher.reference;

import java.util.List;

/**
 * When a paced period's units are due.
 *
 * @param paces the order's own pace, and that with its shift's times
 * @param spacing the working time from one unit to the next
 * @param actual the unit that due times count from. A stall moves it.
 * @param promised the unit that lateness counts from, at one takt a unit
 */
record Timetable(List<Pace> paces, WorkingTime working, Ratio takt, Ratio spacing, Anchor actual, Anchor promised) {
    /** The unit that has so many units before it is due at this time. */
    record Anchor(int unitsBefore, long time) {}

    long due(int unitsBefore) {
        return working.plus(actual.time(), spacing.timesRoundedUp(unitsBefore - actual.unitsBefore()));
    }

    long promisedDue(int unitsBefore) {
        return working.plus(promised.time(), takt.timesRoundedUp(unitsBefore - promised.unitsBefore()));
    }

    /** The last unit released. Its time stays what it was, even if that is no longer working time. */
    Anchor last(int released) {
        return actual.unitsBefore() == released - 1 ? actual : new Anchor(released - 1, due(released - 1));
    }
}
