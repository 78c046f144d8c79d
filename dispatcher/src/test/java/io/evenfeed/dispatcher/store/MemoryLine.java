package io.evenfeed.dispatcher.store;

import io.evenfeed.model.line.Step;
import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.line.state.Configuration;
import io.evenfeed.model.line.state.Notices;
import io.evenfeed.model.line.state.PastRun;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.RecentUnits;
import io.evenfeed.model.line.state.SeqSet;
import io.evenfeed.model.line.state.SerialPlace;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.StoredLine;
import io.evenfeed.model.line.state.UnitChanges;
import io.evenfeed.model.line.state.UnitList;
import java.time.Instant;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** One line's records as plain objects that are never encoded: the oracle for the store. */
public final class MemoryLine implements StoredLine {
    private final Map<String, Period> periods = new HashMap<>();
    private final Map<SeqSet.Kind, SeqSet> counted = new EnumMap<>(SeqSet.Kind.class);
    private final List<String> eventIds = new ArrayList<>();

    private final Map<Long, UnitList> lists = new HashMap<>();
    private final Map<String, SerialPlace> serials = new HashMap<>();
    private final Map<String, List<String>> workOrders = new HashMap<>();
    private final NavigableMap<Long, PastRun> runs = new TreeMap<>();
    private Notices notices = Notices.NONE;
    private @Nullable Configuration configuration;
    private RecentUnits recent = RecentUnits.NONE;

    public void save(Step step) {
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

        step.changes().periods().forEach(change -> periods.compute(change.period(), (name, old) -> change.after()));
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
        return periods.values().stream()
                .map(Period::key)
                .filter(other -> other.status() == key.status() && QueueKey.ORDER.compare(other, key) > 0)
                .min(QueueKey.ORDER)
                .orElse(null);
    }

    @Override
    public QueueKey lastComplete() {
        return periods.values().stream()
                .map(Period::key)
                .filter(key -> key.status() == Status.COMPLETE)
                .max(QueueKey.ORDER)
                .orElseThrow();
    }

    @Override
    public SeqSet counted(SeqSet.Kind what) {
        return counted.getOrDefault(what, SeqSet.EMPTY);
    }
}
