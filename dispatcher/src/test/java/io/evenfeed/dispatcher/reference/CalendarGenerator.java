package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Calendar.Hours;
import io.evenfeed.dispatcher.reference.Calendar.Shift;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/**
 * Makes the calendars of one history. Their shifts are seconds long and lie around the present. The history begins just
 * before a midnight or a change of the clocks, or at an ordinary time.
 */
final class CalendarGenerator {
    private static final List<String> NAMES = List.of("early", "late", "night");
    private static final List<ZonedDateTime> BEGINNINGS = Stream.of(
                    "2026-03-02T12:00:00Z[UTC]",
                    "2026-03-04T06:00:00+05:45[Asia/Kathmandu]",
                    "2026-03-08T23:59:40+01:00[Europe/Berlin]",
                    "2026-03-06T23:59:50-08:00[America/Los_Angeles]",
                    "2026-03-29T01:59:45+01:00[Europe/Berlin]",
                    "2026-10-25T02:59:40+02:00[Europe/Berlin]",
                    "2026-03-07T23:59:45-05:00[America/Havana]")
            .map(ZonedDateTime::parse)
            .toList();

    private final Dice dice;
    private final ZonedDateTime beginning;

    /** The shifts of the last calendar, each with the date on which it was meant to run. */
    private List<Input.ShiftName> meant = List.of();

    CalendarGenerator(Dice dice) {
        this.dice = dice;
        beginning = dice.pick(BEGINNINGS);
    }

    long beginning() {
        return Json.time(beginning.toInstant());
    }

    /** Most of the time, a shift that the last calendar has. */
    Input.ShiftName shiftToOrder(boolean namesPeriod) {
        Input.ShiftName shift = meant.isEmpty() || dice.oneIn(15)
                ? new Input.ShiftName(beginning.toLocalDate(), dice.pick(NAMES), false)
                : dice.pick(meant);
        return new Input.ShiftName(
                shift.date().plusDays(dice.oneIn(12) ? 1 : 0),
                dice.oneIn(10) ? shift.name().toUpperCase(Locale.ROOT) : shift.name(),
                namesPeriod);
    }

    Calendar whole(long now) {
        List<Shift> weekly = new ArrayList<>();
        List<Shift> extra = new ArrayList<>();
        List<Input.ShiftName> names = new ArrayList<>();
        int extraOneIn = dice.pick(List.of(1, 4, 20, 20));
        // A planner who forgets that the clocks go forward writes times that they skip.
        long forgetsFor = dice.pick(List.of(0L, 0L, 10_000L, 60_000L));
        long start = Math.floorDiv(now, 1000) * 1000 + seconds(-10, 5);
        for (String name : NAMES.subList(0, dice.oneIn(20) ? 0 : dice.between(1, 3))) {
            long end = start + seconds(3, dice.pick(List.of(8, 25)));
            LocalDate date = shown(start, forgetsFor).toLocalDate();
            List<Hours> breaks = breaks(start, end, forgetsFor);
            if (dice.oneIn(extraOneIn)) {
                extra.add(new Shift(name, List.of(), date, hours(start, end, forgetsFor), breaks));
            } else {
                weekly.add(new Shift(name, days(date), null, hours(start, end, forgetsFor), breaks));
            }
            names.add(new Input.ShiftName(date, name, false));
            start = end + (dice.oneIn(2) ? 0 : seconds(dice.oneIn(8) ? -2 : 1, 8));
        }
        meant = names;
        return new Calendar(
                beginning.getZone(),
                weekly,
                dice.oneIn(6) ? closed(now) : null,
                extra.isEmpty() && dice.oneIn(2) ? null : extra);
    }

    /** What a merged event changes. */
    Calendar part(long now) {
        return switch (dice.between(0, 6)) {
            case 0, 1 -> new Calendar(null, null, closed(now), null);
            case 2 -> new Calendar(null, null, List.of(), null);
            case 3 -> new Calendar(null, whole(now).weekly(), null, null);
            case 4 -> new Calendar(null, null, closed(now), whole(now).extra());
            case 5 -> new Calendar(dice.pick(BEGINNINGS).getZone(), null, null, null);
            default -> whole(now);
        };
    }

    private List<LocalDate> closed(long now) {
        LocalDate first = shown(now, 0).toLocalDate().plusDays(dice.between(-1, 1));
        return first.datesUntil(first.plusDays(dice.between(1, 2))).toList();
    }

    private List<DayOfWeek> days(LocalDate date) {
        boolean daily = !dice.oneIn(4);
        return Stream.of(DayOfWeek.values())
                .filter(day -> daily || day == date.getDayOfWeek() || dice.oneIn(2))
                .toList();
    }

    /** They may overlap, and touch the shift's start or end. A few reach beyond it. */
    private List<Hours> breaks(long start, long end, long forgetsFor) {
        List<Hours> breaks = new ArrayList<>();
        for (int left = dice.between(-1, 2); left > 0; left--) {
            long from = start + seconds(0, (int) (end - start) / 1000 - 1);
            long to = from + seconds(1, 4);
            breaks.add(hours(from, dice.oneIn(10) ? to : Math.min(to, end), forgetsFor));
        }
        return breaks;
    }

    private Hours hours(long start, long end, long forgetsFor) {
        return new Hours(
                shown(start, forgetsFor).toLocalTime(), shown(end, forgetsFor).toLocalTime());
    }

    /** The time on a clock that is put forward late and is never put back, so that later times stay later. */
    private LocalDateTime shown(long time, long forgetsFor) {
        ZoneOffset offset = beginning.getZone().getRules().getOffset(Json.instant(time - forgetsFor));
        int seconds = Math.max(offset.getTotalSeconds(), beginning.getOffset().getTotalSeconds());
        return LocalDateTime.ofInstant(Json.instant(time), ZoneOffset.ofTotalSeconds(seconds));
    }

    private long seconds(int least, int most) {
        return 1000L * dice.between(least, most);
    }
}
