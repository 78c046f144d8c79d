package io.evenfeed.dispatcher.store;

import io.evenfeed.dispatcher.store.format1.Format1;
import io.evenfeed.dispatcher.store.format2.CarryoverFormat;
import io.evenfeed.dispatcher.store.format2.LineFormat;
import io.evenfeed.dispatcher.store.format2.PeriodFormat;
import io.evenfeed.dispatcher.store.format2.PeriodProgress;
import io.evenfeed.dispatcher.store.format2.PlanFormat;
import io.evenfeed.dispatcher.store.format2.RecentUnitsFormat;
import io.evenfeed.dispatcher.store.format2.SettingsFormat;
import io.evenfeed.dispatcher.store.format2.UnitTotalsFormat;
import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.state.Carryover;
import io.evenfeed.model.line.state.Configuration;
import io.evenfeed.model.line.state.LineState;
import io.evenfeed.model.line.state.Notices;
import io.evenfeed.model.line.state.PastRun;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.PeriodChange;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.QueueKey;
import io.evenfeed.model.line.state.RecentUnits;
import io.evenfeed.model.line.state.SeqSet;
import io.evenfeed.model.line.state.SerialPlace;
import io.evenfeed.model.line.state.StateChanges;
import io.evenfeed.model.line.state.Status;
import io.evenfeed.model.line.state.StoredLine;
import io.evenfeed.model.line.state.UnitList;
import io.evenfeed.model.line.state.UnitTotals;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * The lines of one partition, in one key-value store. A period is split into rows by how often they change, so a
 * release writes two small rows whatever the size of the plan. It must not outlive its task: it keeps decoded rows,
 * and they may belong to a transaction that was aborted.
 */
public final class LineStore {
    private final Rows<LineState> states;
    private final Rows<Order> orders;
    private final Rows<Plan> plans;
    private final Rows<Period.Feedback> feedback;
    private final Rows<Carryover> carryovers;
    private final Rows<Configuration> configurations;
    private final Rows<PeriodProgress> progress;
    private final Rows<QueueKey> queues;
    private final Rows<SeqSet> counted;
    private final Rows<RecentUnits> recentUnits;
    private final PeriodSpellings spellings;
    private final EventIds eventIds;
    private final NoticeRows notices;
    private final Rows<UnitTotals> unitTotals;
    private final UnitRows units;

    public LineStore(KeyValueStore<Bytes, byte[]> store) {
        states = Rows.of(store, 'L', LineFormat::write, Stored.Line.parser(), LineStore::readLine, Format1::line);
        orders = Rows.of(store, 'O', PeriodFormat::write, Stored.Order.parser(), PeriodFormat::read, Format1::order);
        plans = Rows.of(store, 'P', PlanFormat::write, Stored.Plan.parser(), PlanFormat::read, Format1::plan);
        feedback = Rows.of(
                store, 'F', PeriodFormat::write, Stored.Feedback.parser(), PeriodFormat::read, Format1::feedback);
        progress = Rows.of(
                store, 'S', PeriodFormat::write, Stored.PeriodProgress.parser(), PeriodFormat::read, Format1::progress);
        queues = Rows.of(store, 'Q', LineFormat::write, Stored.QueueKey.parser(), LineFormat::read, Format1::queueKey);
        counted = Rows.of(store, 'C', LineFormat::write, Stored.SeqSet.parser(), LineFormat::read, Format1::seqSet);
        carryovers = Rows.of(store, 'K', CarryoverFormat::write, Stored.Carryover.parser(), CarryoverFormat::read);
        configurations =
                Rows.of(store, 'G', SettingsFormat::write, Stored.Configuration.parser(), SettingsFormat::read);
        recentUnits =
                Rows.of(store, 'H', RecentUnitsFormat::write, Stored.RecentUnits.parser(), RecentUnitsFormat::read);
        spellings = new PeriodSpellings(progress);
        eventIds = new EventIds(store);
        notices = new NoticeRows(store);
        unitTotals = Rows.of(store, 'W', UnitTotalsFormat::write, Stored.UnitTotals.parser(), UnitTotalsFormat::read);
        units = new UnitRows(store);
    }

    public LineState state(String line) {
        return Objects.requireNonNullElseGet(states.get(states.key(line, "")), () -> LineState.of(line));
    }

    public void forEachLine(Consumer<LineState> action) {
        states.forEach(action);
    }

