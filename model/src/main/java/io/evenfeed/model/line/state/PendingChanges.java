package io.evenfeed.model.line.state;

import io.evenfeed.model.line.calendar.CalendarTime;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Warning;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A line while one step is worked out: the changes so far, laid over what is stored. A refused input drops them all. */
public final class PendingChanges {
    private final LineState before;
    private final StoredLine stored;
    private final Instant now;
    private final Periods periods;
    private final UnitLists units;
    private final PastRuns runs;
    private final List<Announcement> announcements = new ArrayList<>();
    private final @Nullable Configuration configurationBefore;
    private final Map<SeqSet.Kind, SeqSet> counted = new EnumMap<>(SeqSet.Kind.class);
    private final List<Warning> warningsForSender = new ArrayList<>();
    private final List<String> unreported = new ArrayList<>();
    private long periodCount;
    private Flow flow;
    private Holds holds;
    private Notices notices;
    private Waiting waiting;
    private boolean listed;
    private boolean hasWorkOrders;
    private boolean orderedRules;
    private Zone zone;
    private @Nullable Configuration configuration;
    private @Nullable RecentUnits changedRecent;
    private @Nullable String current;
    private @Nullable QueueKey passedOver;
    private @Nullable String ordered;
    private @Nullable String eventId;
    private @Nullable EventUnit eventUnit;
    private @Nullable Instant wakeAt;

    public PendingChanges(LineState before, StoredLine stored, Instant now) {
        this.before = before;
        this.stored = stored;
        this.now = now.truncatedTo(ChronoUnit.MILLIS);
        runs = new PastRuns(stored, this.now);
        periods = new Periods(before, stored, runs);
        units = new UnitLists(stored);
        hasWorkOrders = before.hasWorkOrders();
        zone = before.zone();
        periodCount = before.periods();
        flow = before.flow();
        holds = before.holds();
        notices = stored.notices();
        waiting = before.waiting();
        current = before.current();
        passedOver = before.passedOver();
        listed = before.listed();
        configurationBefore = before.configured() ? stored.configuration() : null;
        configuration = configurationBefore;
    }

    public LineState before() {
        return before;
    }

    /** In whole milliseconds, as all stored times are. */
    public Instant now() {
        return now;
    }

    public Periods periods() {
        return periods;
    }

    public UnitLists units() {
        return units;
    }

    public PastRuns runs() {
        return runs;
    }

    /** Stores the period's list, and returns the period with that list's totals. The caller stores the period. */
    public Period withUnits(Period period, UnitList list) {
        return withUnits(period, list, period.named().excess());
    }

    /** The same, after the released units were compared with the work orders anew. */
    public Period withUnits(Period period, UnitList list, int excess) {
        if (!list.equals(units.of(period)) || !period.named().hasList()) {
            units.put(period, list);
        }
        hasWorkOrders = true;
        UnitTotals totals = UnitTotals.of(list, period, excess, holds);
        return period.with(totals.equals(period.named()) ? period.named() : totals);
    }

    public void forget(Period period) {
        units.forget(period);
        periods.forget(period.name());
    }

    public boolean hasWorkOrders() {
        return hasWorkOrders;
    }

    /** While it is false, a step does no work for sequence rules. */
    public boolean hasHadRules() {
        return before.hasHadRules()
                || orderedRules
                || !settings().sequenceRules().isEmpty();
    }

    public Zone zone() {
        return zone;
    }

    public void setZone(Zone next) {
        zone = next;
    }

    /** What this step has announced and withdrawn, in order. A caller adds to the list. */
    public List<Announcement> announcements() {
        return announcements;
    }

    /** Null if the line has never had settings. */
    public @Nullable Configuration configuration() {
        return configuration;
    }

    public void setConfiguration(Configuration next) {
        configuration = next;
    }

    public boolean isConfigured() {
        return configuration != null;
    }

    /** Whether this step has changed the settings or their revision. */
    public boolean wasReconfigured() {
        return !Objects.equals(configuration, configurationBefore);
    }

    public LineSettings settings() {
        return configuration == null ? LineSettings.NONE : configuration.settings();
    }

