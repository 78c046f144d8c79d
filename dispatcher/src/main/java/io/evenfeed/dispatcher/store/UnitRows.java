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
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/** The rows by which a single unit is found: unit lists, their two indexes, and the runs of released units. */
final class UnitRows {
    private final UnitListRows lists;
    private final Rows<Stored.SerialPlace> serials;
    private final Rows<Stored.WorkOrderPeriods> workOrders;
    private final Rows<PastRun> runs;

    UnitRows(KeyValueStore<Bytes, byte[]> store) {
        lists = new UnitListRows(store);
        serials = Rows.of(store, 'X', Stored.SerialPlace.parser());
        workOrders = Rows.of(store, 'Y', Stored.WorkOrderPeriods.parser());
        runs = Rows.of(store, 'V', PastRunFormat::write, Stored.PastRun.parser(), PastRunFormat::read);
    }

    UnitList list(String line, long period) {
        return lists.get(line, period);
    }

    @Nullable
    SerialPlace serial(String line, String serial) {
        Stored.SerialPlace place = serials.get(serials.key(line, serial));
        return place == null ? null : new SerialPlace(place.getPeriod(), place.getOrigin());
    }

    List<String> periodsOf(String line, String id) {
        Stored.WorkOrderPeriods found = workOrders.get(workOrders.key(line, id));
        return found == null ? List.of() : List.copyOf(found.getPeriodsList());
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
        units.serials()
                .forEach((serial, place) -> serials.put(
                        serials.key(line, serial), place.map(UnitRows::write).orElse(null)));
        units.workOrders()
                .forEach((id, periods) -> workOrders.put(
                        workOrders.key(line, id),
                        periods.isEmpty()
                                ? null
                                : Stored.WorkOrderPeriods.newBuilder()
                                        .addAllPeriods(periods)
                                        .build()));
    }

    private static Stored.SerialPlace write(SerialPlace place) {
        return Stored.SerialPlace.newBuilder()
                .setPeriod(place.period())
                .setOrigin(place.origin())
                .build();
    }

    private Bytes runRow(String line, long firstSeq) {
        return runs.key(line, ByteBuffer.allocate(Long.BYTES).putLong(firstSeq).array());
    }
}
