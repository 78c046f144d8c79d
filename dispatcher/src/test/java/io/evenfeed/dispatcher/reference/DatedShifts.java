package io.evenfeed.dispatcher.reference;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A calendar's shifts, written out day by day in the times of the history. */
final class DatedShifts {
    private static final long DAY = 86_400_000;
    private static final int DAYS_IN_A_CENTURY = 36_525;
    private static final LocalDate DAY_ZERO = LocalDate.ofInstant(Json.instant(0), ZoneOffset.UTC);

    record Dated(LocalDate date, String name, long start, long end, List<Pace.Break> breaks) {
        boolean hasWork() {
            return Pace.NONE.withBreaks(breaks).normalized().workingTime(start, end) > 0;
        }
    }

    private final Calendar calendar;
    private final Rules rules;
    private final Map<Long, List<Dated>> byDay = new HashMap<>();

    DatedShifts(Calendar calendar, Rules rules) {
        this.calendar = calendar;
        this.rules = rules;
    }

    /** Letter case does not count in the name. */
    Optional<Dated> find(LocalDate date, String name) {
        return on(dayOf(date)).stream()
                .filter(shift -> shift.name().equalsIgnoreCase(name))
                .findAny();
    }

    /** The shift that this time lies in, or else the next one. */
    @Nullable
    Dated firstEndingAfter(long time) {
        long today = Math.floorDiv(time, DAY);
        long lastDay = requireNonNull(calendar.weekly()).isEmpty() ? lastExtraDay() : DAYS_IN_A_CENTURY;
        for (long day = today - 2; day <= lastDay; day++) {
            for (Dated shift : on(day)) {
                if (shift.end() > time) {
                    return shift;
                }
            }
        }
        return null;
    }

    boolean isInAShift(long time) {
        Dated shift = firstEndingAfter(time);
        return shift != null && shift.start() <= time;
    }

    private long lastExtraDay() {
        return requireNonNull(calendar.extra()).stream()
                .mapToLong(shift -> dayOf(requireNonNull(shift.date())))
                .max()
                .orElse(Long.MIN_VALUE);
    }

    private List<Dated> on(long day) {
        return byDay.computeIfAbsent(
                day,
                absent -> rules.shiftsOn(calendar, DAY_ZERO.plusDays(day)).stream()
                        .map(shift -> dated(shift, DAY_ZERO.plusDays(day)))
                        .filter(Dated::hasWork)
                        .sorted(Comparator.comparingLong(Dated::start))
                        .toList());
    }

    private Dated dated(Calendar.Shift shift, LocalDate date) {
        List<Pace.Break> breaks = rules.breaksOf(shift, date).stream()
                .map(each -> new Pace.Break(time(each.start()), time(each.end())))
                .toList();
        return new Dated(
                date,
                shift.name(),
                time(shift.on(date).start()),
                time(shift.on(date).end()),
                breaks);
    }

    private long time(LocalDateTime shown) {
        return Json.time(rules.whenClocksShow(shown, requireNonNull(calendar.zone())));
    }

    private static long dayOf(LocalDate date) {
        return date.toEpochDay() - DAY_ZERO.toEpochDay();
    }
}
