package io.evenfeed.model.line;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.RuleSearchResult;
import io.evenfeed.model.line.input.SearchResult;
import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.line.input.Tick;
import io.evenfeed.model.line.input.WantedRuleSearch;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.report.Alert;
import io.evenfeed.model.line.report.Answer;
import io.evenfeed.model.line.report.LineReport;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.line.state.Announcement;
import io.evenfeed.model.line.state.Configuration;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Notices;
import io.evenfeed.model.line.state.PastRun;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.PeriodChange;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.RecentUnits;
import io.evenfeed.model.line.state.SeqSet;
import io.evenfeed.model.line.state.SerialPlace;
import io.evenfeed.model.line.state.Slice;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.StoredLine;
import io.evenfeed.model.line.state.UnitChanges;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.rules.search.RuleSearch;
import io.evenfeed.model.rules.search.RuleTask;
import io.evenfeed.model.sequencing.Sequencer;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** A line in memory, with a clock that a test moves. Times are milliseconds since {@link #ZERO}. */
public final class TestLine implements StoredLine {
    public static final String NAME = "line-1";
    public static final Instant ZERO = Instant.parse("2026-03-02T05:00:00Z");

    /** A feed record. */
    public record Unit(
            long seq,
            String period,
            int position,
            String product,
            int ordinal,
            long at,
            @Nullable Instant dueAt,
            @Nullable NamedUnit named) {

        /** The serial, or else the work order, or else the product. */
        public String label() {
            return named == null ? product : Objects.requireNonNullElse(named.serial(), named.id());
        }

        /** What an announcement promises: all but the times. */
        public Unit promised() {
            return new Unit(seq, period, position, product, ordinal, 0, null, named);
        }
    }

    /** A record of the schedule topic. The unit's {@code dueAt} is its expected time. */
    public record Scheduled(Announcement.Type type, Unit unit) {}

    public final List<Unit> feed = new ArrayList<>();
    public final List<Scheduled> schedule = new ArrayList<>();
    public final List<Report> reports = new ArrayList<>();
    public final List<LineReport> lineReports = new ArrayList<>();
    public LineState state = LineState.of(NAME);
    public long now;

    /** For the sender of the last input. */
    public List<Warning> warnings = List.of();

    public @Nullable Counts wanted;
    public @Nullable WantedRuleSearch wantedRuleSearch;

    /** Whether {@link #runUntil} answers a search under rules at once. Otherwise the test does, or nobody. */
    public boolean answersRuleSearches = true;

    /** The share of its effort that such a search gets. */
    public double ruleEffort = 0.1;

    private final Map<String, Period> periods = new HashMap<>();
    private final Map<String, Report> monitor = new HashMap<>();
    private final Map<Status, NavigableSet<QueueKey>> queues = new EnumMap<>(Status.class);
    private final Map<SeqSet.Kind, SeqSet> counted = new EnumMap<>(SeqSet.Kind.class);
    private final List<String> eventIds = new ArrayList<>();

    private final Map<Long, UnitList> lists = new HashMap<>();
    private final Map<String, SerialPlace> serials = new HashMap<>();
    private final Map<String, List<String>> workOrders = new HashMap<>();
    private final NavigableMap<Long, PastRun> runs = new TreeMap<>();
    private Notices notices = Notices.NONE;
    private @Nullable Configuration configuration;
    private RecentUnits recent = RecentUnits.NONE;

    public static Instant at(long millis) {
        return ZERO.plusMillis(millis);
    }

    public static Counts counts(int a, int b) {
        return Counts.of(Map.of("A", a, "B", b));
    }

    /** One unit every {@code millis}, from {@link #ZERO}. */
    public static Pace takt(long millis, Pace.Break... breaks) {
        return new Pace(ZERO, Duration.ofMillis(millis), null, List.of(breaks));
    }

    public Outcome order(String period, int a, int b, Pace pace, @Nullable Integer wipLimit) {
        return send(new Order(NAME, period, counts(a, b), null, pace, wipLimit));
    }

    public Outcome tell(LineEvent.Fate fate, long seq) {
        Unit unit = feed.get((int) seq - 1);
        return send(new LineEvent.OfUnit(NAME, fate, seq, unit.period(), unit.product()));
    }

    public Outcome send(Input input) {
        return send(Request.of(input));
    }

    public Outcome send(Request request) {
        return keep(Line.apply(state, this, request, at(now)));
    }

    public Outcome keep(Step step) {
        warnings = step.warnings();
        state = step.state();
        notices = step.changes().notices() != null ? step.changes().notices() : notices;
        configuration = step.changes().configuration() != null ? step.changes().configuration() : configuration;
        recent = Objects.requireNonNullElse(step.changes().recent(), recent);
        if (step.changes().eventId() != null) {
            eventIds.add(step.changes().eventId());
        }
        counted.putAll(step.changes().counted());
        UnitChanges units = step.changes().units();
        units.lists().forEach((number, list) -> lists.compute(number, (key, old) -> list.orElse(null)));
        units.serials().forEach((serial, place) -> serials.compute(serial, (key, old) -> place.orElse(null)));
        units.workOrders().forEach((id, periods) -> workOrders.compute(id, (key, old) -> periods.orElse(null)));
        step.changes().runs().forEach((seq, run) -> runs.compute(seq, (key, old) -> run.orElse(null)));

        step.changes().periods().forEach(this::store);
        for (Announcement announcement : step.announcements()) {
            unitsOf(announcement.slice()).forEach(unit -> schedule.add(new Scheduled(announcement.type(), unit)));
        }
        step.slices().forEach(slice -> feed.addAll(unitsOf(slice)));
        reports.addAll(step.reports());
        Optional.ofNullable(step.lineReport()).ifPresent(lineReports::add);
        step.reports().forEach(report -> monitor.put(report.order().period(), report));
        wanted = step.wanted();
        wantedRuleSearch = step.wantedRuleSearch();
        return step.outcome();
    }

    /** Answers the line's request for a search, with little effort. */
    public void search() {
        Counts counts = Objects.requireNonNull(wanted);
        send(new SearchResult(NAME, counts, Sequencer.plan(counts, Sequencer.Goal.WITHIN_ONE_UNIT, 0.002, done -> {})));
    }

    /** The answer to the line's request for a search under rules, for the caller to send. */
    public RuleSearchResult searchUnderRules() {
        WantedRuleSearch search = Objects.requireNonNull(wantedRuleSearch);
        RuleTask task = Line.ruleTask(state, this, search, at(now));
        RuleTask scaled =
                new RuleTask(task.rules(), task.before(), task.units(), task.frame(), task.effort() * ruleEffort);
        return new RuleSearchResult(NAME, search, RuleSearch.run(scaled, done -> {}));
    }

    public void tick() {
        send(new Tick(NAME, 1000));
    }

    /** Lets time pass, with a tick exactly when the line asks for one. Every such tick must achieve something. */
    public void runUntil(long time) {
        while (wanted != null || (answersRuleSearches && wantedRuleSearch != null) || wakesBy(time)) {
            if (answersRuleSearches && wantedRuleSearch != null) {
                send(searchUnderRules());
                continue;
            }
            if (wanted != null) {
                search();
                continue;
            }
            now = Math.max(now, state.wakeAt().toEpochMilli() - ZERO.toEpochMilli());
            int outputs = feed.size() + reports.size() + schedule.size();
            QueueKey passedOver = state.passedOver();
            tick();
            assertThat(feed.size() + reports.size() + schedule.size() > outputs
                            || !Objects.equals(passedOver, state.passedOver())
                            || wanted != null
                            || !wakesBy(now))
                    .as("a tick at wakeAt makes progress")
                    .isTrue();
        }
        now = time;
    }

    /** The period's last monitor record. */
    public Report monitor(String period) {
        return Objects.requireNonNull(monitor.get(period), period);
    }

    public Set<Alert> alerts(String period) {
        return monitor(period).alerts();
    }

    /** The products on the feed, run together. */
    public String word() {
        return feed.stream().map(Unit::product).collect(Collectors.joining());
    }

    /** By rule, as the period's last monitor record has them. */
    public Map<String, Integer> violations(String period) {
        return Objects.requireNonNull(monitor(period).ruling()).violations();
    }

    /** The feed as rules see it. */
    public List<io.evenfeed.model.rules.Unit> ruleUnits() {
        return feed.stream()
                .map(unit -> new io.evenfeed.model.rules.Unit(
                        unit.product(),
                        unit.named() == null
                                ? Map.of()
                                : unit.named().workOrder().attributes()))
                .toList();
    }

    public List<String> labels() {
        return feed.stream().map(Unit::label).toList();
    }

    public Answer ask(Query query) {
        return Line.answer(state, this, query, at(now));
    }

    public List<Long> times() {
        return feed.stream().map(Unit::at).toList();
    }

    @Override
    public @Nullable Period period(String name) {
        return periods.get(name);
    }

    @Override
    public @Nullable String otherSpelling(String period) {
        return periods.keySet().stream()
                .filter(name -> Spelling.canonical(name).equals(Spelling.canonical(period)))
                .findFirst()
                .orElse(null);
    }

    @Override
    public UnitList units(long period) {
        return Objects.requireNonNull(lists.get(period));
    }

    @Override
    public @Nullable SerialPlace serial(String serial) {
        return serials.get(serial);
    }

    @Override
    public List<String> periodsOfWorkOrder(String id) {
        return workOrders.getOrDefault(id, List.of());
    }

    @Override
    public @Nullable PastRun runReaching(long seq) {
        return runs.floorKey(seq) == null ? null : runs.floorEntry(seq).getValue();
    }

    @Override
    public List<Long> oldestRuns(Instant writtenBefore, int most) {
        return runs.values().stream()
                .takeWhile(run -> run.writtenAt().isBefore(writtenBefore))
                .limit(most)
                .map(PastRun::firstSeq)
                .toList();
    }

    @Override
    public RecentUnits recent() {
        return recent;
    }

    @Override
    public Configuration configuration() {
        return Objects.requireNonNull(configuration);
    }

    @Override
    public Notices notices() {
        return notices;
    }

    @Override
    public boolean hasEventId(String id) {
        return eventIds.subList(Math.max(0, eventIds.size() - 1000), eventIds.size())
                .contains(id);
    }

    @Override
    public QueueKey after(QueueKey key) {
        return queueOf(key).higher(key);
    }

    @Override
    public QueueKey lastComplete() {
        return queues.get(Status.COMPLETE).last();
    }

    @Override
    public SeqSet counted(SeqSet.Kind what) {
        return counted.getOrDefault(what, SeqSet.EMPTY);
    }

    private List<Unit> unitsOf(Slice slice) {
        List<Unit> units = new ArrayList<>();
        slice.forEach((seq, position, product, ordinal, time) -> units.add(new Unit(
                seq,
                slice.period(),
                position,
                slice.products().get(product),
                ordinal,
                now,
                time,
                slice.named(position))));
        return units;
    }

    private boolean wakesBy(long time) {
        return state.wakeAt() != null && !state.wakeAt().isAfter(at(time));
    }

    private void store(PeriodChange change) {
        Period before = periods.remove(change.period());
        if (before != null) {
            queueOf(before.key()).remove(before.key());
        }
        Period after = change.after();
        if (after != null) {
            periods.put(change.period(), after);
            queueOf(after.key()).add(after.key());
        }
    }

    private NavigableSet<QueueKey> queueOf(QueueKey key) {
        return queues.computeIfAbsent(key.status(), status -> new TreeSet<>(QueueKey.ORDER));
    }
}
