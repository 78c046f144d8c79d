package io.evenfeed.model.line.demand;

import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.input.Warning.Code;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Status;
import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/**
 * Warns of orders for a known period that probably did not do what their sender meant. Such a warning holds until the
 * period is amended again, or until the period is finished and the line gets a new one.
 */
final class OrderWarnings {
    /** An order that comes this long after its period, or starts this much later, was probably meant for another day. */
    private static final Duration ANOTHER_DAY = Duration.ofHours(12);

    /** A name with a date or a running number in it is not one that comes round again, as {@code early} does. */
    private static final Pattern UNIQUE_NAME = Pattern.compile("\\d\\D?\\d\\D?\\d");

    private OrderWarnings() {}

    static void onNewPeriod(PendingChanges line) {
        line.endWarnings(warning -> {
            String subject = warning.subject();
            if (!warning.code().concernsPeriod() || subject == null) {
                return false;
            }
            Period period = line.periods().find(subject);
            return period == null || period.status() == Status.COMPLETE;
        });
    }

    static void onAmendment(Period before, Period after, PendingChanges line) {
        line.endWarnings(warning -> warning.isAboutPeriod(before.name()));
        if (after.left().total() > 0) {
            warnOfDroppedSettings(before, after, line);
        }
        Instant start = after.order().start();
        if (hasRun(before) && start != null && !start.equals(before.order().start())) {
            boolean movedFar = !start.isBefore(before.start().plus(ANOTHER_DAY));
            if (after.left().total() == 0 || movedFar) {
                warnOfReuse(before, after.left().total(), line);
            }
        } else {
            onRepeat(before, after, line);
        }
    }

    /** Without a start or a revision, only the time that has passed tells the next day's order from a repeat. */
    static void onRepeat(Period before, Period after, PendingChanges line) {
        Order order = after.order();
        if (hasRun(before)
                && after.left().total() == 0
                && order.start() == null
                && order.revision() == null
                && order.counts().total() > 0
                && !line.now().isBefore(before.key().time().plus(ANOTHER_DAY))
                && !UNIQUE_NAME.matcher(order.period()).find()) {
            warnOfReuse(before, 0, line);
        }
    }

    /** Tells the sender of a change that units which are released or announced do not follow. */
    static void onWorkOrdersChanged(List<WorkOrder> had, Period period, PendingChanges line) {
        Map<String, WorkOrder> before = had.stream().collect(Collectors.toMap(WorkOrder::id, each -> each));
        Map<String, List<NamedUnit>> taken =
                NamedCarry.taken(period, line).stream().collect(Collectors.groupingBy(NamedUnit::id));
        for (WorkOrder is : line.units().of(period).workOrders()) {
            WorkOrder was = before.get(is.id());
            List<NamedUnit> units = taken.get(is.id());
            if (was != null && units != null && changesTakenUnits(was, is, units)) {
                line.warnSender(
                        new Warning(
                                Code.TOO_LATE,
                                period.name(),
                                "work order " + is.id()
                                        + " has units that are already released or announced; they keep their product, serial and attributes, and still count towards its quantity"));
                return;
            }
        }
    }

    private static boolean changesTakenUnits(WorkOrder was, WorkOrder is, List<NamedUnit> taken) {
        Set<String> unlisted = new HashSet<>(was.serials());
        is.serials().forEach(unlisted::remove);
        return !was.product().equals(is.product())
                || !was.details().attributes().equals(is.details().attributes())
                || taken.stream().map(NamedUnit::serial).anyMatch(unlisted::contains);
    }

    private static void warnOfDroppedSettings(Period before, Period after, PendingChanges line) {
        Pace was = before.order().pace();
        Pace is = after.order().pace();
        List<String> dropped = new ArrayList<>();
        if (before.order().shift() != null && after.order().start() == null) {
            dropped.add("shift");
        }
        if (was.start() != null
                && after.order().start() == null
                && before.start().isAfter(line.now())) {
            dropped.add("start");
        }
        if (was.setsRate() && !is.setsRate() && after.order().shift() == null) {
            dropped.add(was.takt() != null ? "taktSeconds" : "end");
        }
        if (before.order().wipLimit() != null && after.order().wipLimit() == null) {
            dropped.add("wipLimit");
        }
        if (!before.order().rules().isEmpty() && after.order().sequenceRules() == null) {
            dropped.add("sequenceRules");
        }
        if (!dropped.isEmpty()) {
            line.warn(new Warning(
                    Code.SETTING_DROPPED,
                    before.name(),
                    "period " + before.name() + " no longer has its " + String.join(" and ", dropped)
                            + ", because an order restates its period whole; to keep what an order leaves out, give"
                            + " \"merge\": true or use 'evenfeed amend'"));
        }
    }

    private static void warnOfReuse(Period finished, int unitsLeft, PendingChanges line) {
        Instant finishedAt = finished.key().time().truncatedTo(ChronoUnit.SECONDS);
        line.warn(new Warning(
                Code.PERIOD_REUSED,
                finished.name(),
                "period " + finished.name() + " finished at " + finishedAt
                        + " and its units count towards this order, which therefore releases "
                        + (unitsLeft == 0 ? "nothing" : "only " + unitsLeft + " more")
                        + "; give each period a name of its own, such as one with its date"));
    }

    private static boolean hasRun(Period period) {
        return period.status() == Status.COMPLETE && period.progress().units() > 0;
    }
}
