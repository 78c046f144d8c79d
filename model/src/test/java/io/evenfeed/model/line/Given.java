package io.evenfeed.model.line;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.calendar.Calendars;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings.AtEnd;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.rules.Rule;
import java.time.Duration;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Builds {@code configure} events and orders for a shift. {@link TestLine#ZERO} is 06:00 on a Monday in Berlin. */
final class Given {

    static final long MINUTE = 60_000;
    static final long HOUR = 60 * MINUTE;
    static final long DAY = 24 * HOUR;
    static final String MONDAY = "2026-03-02";
    static final String TUESDAY = "2026-03-03";

    private @Nullable Duration takt;
    private @Nullable Duration minTakt;
    private @Nullable Integer wipLimit;
    private @Nullable AtEnd atEnd;
    private @Nullable Integer frozenUnits;
    private @Nullable ShiftCalendar calendar;
    private @Nullable List<Rule> rules;

    /** On weekdays from 06:00 to 14:00, with half an hour's break at 10:00. That holds 300 units at a takt of 90 s. */
    static Calendars earlyShift() {
        return new Calendars("Europe/Berlin").weekly(Calendars.WEEKDAYS, "early 06:00-14:00 10:00-10:30");
    }

    static Order shiftOrder(String date, String shift, int a, int b) {
        OrderedShift named = new OrderedShift(date, shift, true, null);
        return Order.of(TestLine.NAME, named.periodName(), TestLine.counts(a, b))
                .withShift(named);
    }

    static Order workOrders(String period, Pace pace, GivenWorkOrder... items) {
        return new Order(TestLine.NAME, period, Counts.NONE, null, pace, null).ofWorkOrders(List.of(items));
    }

    static Amendment merge(String period, GivenWorkOrder... items) {
        return Amendment.of(Order.of(TestLine.NAME, period, Counts.NONE).withWorkOrders(List.of(items)));
    }

    static GivenWorkOrder units(String id, String product, int quantity) {
        return GivenWorkOrder.of(id, product, quantity);
    }

    static GivenWorkOrder serials(String id, String product, String... serials) {
        return GivenWorkOrder.of(id, product, List.of(serials));
    }

    Given takt(long seconds) {
        takt = Duration.ofSeconds(seconds);
        return this;
    }

    Given minTakt(long seconds) {
        minTakt = Duration.ofSeconds(seconds);
        return this;
    }

    Given wipLimit(int units) {
        wipLimit = units;
        return this;
    }

    Given frozen(int units) {
        frozenUnits = units;
        return this;
    }

    Given rules(Rule... sequenceRules) {
        rules = List.of(sequenceRules);
        return this;
    }

    Given atEnd(AtEnd choice) {
        atEnd = choice;
        return this;
    }

    Given calendar(Calendars shifts) {
        calendar = shifts.build();
        return this;
    }

    LineEvent.Configure whole() {
        return event(false, null);
    }

    LineEvent.Configure merged() {
        return event(true, null);
    }

    LineEvent.Configure event(boolean merge, @Nullable Long revision) {
        GivenSettings.GivenCalendar given = calendar == null
                ? null
                : new GivenSettings.GivenCalendar(
                        calendar.zone(), calendar.shifts(), calendar.closed(), calendar.extra());
        return new LineEvent.Configure(
                TestLine.NAME,
                new GivenSettings(takt, wipLimit, minTakt, atEnd, null, given, frozenUnits, rules),
                merge,
                revision);
    }
}
