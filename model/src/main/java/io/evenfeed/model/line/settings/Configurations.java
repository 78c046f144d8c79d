package io.evenfeed.model.line.settings;

import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Revisions;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.state.Configuration;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.RecentUnits;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;

/** Takes {@code configure} events. */
public final class Configurations {

    /** A postponed period that has the line's last unit is looked for among this many queued ones. */
    private static final int QUEUED_PERIODS_SEARCHED = 64;

    private Configurations() {}

    public static Outcome take(LineEvent.Configure event, PendingChanges line) {
        Configuration current = line.configuration();
        Long had = current == null ? null : current.revision();
        String what = "the settings of line " + event.line();
        Revisions.requireNotStale(event.revision(), had, what + " are");
        LineSettings settings = event.settings().appliedTo(event.merge() ? line.settings() : LineSettings.NONE);
        if (!Revisions.amends(event.revision(), had, current != null && settings.equals(current.settings()), what)) {
            return Outcome.DUPLICATE;
        }
        line.setConfiguration(new Configuration(settings, event.revision() != null ? event.revision() : had));
        warnOfDroppedSettings(event, line);
        if (current == null) {
            line.setRecent(recentUnitsSoFar(line));
        }
        if (hasNoWorkingTimeAhead(line)) {
            line.warnSender(new Warning(
                    Warning.Code.NO_WORKING_TIME,
                    null,
                    "the calendar has no working time ahead, so line " + event.line()
                            + " releases nothing; give it a weekly or an extra shift"));
        }
        return current == null ? Outcome.ACCEPTED : Outcome.AMENDED;
    }

    /** Without one of these, units can go at once, at night, unannounced or against a rule. */
    private static void warnOfDroppedSettings(LineEvent.Configure event, PendingChanges line) {
        LineSettings was = line.settingsBefore();
        LineSettings is = line.settings();
        List<String> dropped = new ArrayList<>();
        if (was.takt() != null && is.takt() == null) {
            dropped.add("taktSeconds");
        }
        if (was.wipLimit() != null && is.wipLimit() == null) {
            dropped.add("wipLimit");
        }
        if (was.calendar() != null && is.calendar() == null) {
            dropped.add("calendar");
        }
        if (was.frozenUnits() > 0 && is.frozenUnits() == 0 && event.settings().frozenUnits() == null) {
            dropped.add("frozenUnits");
        }
        if (!was.sequenceRules().isEmpty()
                && is.sequenceRules().isEmpty()
                && event.settings().sequenceRules() == null) {
            dropped.add("sequenceRules");
        }
        if (!dropped.isEmpty()) {
            line.warnSender(
                    new Warning(
                            Warning.Code.SETTING_DROPPED,
                            null,
                            "line " + event.line() + " no longer has its " + String.join(" and ", dropped)
                                    + ", because configure restates the settings whole; to keep what it leaves out, give \"merge\": true or --merge"));
        }
    }

    /** It also asks for a tick at the time at which the answer would change. */
    public static boolean hasNoWorkingTimeAhead(PendingChanges line) {
        ShiftCalendar calendar = line.settings().calendar();
        Instant end = calendar == null ? CalendarTime.NEVER : new CalendarTime(calendar).endOfAllWork();
        if (end.isAfter(line.now())) {
            line.wakeBy(end);
        }
        return !end.isAfter(line.now());
    }

    /** A line without settings keeps no recent units, so they begin with what the period of its last unit knows. */
    private static RecentUnits recentUnitsSoFar(PendingChanges line) {
        return line.periods().nearest(QUEUED_PERIODS_SEARCHED).stream()
                .map(line.periods()::get)
                .filter(period -> period.progress().units() > 0
                        && period.progress().lastSeq() == line.flow().seq())
                .findFirst()
                .map(RecentUnits::knownTo)
                .orElse(RecentUnits.NONE);
    }
}
