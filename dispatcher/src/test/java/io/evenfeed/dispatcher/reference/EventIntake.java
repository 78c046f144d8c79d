package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Rejection.orReject;
import static io.evenfeed.dispatcher.reference.Rejection.rejectIf;

import io.evenfeed.dispatcher.reference.Input.UnitFact;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;

/** How the reference takes line events. The methods say whether the event was news, and check before they change. */
final class EventIntake {
    private static final String UNKNOWN_UNIT = "unknown-unit";

    /** An event about a unit, with the period and the product that it counts for. */
    private record Report(String type, int seq, String period, String product) {}

    private final ReferenceLine line;
    private final Set<String> usedIds = new HashSet<>();
    private final Set<Integer> arrived = new HashSet<>();
    private final Set<Integer> scrapped = new HashSet<>();

    EventIntake(ReferenceLine line) {
        this.line = line;
    }

    String take(Input.Event event, long now) {
        rejectIf(
                event.fact() instanceof Input.Configure given
                        && Objects.equals(given.settings().limit(), 0),
                "invalid-limit");
        if (usedIds.contains(event.id())) {
            return "duplicate";
        }
        String outcome;
        if (event.fact() instanceof Input.Configure configure) {
            outcome = line.configuration.take(configure);
            line.followSettings(now);
        } else {
            outcome = take(event.fact(), now) ? "accepted" : "duplicate";
        }
        if (event.id() != null) {
            usedIds.add(event.id());
        }
        return outcome;
    }

    private boolean take(Input.Fact fact, long now) {
        if (fact instanceof Input.Hold hold) {
            return hold.product() == null ? holdLine(true) : line.heldBranches.add(hold.product());
        } else if (fact instanceof Input.Resume resume) {
            return resume.product() == null ? holdLine(false) : line.heldBranches.remove(resume.product());
        } else if (fact instanceof Input.Cleared cleared) {
            return clear(cleared.seq(), now);
        }
        Report unit = reportOf((UnitFact) fact);
        Period period = periodOf(unit);
        return switch (unit.type()) {
            case "arrived" -> countOnce(unit, period, arrived, period.arrived);
            case "completed" -> leave(unit, period, now);
            default -> scrap(unit, period, now);
        };
    }

    private boolean holdLine(boolean held) {
        boolean news = line.lineHeld != held;
        line.lineHeld = held;
        return news;
    }

    private boolean scrap(Report unit, Period period, long now) {
        if (!countOnce(unit, period, scrapped, period.scrapped)) {
            return false;
        }
        leave(unit, period, now);
        line.update(period, now);
        return true;
    }

    private boolean leave(Report unit, Period period, long now) {
        if (!line.gone.add(unit.seq())) {
            return false;
        }
        period.confirmed.add(unit.product());
        line.stallTimer.unitWentOut(now);
        return true;
    }

    private boolean clear(int seq, long now) {
        rejectIf(seq < 1 || seq > line.units.size(), UNKNOWN_UNIT);
        if (!line.gone.addAll(line.units.subList(0, seq).stream().map(Unit::seq).toList())) {
            return false;
        }
        line.stallTimer.unitWentOut(now);
        int oldestInFlight = seq + 1;
        while (line.gone.contains(oldestInFlight)) {
            oldestInFlight++;
        }
        for (Period period : line.periods) {
            boolean counted = period.equals(line.current())
                    || line.queued().indexOf(period) == 0
                    || period.equals(line.lastFinished());
            if (counted && line.rules.confirmsCleared(period, oldestInFlight)) {
                period.confirmed.clear();
                period.units.stream()
                        .filter(unit -> line.gone.contains(unit.seq()))
                        .forEach(unit -> period.confirmed.add(unit.product()));
            }
        }
        return true;
    }

    /** A period cannot have more arrivals, or more scrap, of a product than it released. */
    private static boolean countOnce(Report unit, Period period, Set<Integer> seqs, List<String> products) {
        if (seqs.contains(unit.seq())) {
            return false;
        }
        int released = Collections.frequency(period.released(), unit.product());
        rejectIf(Collections.frequency(products, unit.product()) >= released, UNKNOWN_UNIT);
        seqs.add(unit.seq());
        products.add(unit.product());
        return true;
    }

    /** An event that lacks the period or the product has them from its unit, and what it does give has to be right. */
    private Report reportOf(UnitFact fact) {
        if (fact.period() != null && fact.product() != null) {
            return new Report(fact.type(), fact.seq(), fact.period(), fact.product());
        }
        rejectIf(fact.seq() > line.units.size(), UNKNOWN_UNIT);
        Unit unit = line.rules.unitWithSeq(line.units, fact.seq());
        rejectIf(fact.contradicts(unit), UNKNOWN_UNIT);
        return new Report(fact.type(), fact.seq(), unit.period(), unit.product());
    }

    /** For a summarized unit it is enough that the period spans the seq and released the product. */
    private Period periodOf(Report fact) {
        Period period = orReject(line.find(fact.period()), UNKNOWN_UNIT);
        List<Unit> units = period.units;
        rejectIf(!period.released().contains(fact.product()), UNKNOWN_UNIT);
        rejectIf(
                fact.seq() < units.get(0).seq()
                        || fact.seq() > units.get(units.size() - 1).seq(),
                UNKNOWN_UNIT);
        for (Unit unit : units.subList(period.summarizedUnits(), units.size())) {
            rejectIf(unit.seq() == fact.seq() && !unit.product().equals(fact.product()), UNKNOWN_UNIT);
        }
        return period;
    }
}
