package io.evenfeed.dispatcher.simulated;

import io.evenfeed.dispatcher.board.LineRecord;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Order;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Plans one sample line's settings and its periods, {@code shift-1} and on. It goes by the line's records alone, so it
 * continues after a restart.
 */
final class ShiftPlanner {
    private static final Pattern NAME = Pattern.compile("shift-(\\d{1,9})");
    private static final Duration TIME_TO_FIRST_SHIFT = Duration.ofSeconds(2);

    /** After a longer pause, such as the sleep of a laptop, the shifts begin anew. */
    private static final Duration LONGEST_PAUSE = Duration.ofSeconds(20);

    private final SampleLine line;
    private final NavigableMap<Integer, PeriodView> known = new TreeMap<>();
    private InterruptedShifts interrupted = new InterruptedShifts();
    private @Nullable DemoShifts shifts;
    private @Nullable LineRecord record;
    private @Nullable LineEvent inspection;
    private Instant lastCall = Instant.EPOCH;
    private int configured;
    private int ordered;
    private int amended;

    ShiftPlanner(SampleLine line) {
        this.line = line;
    }

    /** Keeps the line's three newest shifts and the unfinished ones. */
    void see(PeriodView period) {
        Matcher name = NAME.matcher(period.period());
        if (period.line().equals(line.name()) && name.matches()) {
            int number = Integer.parseInt(name.group(1));
            PeriodView before = known.put(number, period);
            known.headMap(known.lastKey() - 2, false).values().removeIf(PeriodView::complete);
            if (before != null && !before.complete() && shifts != null && number >= shifts.first()) {
                planInspection(period);
            }
        }
    }

    void see(LineRecord newest) {
        record = newest.line().equals(line.name()) ? newest : record;
    }

    /** The period that the line works on or is to work on next. */
    Optional<PeriodView> current() {
        return known.values().stream()
                .filter(period -> !period.complete())
                .findFirst()
                .or(() -> Optional.ofNullable(known.lastEntry()).map(Map.Entry::getValue));
    }

    /** What to send now. It is to be called at least every second, once the line's earlier records have been seen. */
    List<Input> due(Instant now) {
        if (shifts == null || (line.worksInShifts() && now.isAfter(lastCall.plus(LONGEST_PAUSE)))) {
            ordered = Math.max(ordered, known.isEmpty() ? 0 : known.lastKey());
            shifts = new DemoShifts(ordered + 1, now.plus(TIME_TO_FIRST_SHIFT).truncatedTo(ChronoUnit.SECONDS));
            interrupted = new InterruptedShifts();
            inspection = null;
            configured = 0;
        }
        lastCall = now;
        List<Input> due = new ArrayList<>();
        if (line.worksInShifts()) {
            known.headMap(shifts.first())
                    .values()
                    .forEach(period -> interrupted.cut(period).ifPresent(due::add));
        }
        PeriodView newest = known.get(ordered);
        Map<String, Integer> amendment = line.amended();
        if (amendment != null
                && amended < ordered
                && ordered >= shifts.first()
                && newest != null
                && newest.released() * 3 >= newest.units()) {
            amended = ordered;
            due.add(order(shifts, ordered, amendment).withRevision(2L));
        }
        if (inspection != null && !now.isBefore(shifts.start(ordered).minusSeconds(2))) {
            due.add(inspection);
            inspection = null;
        }
        // Shifts are ordered by the clock, so that they go on however long someone holds the line.
        boolean halfWay = line.worksInShifts()
                ? ordered < shifts.first() || now.isAfter(shifts.middle(ordered))
                : ordered == 0 || (newest != null && newest.released() * 2 >= newest.units());
        if (halfWay) {
            next(shifts).ifPresent(due::add);
        }
        return due;
    }

    /** Orders and events have different topics, so an order waits until the line reports the settings that it needs. */
    private Optional<Input> next(DemoShifts planned) {
        int number = ordered + 1;
        LineSettings wanted = line.worksInShifts() ? line.settingsWith(planned.calendarFor(number)) : line.settings();
        if (record != null && record.settings().equals(Optional.of(wanted))) {
            ordered = number;
            return Optional.of(order(planned, number, line.counts()));
        }
        if (configured == number) {
            return Optional.empty();
        }
        configured = number;
        return Optional.of(new LineEvent.Configure(line.name(), GivenSettings.of(wanted), false, null));
    }

    private Order order(DemoShifts planned, int number, Map<String, Integer> counts) {
        Order order = Order.of(line.name(), DemoShifts.name(number), Counts.of(counts))
                .withRevision(1L)
                .withShift(line.worksInShifts() ? planned.ordered(number) : null);
        return line.hasWorkOrders()
                ? order.ofWorkOrders(DemoWorkOrders.of(number, counts, planned.middle(number + 1)))
                : order;
    }

    /** On a line that carries, the last unit of a shift fails its inspection between that shift and the next. */
    private void planInspection(PeriodView period) {
        if (line.settings().atEnd() == LineSettings.AtEnd.CARRY
                && period.complete()
                && period.released() > 0
                && period.books().givenUp() == 0) {
            List<String> latest = period.detail().latest();
            inspection = new LineEvent.OfUnit(
                    line.name(),
                    LineEvent.Fate.SCRAPPED,
                    period.lastSeq(),
                    period.period(),
                    latest.get(latest.size() - 1));
        }
    }
}
