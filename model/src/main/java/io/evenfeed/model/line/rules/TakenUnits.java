package io.evenfeed.model.line.rules;

import io.evenfeed.model.line.state.KnownRun;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Zone;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** A line's released units and then its announced ones, across periods. It reads them from the plans and the past runs. */
final class TakenUnits {
    private TakenUnits() {}

    /** The last {@code most} of them, oldest first. There are fewer if the line has forgotten earlier periods. */
    static List<Place> last(int most, PeriodRules rules, PendingChanges line) {
        List<Place> announced = announced(rules, line);
        List<Place> places = released(line.flow().seq(), most - announced.size(), rules, line);
        places.addAll(announced);
        return new ArrayList<>(places.subList(Math.max(0, places.size() - most), places.size()));
    }

    /** Up to {@code most} released units that end with this {@code seq}. */
    static List<Place> released(long lastSeq, int most, PeriodRules rules, PendingChanges line) {
        Deque<List<Place>> runs = new ArrayDeque<>();
        long firstSeq = Math.max(1, lastSeq - most + 1);
        for (long seq = lastSeq; seq >= firstSeq; seq -= runs.getFirst().size()) {
            KnownRun run = KnownRun.with(seq, line);
            if (run == null) {
                break;
            }
            long from = Math.max(firstSeq, run.firstSeq());
            runs.addFirst(Place.read(
                    run.products().sequence(),
                    run.indexOf(from),
                    run.positionOf(from),
                    run.positionOf(seq) + 1,
                    run.period(),
                    line.units().of(run.period()),
                    rules));
        }
        List<Place> places = new ArrayList<>();
        runs.forEach(places::addAll);
        return places;
    }

    private static List<Place> announced(PeriodRules rules, PendingChanges line) {
        List<Place> places = new ArrayList<>();
        Map<String, Integer> reached = new HashMap<>();
        for (Zone.Run run : line.zone().runs()) {
            Period period = line.periods().get(run.period());
            int to = period.progress().units() + reached.merge(run.period(), run.units(), Integer::sum);
            places.addAll(
                    Place.between(to - run.units(), to, period, line.units().of(period), rules));
        }
        return places;
    }
}
