package io.evenfeed.model.line.settings;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.calendar.DatedShift;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.line.state.Period;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Looks an order's {@code date} and {@code shift} up in its line's calendar. */
public final class ShiftTimes {

    private ShiftTimes() {}

    /** The name of a period. One that is named after its shift has the calendar's spelling of the shift. */
    public static String periodName(String given, @Nullable OrderedShift shift, LineSettings settings) {
        if (shift == null || !shift.namesPeriod()) {
            return given;
        }
        if (settings.calendar() == null) {
            throw new Refusal(
                    "missing-field",
                    "period is missing from the message; date and shift name a period only on a line with a calendar");
        }
        return Objects.requireNonNullElse(find(shift, settings.calendar()), shift)
                .periodName();
    }

    /**
     * The order with its shift's times, or without a shift where that does not count. A known period keeps the times of a
     * shift that the calendar no longer has.
     */
    public static Order lookUp(Order order, @Nullable Period known, LineSettings settings) {
        OrderedShift shift = order.shift();
        ShiftCalendar calendar = settings.calendar();
        if (shift == null) {
            return order;
        }
        if (order.pace().start() != null || order.pace().end() != null) {
            return order.withShift(null);
        }
        OrderedShift found = calendar == null ? null : find(shift, calendar);
        OrderedShift had = known == null ? null : known.order().shift();
        if (found == null
                && had != null
                && had.date().equals(shift.date())
                && had.name().equalsIgnoreCase(shift.name())) {
            found = had;
        }
        if (found == null && calendar != null) {
            throw unknown(shift, order.line(), calendar);
        }
        return order.withShift(found);
    }

    /**
     * The period with the times that the calendar now has for its shift. It is the same object if they are unchanged, or
     * if it has no units left.
     */
    public static Period refreshed(Period period, LineSettings settings) {
        OrderedShift shift = period.order().shift();
        OrderedShift found = shift == null || settings.calendar() == null ? null : find(shift, settings.calendar());
        if (found == null || found.equals(shift) || period.left().total() == 0) {
            return period;
        }
        Period moved = period.with(period.order().withShift(found));
        // An amendment may have given it a start or an end of its own, which the other one must not pass.
        return moved.start().isBefore(Objects.requireNonNull(moved.order().end())) ? moved : period;
    }

    /** An exact match wins over one that differs in letter case or spelling. */
    private static @Nullable OrderedShift find(OrderedShift shift, ShiftCalendar calendar) {
        String wanted = Spelling.canonical(shift.name());
        DatedShift found = null;
        for (DatedShift dated : calendar.shiftsOn(dateOf(shift))) {
            if (dated.name().equals(shift.name())
                    || (found == null && Spelling.canonical(dated.name()).equalsIgnoreCase(wanted))) {
                found = dated;
            }
        }
        return found == null ? null : new OrderedShift(shift.date(), found.name(), false, found.whole());
    }

    private static LocalDate dateOf(OrderedShift shift) {
        try {
            return LocalDate.parse(shift.date());
        } catch (DateTimeException e) {
            throw new Refusal(
                    "invalid-time",
                    "date is " + shift.date() + "; write the day on which the shift starts, such as 2026-03-02");
        }
    }

    private static Refusal unknown(OrderedShift shift, String line, ShiftCalendar calendar) {
        LocalDate date = dateOf(shift);
        List<String> names =
                calendar.shiftsOn(date).stream().map(DatedShift::name).toList();
        String has = names.isEmpty() ? "no shift" : "only " + String.join(", ", names);
        return new Refusal(
                "unknown-shift",
                "shift is " + shift.name() + ", but line " + line + " has " + has + " on " + date
                        + (calendar.closed().contains(date) ? ", which is closed" : "")
                        + "; add an extra shift to its calendar, or give start and end");
    }
}
