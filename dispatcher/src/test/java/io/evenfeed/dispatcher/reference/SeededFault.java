package io.evenfeed.dispatcher.reference;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Faults that the simulation has to catch. A wrong rule is put into the reference, because the comparison fails
 * whichever side has it. The first seven are faults that the first release had.
 */
enum SeededFault {
    REPLANNING_SLOWS_THE_PRODUCTS_THAT_ARE_NOT_HELD,
    TIME_ON_HOLD_COUNTS_AS_STALLED,
    A_LATER_END_STRETCHES_THE_TAKT,
    A_HELD_REPLACEMENT_BLOCKS_LATER_PERIODS,
    A_POSTPONED_PERIOD_BLOCKS_A_RUSH_ORDER,
    CLEARED_UNITS_ARE_NOT_CONFIRMED,
    A_LATE_AMENDMENT_SKIPS_THE_SEARCH,
    A_STALL_ENDS_IN_A_BURST,
    THE_LONGER_TAKT_PASSES_BETWEEN_PERIODS,
    A_REPEAT_BUILDS_CARRIED_UNITS_TWICE,
    AN_AMENDMENT_LOSES_CARRIED_UNITS,
    A_CUT_LEAVES_ITS_CARRIED_UNITS,
    A_PERIOD_ENDS_WHILE_THE_LINE_CATCHES_UP,
    A_TAKT_FALLS_BELOW_THE_MINIMUM,
    A_UNIT_GOES_IN_A_BREAK,
    A_CLOSED_DAY_TAKES_THE_NIGHT_SHIFT_BEFORE_IT,
    A_SKIPPED_TIME_IS_AN_HOUR_LATER,
    A_REPEATED_TIME_IS_ITS_SECOND_PASS,
    A_PERIOD_STAYS_WHEN_ITS_SHIFT_MOVES,
    A_SEQ_ALONE_COUNTS_FOR_THE_LAST_PERIOD,
    A_WAKE_UP_IS_A_MILLISECOND_LATE,
    A_RESTART_LOSES_THE_WAKE_UP;

    Comparison comparison() {
        return Comparison.withReferenceLine(rules(), this::product);
    }

    private Rules rules() {
        return switch (this) {
            case REPLANNING_SLOWS_THE_PRODUCTS_THAT_ARE_NOT_HELD ->
                new Rules() {
                    @Override
                    Ratio spacing(Period period, Ratio takt) {
                        Map<String, Integer> left = period.replanning.left();
                        int free = Tally.total(Tally.without(left, period.replanning.held()));
                        return free == 0 ? takt : takt.times(new Ratio(Tally.total(left), free));
                    }
                };
            case TIME_ON_HOLD_COUNTS_AS_STALLED ->
                new Rules() {
                    @Override
                    boolean countsAsStalled(boolean held) {
                        return true;
                    }
                };
            case A_LATER_END_STRETCHES_THE_TAKT ->
                new Rules() {
                    @Override
                    @Nullable
                    Ratio fittedTakt(Period period, long now) {
                        return null;
                    }
                };
            case A_HELD_REPLACEMENT_BLOCKS_LATER_PERIODS ->
                new Rules() {
                    @Override
                    @Nullable
                    Period current(@Nullable Period releasing, List<Period> queued, Set<String> heldBranches) {
                        return super.current(releasing, queued, Set.of());
                    }
                };
            case A_POSTPONED_PERIOD_BLOCKS_A_RUSH_ORDER ->
                new Rules() {
                    @Override
                    boolean isPostponed(Period period, Unit lastOfLine, long now) {
                        return false;
                    }
                };
            case CLEARED_UNITS_ARE_NOT_CONFIRMED ->
                new Rules() {
                    @Override
                    boolean confirmsCleared(Period period, int oldestInFlight) {
                        return false;
                    }
                };
            case A_LATE_AMENDMENT_SKIPS_THE_SEARCH ->
                new Rules() {
                    @Override
                    boolean getsSearch(Period period, long waitedForSearch, long now) {
                        return super.getsSearch(period, period.searchAt == null ? 0 : now - period.start(), now);
                    }
                };
            case A_STALL_ENDS_IN_A_BURST ->
                new Rules() {
                    @Override
                    boolean makesUp(long delay, Ratio spacing) {
                        return true;
                    }
                };
            case THE_LONGER_TAKT_PASSES_BETWEEN_PERIODS ->
                new Rules() {
                    @Override
                    long gapBetweenPeriods(Ratio earlierTakt, Ratio laterTakt) {
                        return earlierTakt.max(laterTakt).timesRoundedUp(1);
                    }
                };
            case A_SEQ_ALONE_COUNTS_FOR_THE_LAST_PERIOD ->
                new Rules() {
                    @Override
                    Unit unitWithSeq(List<Unit> units, int seq) {
                        Unit last = units.get(units.size() - 1);
                        return units.get(seq - 1).period().equals(last.period()) ? units.get(seq - 1) : last;
                    }
                };
            default -> rulesOfSettings();
        };
    }

