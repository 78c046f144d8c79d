package io.evenfeed.model.line.report;

import io.evenfeed.model.line.pacing.Timetable;
import io.evenfeed.model.line.pacing.WaitingTime;
import io.evenfeed.model.line.settings.Configurations;
import io.evenfeed.model.line.settings.PeriodSettings;
import io.evenfeed.model.line.state.Holds;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Ruling;
import java.time.Instant;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** What operations should look at, and when each alert holds. One is cleared as soon as its rule is no longer met. */
public enum Alert {
    LATE(4),
    HELD(3),
    STALLED(2),
    EXCESS(5),
    UNEVEN(7),
    NO_WORKING_TIME(1),
    /** A fault in Evenfeed has stopped the line. No step that succeeds raises it. */
    FAULT(0),
    /** The period's plan breaks a sequence rule. */
    RULES(6);

    private final int rank;
    private final String code = name().toLowerCase(Locale.ROOT).replace('_', '-');

    Alert(int rank) {
        this.rank = rank;
    }

    public static List<Alert> gravestFirst() {
        return Arrays.stream(values())
                .sorted(Comparator.comparingInt(alert -> alert.rank))
                .toList();
    }

    /** As the monitor and the stored state spell it. */
    public String code() {
        return code;
    }

    /**
     * The period's alerts. It also asks for a tick at the time at which the next one would be raised. {@code uneven} is
     * costly to judge, so it stays as it was last reported: see {@link Unevenness}.
     */
    static Set<Alert> of(Period period, boolean isCurrent, PendingChanges line) {
        Set<Alert> alerts = EnumSet.noneOf(Alert.class);
        for (Alert alert : values()) {
            if (alert.holds(period, isCurrent, line)) {
                alerts.add(alert);
            }
        }
        return alerts;
    }

    boolean wasReportedFor(Period period) {
        return period.lastReport().alerts().contains(code());
    }

    private boolean holds(Period period, boolean isCurrent, PendingChanges line) {
        return switch (this) {
            case LATE -> isCurrent && hasCome(lateAt(period, line), line);
            case HELD -> isCurrent && hasHeldUnits(period, line);
            case STALLED -> isCurrent && hasCome(WaitingTime.stalledAt(period, line), line);
            case EXCESS -> hasExcess(period);
            case NO_WORKING_TIME -> isCurrent && Configurations.hasNoWorkingTimeAhead(line);
            case UNEVEN -> wasReportedFor(period);
            case FAULT -> false;
            case RULES -> breaksRules(period);
        };
    }

    /** While a search may still cure the violations, the alert stays as it was. */
    private static boolean breaksRules(Period period) {
        Ruling ruling = period.plan().ruling();
        return ruling != null
                && ruling.hasViolations()
                && (RULES.wasReportedFor(period) || ruling.search() == null || period.openUnits() == 0);
    }

    private static boolean hasExcess(Period period) {
        if (period.carryover().isEmpty() && !period.named().hasList()) {
            return period.plan().units() > period.needed().total();
        }
        return period.plain().surplus().total() + period.named().excess() > 0;
    }

    private static boolean hasHeldUnits(Period period, PendingChanges line) {
        Holds holds = line.holds();
        int frozen = period.progress().frozen();
        return holds.line()
                || !holds.productsWaitingIn(period).isEmpty()
                || period.named().parked().total() > 0
                || (frozen > 0 && holds.freeAnnouncedUnits(period, line.units().of(period), frozen) < frozen);
    }

    private static Optional<Instant> lateAt(Period period, PendingChanges line) {
        Timetable timetable = Timetable.of(PeriodSettings.of(period, line));
        return timetable == null ? Optional.empty() : timetable.lateAt(line.flow(), line.now());
    }

    private static boolean hasCome(Optional<Instant> time, PendingChanges line) {
        time.filter(line.now()::isBefore).ifPresent(line::wakeBy);
        return time.isPresent() && !time.get().isAfter(line.now());
    }
}
