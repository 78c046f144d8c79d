package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Rejection.rejectIf;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The reference's settings as they stand, and how it takes {@code configure}. */
final class Configuration {
    Settings settings = Settings.DEFAULTS;
    boolean wasGiven;

    /** Plans that were made to join the units before them may outlast the setting. */
    boolean wasEverContinuous;

    @Nullable
    Integer revision;

    @Nullable
    DatedShifts shifts;

    private final Rules rules;

    Configuration(Rules rules) {
        this.rules = rules;
    }

    String take(Input.Configure event) {
        Integer given = event.revision();
        rejectIf(given != null && revision != null && given < revision, "stale-revision");
        Settings changed = validated(event.settings().laidOver(event.merge() ? settings : Settings.DEFAULTS));
        boolean higherRevision = given != null && !given.equals(revision);
        if (wasGiven && changed.equals(settings) && !higherRevision) {
            return "duplicate";
        }
        rejectIf(given != null && !higherRevision, "conflicting-revision");
        String outcome = wasGiven ? "amended" : "accepted";
        if (!Objects.equals(changed.calendar(), settings.calendar())) {
            shifts = changed.calendar() == null ? null : new DatedShifts(changed.calendar(), rules);
        }
        settings = changed;
        revision = higherRevision ? given : revision;
        wasGiven = true;
        wasEverContinuous |= Objects.equals(changed.continuous(), true);
        return outcome;
    }

    boolean atEndIs(String choice) {
        return choice.equals(settings.atEnd());
    }

    boolean hasNoWorkingTimeAhead(long now) {
        return new WorkingTime(shifts, Pace.NONE).next(now) == WorkingTime.NEVER;
    }

    private static Settings validated(Settings settings) {
        Calendar calendar = settings.calendar();
        rejectIf(calendar != null && calendar.zone() == null, "missing-field");
        rejectIf(
                settings.takt() != null
                        && settings.minTakt() != null
                        && settings.takt().isBelow(settings.minTakt()),
                "invalid-pace");
        rejectIf(calendar != null && !calendar.isValid(), "invalid-calendar");
        return settings;
    }
}
