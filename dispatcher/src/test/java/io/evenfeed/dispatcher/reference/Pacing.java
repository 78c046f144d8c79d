package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Timetable.Anchor;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** When the reference's paced units are due. */
final class Pacing {
    private final ReferenceLine line;

    /** The takt of the line's last unit, if it had one. */
    private @Nullable Ratio lastTakt;

    Pacing(ReferenceLine line) {
        this.line = line;
    }

    long nextDue(Period period, Ratio takt) {
        long due = period.start();
        if (period.timetable != null) {
            due = Math.max(due, period.timetable.due(period.units.size()));
        } else if (lastTakt != null) {
            long lastDue = line.lastUnit().dueOrReleasedAt();
            boolean hasLaterStart = period.pace().start() != null && period.start() > lastDue;
            if (!hasLaterStart) {
                due = Math.max(due, lastDue + line.rules.gapBetweenPeriods(lastTakt, takt));
            }
        }
        return period.working().next(due);
    }

    /** Notes that the period's next unit goes now. Returns its {@code dueAt}, if it has one. */
    @Nullable
    Long takeTurn(Period period, long now) {
        Ratio takt = period.takt;
        if (takt == null) {
            lastTakt = null;
            return null;
        }
        int released = period.units.size();
        Anchor due = new Anchor(released, nextDue(period, takt));
        Timetable timetable = period.timetable;
        Ratio spacing = timetable == null ? spacingFrom(due, period, takt) : timetable.spacing();
        Anchor turn = line.rules.makesUp(period.working().between(due.time(), now), spacing)
                ? due
                : new Anchor(released, now);
        if (timetable == null) {
            Anchor promised = isPromisedAtStart(period) ? new Anchor(0, period.start()) : turn;
            timetable = timetable(period, takt, turn, promised);
        } else if (timetable.due(released) != turn.time()) {
            timetable = timetable(period, takt, turn, timetable.promised());
        }
        period.timetable = timetable;
        lastTakt = taktFrom(timetable.actual(), period, takt);
        return turn.time();
    }

    /** Gives the period the takt that its order, the units carried in and the settings now call for. */
    void updateTakt(Period period, long now) {
        Period.Terms terms = terms(period);
        if (!terms.equals(period.terms)) {
            period.fittedTakt = line.rules.fittedTakt(period, now);
        }
        noteSettings(period);
    }

    /** A finished period has no units to fit, so new settings only change the takt that it would have. */
    void noteSettings(Period period) {
        period.terms = terms(period);
        period.takt = line.rules.takt(period);
    }

    /** A new takt or spacing counts from the last unit released. Only a new pace, takt or past forgives a delay. */
    void updateTimetable(Period period, long now) {
        Timetable old = period.timetable;
        Ratio takt = period.takt;
        if (old == null || takt == null || period.status == Period.Status.COMPLETE) {
            period.timetable = null;
            return;
        }
        int released = period.units.size();
        Timetable kept = timetable(period, takt, old.actual(), old.promised());
        if (kept.equals(old)) {
            return;
        }
        long began = old.promised().time();
        boolean samePace = kept.paces().equals(old.paces())
                && takt.equals(old.takt())
                && kept.working().between(began, now) == old.working().between(began, now);
        Anchor last = old.last(released);
        if (samePace
                && kept.spacing().equals(old.spacing())
                && kept.last(released).equals(last)) {
            period.timetable = kept;
        } else {
            Timetable changed = timetable(period, takt, last, samePace ? old.promised() : last);
            period.timetable = period.start() > changed.due(released) ? null : changed;
        }
    }

    /** A postponed period that another one has overtaken begins again, a takt behind that one. */
    void endInterruptedTimetable(Period current) {
        if (current.timetable != null && !line.lastUnit().period().equals(current.name())) {
            current.timetable = null;
        }
    }

    /** The takt of the units from this one on. It is shorter than the usual one while the period is behind its end. */
    Ratio taktFrom(Anchor unit, Period period, Ratio takt) {
        Long end = period.pace().end();
        Ratio least = line.configuration.settings.minTakt();
        return end == null || least == null
                ? takt
                : line.rules.fasterTakt(
                        takt, new Ratio(period.working().between(unit.time(), end), period.unitsFrom(unit)), least);
    }

    private Ratio spacingFrom(Anchor unit, Period period, Ratio takt) {
        return line.rules.spacing(period, taktFrom(unit, period, takt));
    }

    private Timetable timetable(Period period, Ratio takt, Anchor actual, Anchor promised) {
        List<Pace> paces = List.of(period.order.pace(), period.pace());
        return new Timetable(paces, period.working(), takt, spacingFrom(actual, period, takt), actual, promised);
    }

    private Period.Terms terms(Period period) {
        return new Period.Terms(
                period.order.pace(), period.pace(), Tally.total(period.demand()), line.rules.spreadTakt(period));
    }

    static boolean isPromisedAtStart(Period period) {
        return period.pace().start() != null && period.units.isEmpty();
    }
}