    private Rules rulesOfSettings() {
        return switch (this) {
            case A_REPEAT_BUILDS_CARRIED_UNITS_TWICE ->
                new Rules() {
                    @Override
                    boolean repeatLeavesUnitsGivenUp() {
                        return false;
                    }
                };
            case AN_AMENDMENT_LOSES_CARRIED_UNITS ->
                new Rules() {
                    @Override
                    boolean carriedUnitsSurviveAnAmendment() {
                        return false;
                    }
                };
            case A_CUT_LEAVES_ITS_CARRIED_UNITS ->
                new Rules() {
                    @Override
                    boolean cancelsIn(Period holder, Books.Leftover unit) {
                        return false;
                    }
                };
            case A_PERIOD_ENDS_WHILE_THE_LINE_CATCHES_UP ->
                new Rules() {
                    @Override
                    boolean endsPeriods(boolean catchingUp) {
                        return true;
                    }
                };
            case A_TAKT_FALLS_BELOW_THE_MINIMUM ->
                new Rules() {
                    @Override
                    Ratio fasterTakt(Ratio usual, Ratio reachingTheEnd, Ratio least) {
                        return super.fasterTakt(usual, reachingTheEnd, least.times(new Ratio(1, 2)));
                    }
                };
            case A_UNIT_GOES_IN_A_BREAK ->
                new Rules() {
                    @Override
                    List<Calendar.WallSpan> breaksOf(Calendar.Shift shift, LocalDate date) {
                        return List.of();
                    }
                };
            case A_CLOSED_DAY_TAKES_THE_NIGHT_SHIFT_BEFORE_IT ->
                new Rules() {
                    @Override
                    List<Calendar.Shift> shiftsOn(Calendar calendar, LocalDate date) {
                        return super.shiftsOn(calendar, date).stream()
                                .filter(shift -> super.shiftsOn(
                                                        calendar,
                                                        shift.on(date).end().toLocalDate())
                                                .contains(shift)
                                        || shift.days().size() < 7)
                                .toList();
                    }
                };
            case A_SKIPPED_TIME_IS_AN_HOUR_LATER ->
                new Rules() {
                    @Override
                    Instant whenClocksShow(LocalDateTime time, ZoneId zone) {
                        return time.atZone(zone).toInstant();
                    }
                };
            case A_REPEATED_TIME_IS_ITS_SECOND_PASS ->
                new Rules() {
                    @Override
                    Instant whenClocksShow(LocalDateTime time, ZoneId zone) {
                        return super.whenClocksShow(time, zone)
                                .atZone(zone)
                                .withLaterOffsetAtOverlap()
                                .toInstant();
                    }
                };
            case A_PERIOD_STAYS_WHEN_ITS_SHIFT_MOVES ->
                new Rules() {
                    @Override
                    boolean movesWithItsShift(Period period) {
                        return false;
                    }
                };
            default -> new Rules();
        };
    }

    private ProductLine product() {
        return switch (this) {
            case A_WAKE_UP_IS_A_MILLISECOND_LATE ->
                new ProductLine() {
                    @Override
                    OptionalLong wakeAt() {
                        return super.wakeAt().stream().map(time -> time + 1).findAny();
                    }
                };
            case A_RESTART_LOSES_THE_WAKE_UP ->
                new ProductLine() {
                    private OptionalLong lost = OptionalLong.empty();

                    @Override
                    void restart() {
                        super.restart();
                        lost = super.wakeAt();
                    }

                    @Override
                    OptionalLong wakeAt() {
                        return super.wakeAt().equals(lost) ? OptionalLong.empty() : super.wakeAt();
                    }
                };
            default -> new ProductLine();
        };
    }
}
