package io.evenfeed.dispatcher.store;

import com.google.protobuf.ByteString;
import io.evenfeed.dispatcher.store.format2.UnitListFormat;
import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.UnitList;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.apache.kafka.common.utils.Bytes;
import org.apache.kafka.streams.state.KeyValueStore;
import org.jspecify.annotations.Nullable;

/**
 * The periods' unit lists. A list can be larger than a Kafka record, so it is cut into chunks, and only those that have
 * changed are written. The lists that were used last are kept decoded, so that a unit does not cost a whole list.
 */
final class UnitListRows {
    private static final int CHUNK_BYTES = 64 * 1024;

    /** Counted in units, work orders and attributes. That is about 25 MB. */
    private static final int KEPT_ITEMS = 400_000;

    /** A step that carries units works on two lists, however large they are. */
    private static final int ALWAYS_KEPT = 2;

    private record Key(String line, long period) {}

    private record Kept(UnitList list, int items) {}

    private final Rows<Stored.Chunk> chunks;
    private final Map<Key, Kept> kept = new LinkedHashMap<>(16, 0.75f, true);
    private long keptItems;

    UnitListRows(KeyValueStore<Bytes, byte[]> store) {
        chunks = Rows.of(store, 'U', Stored.Chunk.parser()).withoutKeeping();
    }

    UnitList get(String line, long period) {
        Key key = new Key(line, period);
        Kept known = kept.get(key);
        if (known != null) {
            return known.list();
        }
        List<ByteString> parts = new ArrayList<>();
        for (boolean more = true; more; ) {
            Stored.Chunk chunk =
                    Objects.requireNonNull(chunks.get(row(key, parts.size())), "a unit list lacks a chunk");
            parts.add(chunk.getBytes());
            more = chunk.getMore();
        }
        UnitList list = StoredValues.read(
                ByteString.copyFrom(parts).toByteArray(), Stored.UnitList.parser(), UnitListFormat::read);
        keep(key, list);
        return list;
    }

    /** A null list deletes its rows. */
    void put(String line, long period, @Nullable UnitList list) {
        Key key = new Key(line, period);
        Kept old = kept.remove(key);
        keptItems -= old == null ? 0 : old.items();
        byte[] bytes = list == null ? new byte[0] : StoredValues.write(UnitListFormat.write(list));
        int index = 0;
        for (int from = 0; from < bytes.length; from += CHUNK_BYTES, index++) {
            int length = Math.min(CHUNK_BYTES, bytes.length - from);
            Stored.Chunk chunk = Stored.Chunk.newBuilder()
                    .setBytes(ByteString.copyFrom(bytes, from, length))
                    .setMore(from + length < bytes.length)
                    .build();
            if (!Objects.equals(chunk, chunks.get(row(key, index)))) {
                chunks.put(row(key, index), chunk);
            }
        }
        for (; chunks.get(row(key, index)) != null; index++) {
            chunks.put(row(key, index), null);
        }
        if (list != null) {
            keep(key, list);
        }
    }

    private void keep(Key key, UnitList list) {
        int items = list.placed().units().size()
                + list.carriedOut().size()
                + list.dropped().size();
        for (WorkOrder workOrder : list.workOrders()) {
            items += 1
                    + workOrder.serials().size()
                    + workOrder.details().attributes().size();
        }
        for (NamedUnit unit : list.placed().units()) {
            items += unit.origin().number() == key.period()
                    ? 0
                    : unit.workOrder().attributes().size();
        }
        kept.put(key, new Kept(list, items));
        keptItems += items;
        for (Iterator<Kept> oldest = kept.values().iterator();
                keptItems > KEPT_ITEMS && kept.size() > ALWAYS_KEPT;
                oldest.remove()) {
            keptItems -= oldest.next().items();
        }
    }

    private Bytes row(Key key, int chunk) {
        return chunks.key(
                key.line(),
                ByteBuffer.allocate(12).putLong(key.period()).putInt(chunk).array());
    }
}