    public StoredLine line(LineState state) {
        String line = state.line();
        return new StoredLine() {
            @Override
            public @Nullable Period period(String name) {
                PeriodProgress found = progress.get(progress.key(line, name));
                return found == null
                        ? null
                        : found.with(
                                Objects.requireNonNull(orders.get(orders.key(line, name))),
                                Objects.requireNonNull(plans.get(plans.key(line, name))),
                                Objects.requireNonNullElse(
                                        feedback.get(feedback.key(line, name)), Period.Feedback.NONE),
                                carryoverOf(name),
                                totalsOf(name));
            }

            /** Only a line with settings has such rows, so no other looks for them. */
            private Carryover carryoverOf(String period) {
                Carryover found = state.configured() ? carryovers.get(carryovers.key(line, period)) : null;
                return Objects.requireNonNullElse(found, Carryover.NONE);
            }

            private UnitTotals totalsOf(String period) {
                UnitTotals found = state.hasWorkOrders() ? unitTotals.get(unitTotals.key(line, period)) : null;
                return Objects.requireNonNullElse(found, UnitTotals.NONE);
            }

            @Override
            public RecentUnits recent() {
                return Objects.requireNonNullElse(recentUnits.get(recentUnits.key(line, "")), RecentUnits.NONE);
            }

            @Override
            public Configuration configuration() {
                return Objects.requireNonNull(configurations.get(configurations.key(line, "")));
            }

            @Override
            public @Nullable String otherSpelling(String period) {
                return spellings.otherThan(line, period);
            }

            /** It starts at a known key and stops at the next, so it does not read through deleted rows. */
            @Override
            public @Nullable QueueKey after(QueueKey key) {
                return queues.first(
                        queueRow(line, key.status(), key.time().toEpochMilli(), key.number() + 1),
                        queueRow(line, key.status(), Long.MAX_VALUE, 0));
            }

            @Override
            public QueueKey lastComplete() {
                return Objects.requireNonNull(queues.last(
                        queueRow(line, Status.COMPLETE, 0, 0), queueRow(line, Status.COMPLETE, Long.MAX_VALUE, 0)));
            }

            @Override
            public SeqSet counted(SeqSet.Kind kind) {
                return Objects.requireNonNullElse(counted.get(countedRow(line, kind)), SeqSet.EMPTY);
            }

            @Override
            public Notices notices() {
                return notices.of(line);
            }

            @Override
            public boolean hasEventId(String id) {
                return eventIds.contains(line, id);
            }

            @Override
            public UnitList units(long period) {
                return units.list(line, period);
            }

            @Override
            public @Nullable SerialPlace serial(String serial) {
                return units.serial(line, serial);
            }

            @Override
            public List<String> periodsOfWorkOrder(String id) {
                return units.periodsOf(line, id);
            }

            @Override
            public @Nullable PastRun runReaching(long seq) {
                return units.runReaching(line, seq);
            }

            @Override
            public List<Long> oldestRuns(Instant writtenBefore, int most) {
                return units.oldestRuns(line, writtenBefore, most);
            }
        };
    }

    public void save(StateChanges changes) {
        String line = changes.after().line();
        if (!changes.after().equals(changes.before())) {
            states.put(states.key(line, ""), changes.after());
        }
        changes.counted().forEach((kind, set) -> counted.put(countedRow(line, kind), set));
        if (changes.notices() != null) {
            notices.put(line, changes.notices());
        }
        if (changes.configuration() != null) {
            configurations.put(configurations.key(line, ""), changes.configuration());
        }
        if (changes.recent() != null) {
            recentUnits.put(recentUnits.key(line, ""), changes.recent());
        }
        if (changes.eventId() != null) {
            eventIds.add(line, changes.eventId());
        }
        changes.periods().forEach(change -> save(line, change));
        units.save(line, changes);
    }

    private void save(String line, PeriodChange change) {
        spellings.update(line, change);
        savePart(orders, line, change, Period::order);
        savePart(plans, line, change, Period::plan);
        savePart(
                feedback,
                line,
                change,
                period -> Period.Feedback.NONE.equals(period.feedback()) ? null : period.feedback());
        savePart(carryovers, line, change, period -> period.carryover().isEmpty() ? null : period.carryover());
        savePart(unitTotals, line, change, period -> period.named().hasList() ? period.named() : null);
        PeriodProgress after = part(change.after(), PeriodProgress::of);
        if (!Objects.equals(after, part(change.before(), PeriodProgress::of))) {
            progress.put(progress.key(line, change.period()), after);
        }
        QueueKey from = part(change.before(), LineStore::keyInQueue);
        QueueKey to = part(change.after(), LineStore::keyInQueue);
        if (from != null && !from.equals(to)) {
            queues.put(queueRow(line, from.status(), from.time().toEpochMilli(), from.number()), null);
        }
        if (to != null && !to.equals(from)) {
            queues.put(queueRow(line, to.status(), to.time().toEpochMilli(), to.number()), to);
        }
    }

    /** A line must never run without a feature that it uses, and a rewritten row would lose that feature's fields. */
    private static LineState readLine(Stored.Line stored) {
        if (stored.getLevel() > LineFormat.LEVEL) {
            throw UnreadableState.ofLevel(stored.getLine(), stored.getLevel());
        }
        return LineFormat.read(stored);
    }

    private Bytes queueRow(String line, Status status, long time, long number) {
        byte code = (byte) LineFormat.write(status).getNumber();
        return queues.key(
                line,
                ByteBuffer.allocate(17).put(code).putLong(time).putLong(number).array());
    }

    private Bytes countedRow(String line, SeqSet.Kind kind) {
        return counted.key(
                line,
                switch (kind) {
                    case ARRIVED -> "a";
                    case CONFIRMED -> "g";
                    case SCRAPPED -> "s";
                });
    }

    private static @Nullable QueueKey keyInQueue(Period period) {
        return period.status() == Status.RELEASING ? null : period.key();
    }

    /** A part that the step left alone is the same object. */
    private static <T> void savePart(
            Rows<T> rows, String line, PeriodChange change, Function<Period, @Nullable T> part) {
        T after = part(change.after(), part);
        if (after != part(change.before(), part)) {
            rows.put(rows.key(line, change.period()), after);
        }
    }

    private static <T> @Nullable T part(@Nullable Period period, Function<Period, @Nullable T> part) {
        return period == null ? null : part.apply(period);
    }
}
