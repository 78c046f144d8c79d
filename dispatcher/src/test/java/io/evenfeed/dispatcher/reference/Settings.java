package io.evenfeed.dispatcher.reference;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A line's settings as an event gives them. What it leaves out is null. Takts are in milliseconds. */
record Settings(
        @Nullable Ratio takt,
        @Nullable Ratio minTakt,
        @Nullable Integer limit,
        @Nullable String atEnd,
        @Nullable Boolean continuous,
        @Nullable Calendar calendar,
        @Nullable Integer frozenUnits) {
    static final Settings EMPTY = new Settings(null, null, null, null, null, null);
    static final Settings DEFAULTS = new Settings(null, null, null, "finish", false, null);

    Settings(
            @Nullable Ratio takt,
            @Nullable Ratio minTakt,
            @Nullable Integer limit,
            @Nullable String atEnd,
            @Nullable Boolean continuous,
            @Nullable Calendar calendar) {
        this(takt, minTakt, limit, atEnd, continuous, calendar, null);
    }

    Settings laidOver(Settings old) {
        return new Settings(
                takt == null ? old.takt : takt,
                minTakt == null ? old.minTakt : minTakt,
                limit == null ? old.limit : limit,
                atEnd == null ? old.atEnd : atEnd,
                continuous == null ? old.continuous : continuous,
                calendar == null
                        ? old.calendar
                        : calendar.laidOver(Objects.requireNonNullElse(old.calendar, Calendar.DEFAULTS)),
                frozenUnits == null ? old.frozenUnits : frozenUnits);
    }

    Settings withCalendar(@Nullable Calendar other) {
        return new Settings(takt, minTakt, limit, atEnd, continuous, other, frozenUnits);
    }

    Settings withFrozenUnits(@Nullable Integer other) {
        return new Settings(takt, minTakt, limit, atEnd, continuous, calendar, other);
    }
}
