package io.evenfeed.model.line.schedule;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.demand.CarriedUnits;
import io.evenfeed.model.line.demand.NamedCarry;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.Status;
import java.time.Instant;

/** Carries or drops what periods have open at their ends, for one step. Announced units go on. */
public final class PeriodEnds {

    /** Each end can plan two periods anew. More take further steps. */
    private static final int ENDS_A_STEP = 16;

    /** A large period counts as one more end for each so many of its products, and of its units if they are listed. */
    private static final int PRODUCTS_AN_END = 50;

    private static final int UNITS_AN_END = 2_000;

    /** A period further back in the queue ends when it has moved up. */
    private static final int QUEUED_PERIODS_SEARCHED = 64;

    private final PendingChanges line;
    private int ended;

    public PeriodEnds(PendingChanges line) {
        this.line = line;
    }

    /** Ends the period that has begun, and the queued ones whose start has come, as far as their ends have come too. */
    public void endStartedPeriods() {
        if (line.settings().atEnd() == LineSettings.AtEnd.FINISH) {
            return;
        }
        String releasing = line.periods().releasing();
        if (releasing != null) {
            tryToEnd(line.periods().get(releasing));
        }
        QueueKey key = line.periods().queue(Status.QUEUED).first();
        for (int seen = 0; key != null && seen < QUEUED_PERIODS_SEARCHED; seen++) {
            if (key.time().isAfter(line.now())) {
                line.wakeBy(key.time());
                return;
            }
            tryToEnd(line.periods().get(key.period()));
            key = line.periods().after(key);
        }
    }

    /** Says whether it changed the period. If the end lies ahead, it asks for a tick at that time. */
    public boolean tryToEnd(Period period) {
        Instant end = PeriodSettings.of(period, line).stopsAt();
        if (end == null || period.openUnits() == 0) {
            return false;
        }
        if (end.isAfter(line.now()) || hasDoneEnough()) {
            line.wakeBy(end.isAfter(line.now()) ? end : line.now());
            return false;
        }
        boolean changed = Schedule.followCalendar(period, line)
                || (line.settings().atEnd() == LineSettings.AtEnd.CLOSE ? close(period) : carry(period));
        if (changed) {
            int products = period.demand().variety();
            ended += 1
                    + products / PRODUCTS_AN_END
                    + (products > 2 || period.named().hasList() ? period.unitsLeft() / UNITS_AN_END : 0);
        }
        return changed;
    }

    /** Whether periods that should have ended may be left for the next step. No unit may go until then. */
    public boolean hasDoneEnough() {
        return ended >= ENDS_A_STEP;
    }

    private boolean close(Period period) {
        NamedCarry.drop(CarriedUnits.givenUp(period, false), line);
        Schedule.follow(period, line.periods().get(period.name()), line);
        return true;
    }

    /** Until there is a next period, the ended one waits in the queue, where it is the last and holds up no other. */
    private boolean carry(Period period) {
        Period next = line.periods().following(period);
        if (next == null) {
            boolean begun =
                    period.status() == Status.RELEASING && period.progress().frozen() == 0;
            if (begun) {
                Schedule.enqueue(period, line);
            }
            return begun;
        }
        try {
            NamedCarry.move(CarriedUnits.givenUp(period, true), unit -> true, CarriedUnits.joined(period, next), line);
        } catch (Refusal tooLarge) {
            line.setNotices(line.notices()
                    .with(new Warning(
                            Warning.Code.NOT_CARRIED,
                            period.name(),
                            "period " + period.name() + " goes on after its end, because period " + next.name()
                                    + " cannot hold its units too")));
            return false;
        }
        Schedule.follow(period, line.periods().get(period.name()), line);
        Schedule.follow(next, line.periods().get(next.name()), line);
        return true;
    }
}
