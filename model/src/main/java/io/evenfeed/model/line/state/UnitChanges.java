package io.evenfeed.model.line.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * What a store has to write of named units for one step. An empty value deletes its row.
 *
 * @param lists by the number of their period
 * @param workOrders the names of the periods that have each id
 */
public record UnitChanges(
        Map<Long, Optional<UnitList>> lists,
        Map<String, Optional<SerialPlace>> serials,
        Map<String, Optional<List<String>>> workOrders) {
    public static final UnitChanges NONE = new UnitChanges(Map.of(), Map.of(), Map.of());
}
