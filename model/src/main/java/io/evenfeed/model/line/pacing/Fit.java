package io.evenfeed.model.line.pacing;

import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.time.Instant;
import java.util.Objects;
import java.util.Optional;

/** Warns, on a line with settings, of a period that has more units left than go before its end. */
public final class Fit {

    private Fit() {}

    /** For the sender of the order: at the takt that the order or the line has, even if the period will be faster. */
    public static Optional<Warning> asOrdered(Period period, PendingChanges line) {
        return timetable(period, line)
                .flatMap(timetable -> warning(
                        timetable,
                        Objects.requireNonNullElse(
                                PeriodSettings.of(period, line).fixedTakt(), timetable.fastestTakt()),
                        line));
    }

    /** For the monitor: only if units will really be left. */
    public static Optional<Warning> asExpected(Period period, PendingChanges line) {
        return timetable(period, line).flatMap(timetable -> warning(timetable, timetable.fastestTakt(), line));
    }

    private static Optional<Timetable> timetable(Period period, PendingChanges line) {
        Instant end = period.order().end();
        return line.isConfigured() && end != null && end.isAfter(line.now()) && period.unitsLeft() > 0
                ? Optional.ofNullable(Timetable.of(PeriodSettings.of(period, line)))
                : Optional.empty();
    }

    private static Optional<Warning> warning(Timetable timetable, Fraction takt, PendingChanges line) {
        Period period = timetable.period();
        int over = unitsOver(timetable, takt, line);
        if (over == 0) {
            return Optional.empty();
        }
        String message = "period " + period.name() + " does not fit its working time by " + units(over)
                + " at a takt of " + seconds(takt) + " s; ";
        int left = unitsOver(timetable, timetable.fastestTakt(), line);
        if (left < over) {
            message += left == 0
                    ? "it runs faster than that, and so ends in time"
                    : "it runs faster, which leaves " + units(left) + ", and ";
        }
        if (left > 0) {
            message += switch (line.settings().atEnd()) {
                case FINISH -> "what is left goes on after its end";
                case CARRY -> "what is left is carried into the next period";
                case CLOSE -> "what is left is dropped at its end";
            };
        }
        return Optional.of(new Warning(Warning.Code.DOES_NOT_FIT, period.name(), message));
    }

    /** A unit fits if it is due before the end. */
    private static int unitsOver(Timetable timetable, Fraction takt, PendingChanges line) {
        Period period = timetable.period();
        Instant next = timetable.nextRelease(line.flow(), line.now());
        long millis = timetable
                .workingTime()
                .between(next, Objects.requireNonNull(period.order().end()))
                .toMillis();
        BigDecimal fitting = new BigDecimal(takt.denominator().multiply(BigInteger.valueOf(Math.max(0, millis))))
                .divide(new BigDecimal(takt.numerator()), 0, RoundingMode.CEILING);
        return BigDecimal.valueOf(period.unitsLeft())
                .subtract(fitting)
                .max(BigDecimal.ZERO)
                .intValue();
    }

    private static String units(int count) {
        return count + (count == 1 ? " unit" : " units");
    }

    private static String seconds(Fraction millis) {
        return millis.times(Fraction.of(1, 1000)).rounded(3).toPlainString();
    }
}
