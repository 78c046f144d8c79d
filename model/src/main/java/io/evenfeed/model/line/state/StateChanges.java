package io.evenfeed.model.line.state;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What a store has to write for one step.
 *
 * @param counted the sets that replace the stored ones
 * @param notices those that replace the stored ones, if they changed
 * @param configuration that replaces the stored one, if it changed
 * @param recent that replace the stored ones, if they changed
 * @param eventId to remember
 * @param runs by their {@code firstSeq}; an empty value deletes its row
 */
public record StateChanges(
        LineState before,
        LineState after,
        List<PeriodChange> periods,
        Map<SeqSet.Kind, SeqSet> counted,
        @Nullable Notices notices,
        @Nullable Configuration configuration,
        @Nullable RecentUnits recent,
        @Nullable String eventId,
        UnitChanges units,
        Map<Long, Optional<PastRun>> runs) {}
