package io.evenfeed.model.line.state;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The unit lists of a line during one step, and the indexes by which a serial or a work order is found in them. */
public final class UnitLists {
    /** A work order is found in this many of the periods that have it: those that got it last. */
    public static final int PERIODS_OF_A_WORK_ORDER = 32;

    /** A list as the indexes know it, and as it is now. */
    private record Change(String period, UnitList indexed, UnitList now) {}

    private final StoredLine stored;
    private final Map<Long, Change> changed = new LinkedHashMap<>();
    private final Map<Long, Optional<UnitList>> lists = new LinkedHashMap<>();
    private final Map<String, Optional<SerialPlace>> serials = new LinkedHashMap<>();
    private final Map<String, Optional<List<String>>> workOrders = new LinkedHashMap<>();

    UnitLists(StoredLine stored) {
        this.stored = stored;
    }

    public UnitList of(Period period) {
        if (!period.named().hasList()) {
            return UnitList.NONE;
        }
        Optional<UnitList> list = lists.get(period.key().number());
        return list != null ? list.orElseThrow() : stored.units(period.key().number());
    }

    /** The list of a period that is given as it was stored. */
    public UnitList asStored(Period stored) {
        Change change = changed.get(stored.key().number());
        return change != null ? change.indexed() : of(stored);
    }

    public boolean hasChanged(Period period) {
        return changed.containsKey(period.key().number());
    }

    /** The names of the periods whose lists this step has changed. */
    public List<String> changedPeriods() {
        return changed.values().stream().map(Change::period).toList();
    }

    /** Null if no remembered period has a place for the serial. One that this step has given up still has its place. */
    public @Nullable SerialPlace placeOf(String serial) {
        for (Change change : changed.values()) {
            Placements placed = change.now().placed();
            Integer position = placed.positionOf(serial);
            if (position != null) {
                return new SerialPlace(
                        change.period(),
                        Objects.requireNonNull(placed.at(position)).origin().number());
            }
        }
        return stored.serial(serial);
    }

    /** Whether a unit has the serial. It may have got it in this step, and have no place yet. It holds until a list changes. */
    public Predicate<String> takenSerials() {
        Set<String> unplaced = new HashSet<>();
        changed.values().forEach(change -> change.now().unplaced().forEach(unit -> unplaced.add(unit.serial())));
        return serial -> unplaced.contains(serial) || placeOf(serial) != null;
    }

    /** The names of the periods that had the work order when the step began, oldest first. */
    public List<String> periodsOf(String id) {
        return stored.periodsOfWorkOrder(id);
    }

    void put(Period period, UnitList list) {
        long number = period.key().number();
        Change earlier = changed.get(number);
        changed.put(number, new Change(period.name(), earlier != null ? earlier.indexed() : of(period), list));
        lists.put(number, Optional.of(list));
    }

    void forget(Period period) {
        if (period.named().hasList()) {
            put(period, UnitList.NONE);
            lists.put(period.key().number(), Optional.empty());
        }
    }

    /** All removals come first, because a unit can move from one list to another. */
    UnitChanges finish() {
        if (changed.isEmpty()) {
            return UnitChanges.NONE;
        }
        changed.values().forEach(this::removeSerials);
        changed.values().forEach(this::addSerials);
        changed.values().forEach(this::indexWorkOrders);
        return new UnitChanges(lists, serials, workOrders);
    }

    private void removeSerials(Change change) {
        for (NamedUnit unit : change.indexed().placed().units()) {
            if (unit.serial() != null && change.now().placed().positionOf(unit.serial()) == null) {
                serials.put(unit.serial(), Optional.empty());
            }
        }
    }

    private void addSerials(Change change) {
        if (!change.now().unplaced().isEmpty()) {
            throw new IllegalStateException("period " + change.period() + " has units without a place");
        }
        for (NamedUnit unit : change.now().placed().units()) {
            if (unit.serial() != null && change.indexed().placed().positionOf(unit.serial()) == null) {
                serials.put(
                        unit.serial(),
                        Optional.of(
                                new SerialPlace(change.period(), unit.origin().number())));
            }
        }
    }

    private void indexWorkOrders(Change change) {
        Set<String> before = change.indexed().ids();
        Set<String> after = change.now().ids();
        for (String id : before) {
            if (!after.contains(id)) {
                changePeriods(id, periods -> periods.remove(change.period()));
            }
        }
        for (String id : after) {
            if (!before.contains(id)) {
                changePeriods(id, periods -> periods.add(change.period()));
            }
        }
    }

    private void changePeriods(String id, Consumer<List<String>> change) {
        Optional<List<String>> changedBefore = workOrders.get(id);
        List<String> periods = new ArrayList<>(changedBefore == null ? periodsOf(id) : changedBefore.orElse(List.of()));
        change.accept(periods);
        List<String> latest = periods.subList(Math.max(0, periods.size() - PERIODS_OF_A_WORK_ORDER), periods.size());
        workOrders.put(id, latest.isEmpty() ? Optional.empty() : Optional.of(List.copyOf(latest)));
    }
}
