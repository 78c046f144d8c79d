package io.evenfeed.dispatcher.store;

import io.evenfeed.dispatcher.store.format2.PastRunFormat;
import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.state.PastRun;
import io.evenfeed.model.line.state.SerialPlace;
import io.evenfeed.model.line.state.StateChanges;
import io.evenfeed.model.line.state.UnitChanges;
import io.evenfeed.model.line.state.UnitList;
import java.nio.ByteBuffer;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** The rows by which a single unit is found: unit lists, their two indexes, and the runs of released units. */
final class UnitRows {
    private final UnitListRows lists;
    private final NameIndex<SerialPlace> serials;
    private final NameIndex<List<String>> workOrders;
    private final Rows<PastRun> runs;

    UnitRows(KeyValueStore<Bytes, byte[]> store) {
        lists = new UnitListRows(store);
        serials = new NameIndex<>(
                store,
                'X',
                place -> Stored.IndexRow.Entry.newBuilder()
                        .addPeriods(place.period())
                        .setOrigin(place.origin()),
                entry -> new SerialPlace(entry.getPeriods(0), entry.getOrigin()));
        workOrders = new NameIndex<>(
                store,
                'Y',
                periods -> Stored.IndexRow.Entry.newBuilder().addAllPeriods(periods),
                entry -> List.copyOf(entry.getPeriodsList()));
        runs = Rows.of(store, 'V', PastRunFormat::write, Stored.PastRun.parser(), PastRunFormat::read);
    }

    UnitList list(String line, long period) {
        return lists.get(line, period);
    }

    @Nullable
    SerialPlace serial(String line, String serial) {
        return serials.get(line, serial);
    }

    List<String> periodsOf(String line, String id) {
        return Objects.requireNonNullElse(workOrders.get(line, id), List.of());
    }

    @Nullable
    PastRun runReaching(String line, long seq) {
        return runs.last(runRow(line, 0), runRow(line, seq));
    }

    List<Long> oldestRuns(String line, Instant writtenBefore, int most) {
        return runs
                .firstWhile(
                        runRow(line, 0),
                        runRow(line, Long.MAX_VALUE),
                        run -> run.writtenAt().isBefore(writtenBefore),
                        most)
                .stream()
                .map(PastRun::firstSeq)
                .toList();
    }

    void save(String line, StateChanges changes) {
        changes.runs().forEach((firstSeq, run) -> runs.put(runRow(line, firstSeq), run.orElse(null)));
        UnitChanges units = changes.units();
        units.lists().forEach((period, list) -> lists.put(line, period, list.orElse(null)));
        serials.putAll(line, units.serials());
        workOrders.putAll(line, units.workOrders());
    }

    private Bytes runRow(String line, long firstSeq) {
        return runs.key(line, ByteBuffer.allocate(Long.BYTES).putLong(firstSeq).array());
    }
}
