package io.evenfeed.files.sequences;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A unit of a plan under sequence rules.
 *
 * @param position counts from 1
 * @param violates the names of the rules whose violations are shown at this unit
 */
public record PlannedUnit(
        int position,
        String product,
        @Nullable String workOrder,
        @Nullable String serial,
        List<String> violates) {}
