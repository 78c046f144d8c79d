package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import org.jspecify.annotations.Nullable;

/**
 * A line's settings, as a {@code configure} event or the lines topic has them.
 *
 * @param taktSeconds 0 if it has none, as for {@code minTaktSeconds}, {@code wipLimit} and {@code frozenUnits}
 */
record Settings(
        double taktSeconds,
        double minTaktSeconds,
        int wipLimit,
        int frozenUnits,
        String atEnd,
        boolean continuous,
        @Nullable WorkingHours calendar) {
    static Settings of(JsonNode json) {
        return new Settings(
                json.path("taktSeconds").asDouble(),
                json.path("minTaktSeconds").asDouble(),
                json.path("wipLimit").asInt(),
                json.path("frozenUnits").asInt(),
                json.path("atEnd").asText("finish"),
                json.path("continuous").asBoolean(),
                json.has("calendar") ? WorkingHours.of(json.get("calendar")) : null);
    }

    boolean isWorkingTime(long time) {
        return calendar == null || calendar.isWorkingTime(time);
    }

    boolean stopsAtEnd() {
        return !atEnd.equals("finish");
    }

    long shortestTaktMillis() {
        return Math.round(1000 * (minTaktSeconds > 0 ? minTaktSeconds : taktSeconds));
    }
}
