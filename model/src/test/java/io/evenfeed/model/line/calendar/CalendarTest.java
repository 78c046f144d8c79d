package io.evenfeed.model.line.calendar;

import static io.evenfeed.model.line.calendar.Calendars.WEEKDAYS;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.cycle.Refusal;
import java.time.DayOfWeek;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CalendarTest {

    private static final String BERLIN = "Europe/Berlin";
    private static final long STEP_MILLIS = Duration.ofMinutes(15).toMillis();

    @ParameterizedTest
    @CsvSource({
        "night 22:00-06:00, 2026-03-21, 2026-03-21T21:00:00Z, 480",
        "night 22:00-06:00, 2026-03-28, 2026-03-28T21:00:00Z, 420",
        "night 22:00-06:00, 2026-10-24, 2026-10-24T20:00:00Z, 540",
        "day 00:00-00:00,   2026-03-29, 2026-03-28T23:00:00Z, 1380",
        "day 00:00-00:00,   2026-10-25, 2026-10-24T22:00:00Z, 1500",
        "bake 02:30-06:00,  2026-03-29, 2026-03-29T01:00:00Z, 180",
        "bake 02:30-06:00,  2026-10-25, 2026-10-25T00:30:00Z, 270",
        "night 22:00-06:00 02:00-02:30, 2026-03-28, 2026-03-28T21:00:00Z, 420",
        "night 22:00-06:00 02:00-02:30, 2026-10-24, 2026-10-24T20:00:00Z, 510",
    })
    void aShiftIsAsLongAsItReallyIsWhenTheClocksChange(String text, LocalDate date, Instant start, long minutes) {
        ShiftCalendar calendar = new Calendars(BERLIN).daily(text).build();

        Span shift = calendar.shiftsOn(date).get(0).whole();
        assertThat(shift.start()).isEqualTo(start);
        assertThat(new CalendarTime(calendar).between(shift.start(), shift.end()))
                .isEqualTo(minutes * 60_000);
    }

    @Test
    void aShiftInTheSkippedHourIsLeftOut() {
        ShiftCalendar calendar =
                new Calendars(BERLIN).daily("short 02:10-02:50").build();

        assertThat(calendar.shiftsOn(LocalDate.parse("2026-03-29"))).isEmpty();
        assertThat(calendar.shiftsOn(LocalDate.parse("2026-03-30"))).hasSize(1);
    }

    @Test
    void shiftsThatOverlapAreRefusedWithBothNamed() {
        assertRefused(
                new Calendars(BERLIN)
                        .weekly(WEEKDAYS, "early 06:00-14:00")
                        .weekly(Set.of(DayOfWeek.FRIDAY), "late 13:59-22:00"),
                "shift early (06:00 to 14:00) on FRI overlaps shift late (13:59 to 22:00) on FRI");
        assertRefused(
                new Calendars(BERLIN)
                        .weekly(WEEKDAYS, "early 06:00-14:00")
                        .weekly(Set.of(DayOfWeek.SUNDAY), "night 22:00-06:30"),
                "shift night (22:00 to 06:30) on SUN overlaps shift early (06:00 to 14:00) on MON");
        assertRefused(
                new Calendars(BERLIN).weekly(WEEKDAYS, "night 22:00-06:00").extra("2026-03-07", "more 05:00-10:00"),
                "shift night (22:00 to 06:00) on 2026-03-06 overlaps shift more (05:00 to 10:00) on 2026-03-07");
        assertRefused(
                new Calendars(BERLIN).weekly(WEEKDAYS, "early 06:00-14:00").extra("2026-03-01", "more 20:00-07:00"),
                "shift more (20:00 to 07:00) on 2026-03-01 overlaps shift early (06:00 to 14:00) on 2026-03-02");
    }

    @Test
    void otherContradictionsAreRefusedWithTheirCause() {
        assertRefused(
                new Calendars(BERLIN).daily("early 06:00-14:00 13:30-14:30"),
                "the break from 13:30 to 14:30 does not lie within shift early");
        assertRefused(
                new Calendars(BERLIN).daily("early 06:00-14:00 05:00-06:30"),
                "the break from 05:00 to 06:30 does not lie within shift early");
        assertRefused(new Calendars(BERLIN).daily("early 06:00-14:00 06:00-14:00"), "leave it no working time");
        assertRefused(
                new Calendars(BERLIN).daily("a 06:00-07:00").daily("a 08:00-09:00"), "two shifts on MON are called a");
    }

    @Test
    void aSearchForWorkingTimeThatNeverComesEnds() {
        Instant now = Instant.parse("2026-03-02T05:00:00Z");
        CalendarTime past = new CalendarTime(
                new Calendars(BERLIN).extra("2026-03-01", "once 06:00-07:00").build());
        CalendarTime sparse = new CalendarTime(new Calendars(BERLIN)
                .weekly(Set.of(DayOfWeek.MONDAY), "s 06:00-06:00:01")
                .build());

        assertThat(past.after(now, 0)).isEqualTo(CalendarTime.NEVER);
        assertThat(past.endOfAllWork()).isEqualTo("2026-03-01T06:00:00Z");
        assertThat(new CalendarTime(new Calendars(BERLIN).build()).after(now, 0))
                .isEqualTo(CalendarTime.NEVER);
        assertThat(sparse.after(now, 52 * 1000)).isEqualTo("2027-03-01T05:00:00Z");
        assertThat(sparse.after(now, Long.MAX_VALUE / 2)).isEqualTo(CalendarTime.NEVER);
    }

    /** Lord Howe moves its clocks by half an hour, and Santiago at midnight. Apia skipped 30 December 2011. */
    @ParameterizedTest
    @ValueSource(strings = {BERLIN, "Australia/Lord_Howe", "America/Santiago", "Pacific/Apia", "UTC"})
    void workingTimeIsThatOfAClockReadEveryQuarterOfAnHour(String zone) {
        Random random = new Random(zone.hashCode());
        Instant first = Instant.parse("2011-02-01T00:00:00Z");
        int steps = 420 * 96;
        for (int round = 0; round < 6; round++) {
            ShiftCalendar calendar = randomCalendar(zone, random);
            long[] worked = readTheClock(calendar, first, steps);
            CalendarTime time = new CalendarTime(calendar);
            for (int i = 0; i < 150; i++) {
                int from = 200 + random.nextInt(steps - 4000);
                int to = Math.min(steps - 2000, from + random.nextInt(random.nextBoolean() ? 300 : steps));
                int next = to;
                while (worked[next + 1] == worked[to]) {
                    next++;
                }
                Instant start = first.plusMillis(from * STEP_MILLIS);
                assertThat(time.between(start, first.plusMillis(to * STEP_MILLIS)))
                        .as("%s", calendar)
                        .isEqualTo(worked[to] - worked[from]);
                assertThat(time.after(start, worked[to] - worked[from]))
                        .as("%s", calendar)
                        .isEqualTo(first.plusMillis(next * STEP_MILLIS));
            }
        }
    }

    private static ShiftCalendar randomCalendar(String zone, Random random) {
        Calendars calendar = new Calendars(zone);
        LocalTime time = LocalTime.MIDNIGHT.plusMinutes(15L * random.nextInt(96));
        for (int shift = 0; shift < 3; shift++, time = time.plusHours(8)) {
            Set<DayOfWeek> days = EnumSet.of(DayOfWeek.SATURDAY, DayOfWeek.SUNDAY, DayOfWeek.of(1 + random.nextInt(5)));
            LocalTime pause = time.plusMinutes(15L * random.nextInt(12));
            calendar.weekly(
                    days,
                    "s" + shift + " " + time + "-" + time.plusHours(5 + random.nextInt(4)) + " " + pause + "-"
                            + pause.plusMinutes(45));
        }
        for (int i = random.nextInt(5); i > 0; i--) {
            LocalDate date = LocalDate.of(2011, 2, 1).plusDays(80L * i + random.nextInt(70));
            calendar.closed(date.minusDays(1).toString())
                    .closed(date.toString())
                    .extra(date.toString(), "extra 01:00-04:00");
        }
        return calendar.build();
    }

    /** The working time before each step. A clock that is put back counts as standing still until it has caught up. */
    private static long[] readTheClock(ShiftCalendar calendar, Instant first, int steps) {
        long[] worked = new long[steps + 1];
        LocalDateTime latest = LocalDateTime.MIN;
        for (int step = 0; step < steps; step++) {
            LocalDateTime shown = LocalDateTime.ofInstant(first.plusMillis(step * STEP_MILLIS), calendar.zone());
            latest = shown.isAfter(latest) ? shown : latest;
            worked[step + 1] = worked[step] + (works(calendar, latest) ? STEP_MILLIS : 0);
        }
        return worked;
    }

    private static boolean works(ShiftCalendar calendar, LocalDateTime time) {
        for (LocalDate date : List.of(time.toLocalDate().minusDays(1), time.toLocalDate())) {
            List<Shift> shifts = new ArrayList<>(calendar.extra().getOrDefault(date, List.of()));
            for (ShiftCalendar.Weekly weekly : calendar.shifts()) {
                if (weekly.days().contains(date.getDayOfWeek())
                        && !calendar.closed().contains(date)) {
                    shifts.add(weekly.shift());
                }
            }
            for (Shift shift : shifts) {
                LocalDateTime start = date.atTime(shift.start());
                if (!time.isBefore(start)
                        && time.isBefore(next(start, shift.end()))
                        && shift.breaks().stream()
                                .noneMatch(pause -> !time.isBefore(next(start, pause.start()))
                                        && time.isBefore(next(start, pause.end())))) {
                    return true;
                }
            }
        }
        return false;
    }

    private static LocalDateTime next(LocalDateTime from, LocalTime time) {
        return from.with(time).plusDays(time.isBefore(from.toLocalTime()) ? 1 : 0);
    }

    private static void assertRefused(Calendars calendar, String message) {
        assertThatThrownBy(calendar::build).isInstanceOf(Refusal.class).hasMessageContaining(message);
    }
}
