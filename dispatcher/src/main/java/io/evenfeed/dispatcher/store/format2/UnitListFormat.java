package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.line.input.WorkOrder;
import io.evenfeed.model.line.state.NamedUnit;
import io.evenfeed.model.line.state.Placements;
import io.evenfeed.model.line.state.UnitList;
import java.time.Instant;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** A period's work orders and named units. Each text, and what a work order's units share, is stored once. */
public final class UnitListFormat {
    private final Stored.UnitList.Builder out = Stored.UnitList.newBuilder();
    private final NameTable texts = new NameTable();
    private final IdentityHashMap<WorkOrder.Details, Integer> details = new IdentityHashMap<>();
    private final Map<NamedUnit.Origin, Integer> origins = new HashMap<>();

    private UnitListFormat() {}

    /** The work orders come first, so their bytes stay the same when the units are planned anew. */
    public static Stored.UnitList write(UnitList list) {
        return new UnitListFormat().encode(list);
    }

    public static UnitList read(Stored.UnitList in) {
        List<String> texts = List.copyOf(in.getTextsList());
        List<WorkOrder.Details> details =
                in.getDetailsList().stream().map(each -> read(each, texts)).toList();
        List<NamedUnit.Origin> origins = in.getOriginsList().stream()
                .map(origin -> new NamedUnit.Origin(origin.getNumber(), texts.get(origin.getPeriod())))
                .toList();
        Function<List<Stored.UnitList.Unit>, List<NamedUnit>> units = stored -> stored.stream()
                .map(unit -> new NamedUnit(
                        details.get(unit.getDetails()),
                        unit.hasSerial() ? texts.get(unit.getSerial()) : null,
                        unit.getReplaces(),
                        origins.get(unit.getOrigin()),
                        unit.getRank()))
                .toList();
        int[] positions = new int[in.getPositionsCount()];
        for (int index = 0; index < positions.length; index++) {
            positions[index] = (index == 0 ? 0 : positions[index - 1]) + in.getPositions(index);
        }
        return new UnitList(
                in.getWorkOrdersList().stream()
                        .map(each -> new WorkOrder(
                                details.get(each.getDetails()),
                                each.getQuantity(),
                                NameTable.read(each.getSerialsList(), texts)))
                        .toList(),
                new Placements(positions, units.apply(in.getPlacedList())),
                List.of(),
                units.apply(in.getCarriedOutList()),
                units.apply(in.getDroppedList()),
                read(in.getScrappedList()),
                read(in.getStretchesList()),
                NameTable.read(in.getExpeditedList(), texts));
    }

    private Stored.UnitList encode(UnitList list) {
        for (WorkOrder workOrder : list.workOrders()) {
            out.addWorkOrders(Stored.UnitList.WorkOrder.newBuilder()
                    .setDetails(indexOf(workOrder.details()))
                    .setQuantity(workOrder.quantity())
                    .addAllSerials(texts.write(workOrder.serials())));
        }
        Placements placed = list.placed();
        for (int index = 0; index < placed.units().size(); index++) {
            out.addPlaced(encode(placed.units().get(index)))
                    .addPositions(placed.position(index) - (index == 0 ? 0 : placed.position(index - 1)));
        }
        list.carriedOut().forEach(unit -> out.addCarriedOut(encode(unit)));
        list.dropped().forEach(unit -> out.addDropped(encode(unit)));
        list.scrapped().forEach((position, seq) -> out.addScrapped(seqAt(position, seq)));
        list.stretches().forEach((position, seq) -> out.addStretches(seqAt(position, seq)));
        return out.addAllExpedited(texts.write(list.expedited()))
                .addAllTexts(texts.all())
                .build();
    }

    private Stored.UnitList.Unit encode(NamedUnit unit) {
        Stored.UnitList.Unit.Builder item = Stored.UnitList.Unit.newBuilder()
                .setDetails(indexOf(unit.workOrder()))
                .setReplaces(unit.replaces())
                .setOrigin(indexOf(unit.origin()))
                .setRank(unit.rank());
        if (unit.serial() != null) {
            item.setSerial(texts.indexOf(unit.serial()));
        }
        return item.build();
    }

    private int indexOf(NamedUnit.Origin origin) {
        return origins.computeIfAbsent(
                origin,
                first -> out.addOrigins(Stored.UnitList.Origin.newBuilder()
                                        .setNumber(origin.number())
                                        .setPeriod(texts.indexOf(origin.period())))
                                .getOriginsCount()
                        - 1);
    }

    private int indexOf(WorkOrder.Details workOrder) {
        return details.computeIfAbsent(workOrder, first -> {
            Stored.UnitList.Details.Builder item = Stored.UnitList.Details.newBuilder()
                    .setId(texts.indexOf(workOrder.id()))
                    .setProduct(texts.indexOf(workOrder.product()));
            Optional.ofNullable(workOrder.priority()).ifPresent(item::setPriority);
            Optional.ofNullable(workOrder.dueAt()).map(Instant::toEpochMilli).ifPresent(item::setDueAt);
            workOrder
                    .attributes()
                    .forEach((name, value) ->
                            item.addAttributes(texts.indexOf(name)).addAttributes(texts.indexOf(value)));
            return out.addDetails(item).getDetailsCount() - 1;
        });
    }

    private static Stored.UnitList.SeqAt seqAt(int position, long seq) {
        return Stored.UnitList.SeqAt.newBuilder()
                .setPosition(position)
                .setSeq(seq)
                .build();
    }

    private static NavigableMap<Integer, Long> read(List<Stored.UnitList.SeqAt> in) {
        NavigableMap<Integer, Long> seqs = new TreeMap<>();
        in.forEach(each -> seqs.put(each.getPosition(), each.getSeq()));
        return Collections.unmodifiableNavigableMap(seqs);
    }

    private static WorkOrder.Details read(Stored.UnitList.Details in, List<String> texts) {
        Map<String, String> attributes = new LinkedHashMap<>();
        for (int i = 0; i < in.getAttributesCount(); i += 2) {
            attributes.put(texts.get(in.getAttributes(i)), texts.get(in.getAttributes(i + 1)));
        }
        return new WorkOrder.Details(
                texts.get(in.getId()),
                texts.get(in.getProduct()),
                in.hasPriority() ? in.getPriority() : null,
                in.hasDueAt() ? Instant.ofEpochMilli(in.getDueAt()) : null,
                attributes.isEmpty() ? Map.of() : Collections.unmodifiableMap(attributes));
    }
}