    public LineSettings settingsBefore() {
        return configurationBefore == null ? LineSettings.NONE : configurationBefore.settings();
    }

    /** Only a line that {@link #isConfigured} has them. */
    public RecentUnits recent() {
        return changedRecent != null ? changedRecent : stored.recent();
    }

    public void setRecent(RecentUnits next) {
        changedRecent = next;
    }

    public long periodCount() {
        return periodCount;
    }

    public long nextPeriodNumber() {
        return ++periodCount;
    }

    /** Stores a period whose order this step's input has changed. */
    public void putOrdered(Period period) {
        periods.put(period);
        ordered = period.name();
        orderedRules |= !period.order().rules().isEmpty();
    }

    public @Nullable Period orderedPeriod() {
        return ordered == null ? null : periods.get(ordered);
    }

    /** The period that the next unit belongs to. Until the schedule has chosen, it is that of the last step. */
    public @Nullable Period current() {
        return current == null ? null : periods.get(current);
    }

    public void setCurrent(@Nullable Period period) {
        current = period == null ? null : period.name();
    }

    public @Nullable QueueKey passedOver() {
        return passedOver;
    }

    public void setPassedOver(@Nullable QueueKey key) {
        passedOver = key;
    }

    public Flow flow() {
        return flow;
    }

    public void setFlow(Flow next) {
        flow = next;
    }

    public Holds holds() {
        return holds;
    }

    public void setHolds(Holds next) {
        holds = next;
    }

    public Waiting waiting() {
        return waiting;
    }

    public void setWaiting(Waiting next) {
        waiting = next;
    }

    public SeqSet counted(SeqSet.Kind kind) {
        SeqSet changed = counted.get(kind);
        return changed != null ? changed : stored.counted(kind);
    }

    public void setCounted(SeqSet.Kind kind, SeqSet set) {
        counted.put(kind, set);
    }

    /** Remembers the id, unless it is remembered already. Says whether it was new. */
    public boolean addEventId(String id) {
        boolean isNew = !stored.hasEventId(id);
        eventId = isNew ? id : null;
        return isNew;
    }

    public @Nullable EventUnit eventUnit() {
        return eventUnit;
    }

    public void setEventUnit(EventUnit unit) {
        eventUnit = unit;
    }

    public Notices noticesBefore() {
        return stored.notices();
    }

    public Notices notices() {
        return notices;
    }

    public void setNotices(Notices next) {
        notices = next;
    }

    /** Tells the sender, and shows the warning on the monitor until it is ended. */
    public void warn(Warning warning) {
        warnSender(warning);
        notices = notices.with(warning);
    }

    public void warnSender(Warning warning) {
        warningsForSender.add(warning);
    }

    public void endWarnings(Predicate<Warning> ended) {
        notices = notices.without(ended);
    }

    public List<Warning> warningsForSender() {
        return warningsForSender;
    }

    /** The periods whose progress this step leaves unreported. The report adds to the list. */
    public List<String> unreported() {
        return unreported;
    }

    public void setListed() {
        listed = true;
    }

    /** Asks for a tick at this time or earlier. A time that never comes asks for nothing. */
    public void wakeBy(Instant time) {
        wakeAt = time.isBefore(Objects.requireNonNullElse(wakeAt, CalendarTime.NEVER)) ? time : wakeAt;
    }

    public StateChanges finish(boolean searching) {
        LineState after = new LineState(
                before.line(),
                periodCount,
                current,
                periods.releasing(),
                periods.queue(Status.QUEUED),
                passedOver,
                periods.queue(Status.COMPLETE),
                flow,
                holds,
                waiting,
                List.copyOf(unreported),
                searching,
                isConfigured(),
                listed,
                hasWorkOrders,
                before.hasHadZone() || settings().frozenUnits() > 0,
                hasHadRules(),
                zone,
                wakeAt);
        return new StateChanges(
                before,
                after,
                periods.changes(),
                counted,
                notices.equals(noticesBefore()) ? null : notices,
                wasReconfigured() ? configuration : null,
                changedRecent,
                eventId,
                units.finish(),
                runs.finish());
    }
}
