package io.evenfeed.dispatcher.reference;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Makes the {@code configure} events of one history. Each history prefers one choice of {@code atEnd}. */
final class SettingsGenerator {
    private static final List<String> AT_END = List.of("carry", "carry", "carry", "close", "finish");
    private static final List<Integer> TAKT_MICROS =
            List.of(333_500, 700_000, 1_000_000, 2_000_000, 2_500_000, 12_000_000);
    private static final List<Integer> MIN_TAKT_MICROS = List.of(400, 33_333, 250_000, 250_000, 333_500, 1_000_000);

    final CalendarGenerator calendars;
    final boolean hasCalendars;
    private final Dice dice;
    private final boolean mayBeContinuous;
    private final String usualAtEnd;
    private Settings lastWhole = Settings.EMPTY;

    SettingsGenerator(Dice dice, boolean mayBeContinuous, boolean mayHaveCalendars) {
        this.dice = dice;
        this.mayBeContinuous = mayBeContinuous && dice.oneIn(4);
        calendars = new CalendarGenerator(dice);
        hasCalendars = mayHaveCalendars && !dice.oneIn(3);
        usualAtEnd = dice.pick(AT_END);
    }

    Input.Configure first(long now) {
        lastWhole = new Settings(
                dice.oneIn(2) ? takt(TAKT_MICROS) : null,
                dice.oneIn(3) ? takt(MIN_TAKT_MICROS) : null,
                dice.oneIn(5) ? dice.between(1, 8) : null,
                dice.oneIn(8) ? null : usualAtEnd,
                mayBeContinuous ? dice.oneIn(2) : null,
                hasCalendars && !dice.oneIn(10) ? calendars.whole(now) : null);
        return new Input.Configure(lastWhole, dice.oneIn(10), revision());
    }

    Input.Configure next(long now) {
        return switch (dice.between(0, 9)) {
            case 0, 1 -> first(now);
            case 2 -> new Input.Configure(dice.oneIn(4) ? Settings.EMPTY : lastWhole, false, revision());
            case 3 -> new Input.Configure(change(now).laidOver(lastWhole), false, revision());
            default -> new Input.Configure(change(now), true, revision());
        };
    }

    private Settings change(long now) {
        return switch (dice.between(0, hasCalendars ? 9 : 4)) {
            case 0 -> new Settings(takt(TAKT_MICROS), null, null, null, null, null);
            case 1 -> new Settings(null, takt(MIN_TAKT_MICROS), null, null, null, null);
            case 2 -> new Settings(null, null, dice.between(0, 8), null, null, null);
            case 3 -> new Settings(null, null, null, dice.pick(AT_END), null, null);
            case 4 -> new Settings(null, null, null, usualAtEnd, mayBeContinuous && dice.oneIn(2), null);
            default -> Settings.EMPTY.withCalendar(calendars.part(now));
        };
    }

    private Ratio takt(List<Integer> micros) {
        return new Ratio(dice.pick(micros), 1000);
    }

    private @Nullable Integer revision() {
        return dice.oneIn(5) ? dice.between(0, 4) : null;
    }
}
