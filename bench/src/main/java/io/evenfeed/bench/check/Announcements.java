package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/** One line's records on the schedule topic. It checks that the feed equals the announcements that were not withdrawn. */
final class Announcements {
    /** {@code unit} has only the fields that the announcement, its withdrawal and the feed record share. */
    private record Announcement(JsonNode unit, long at) {}

    private final Consumer<String> violation;
    private final NavigableMap<Long, Announcement> standing = new TreeMap<>();
    private final List<SentInput> cutsAndThaws = new ArrayList<>();
    private long withdrawn;

    Announcements(Consumer<String> violation) {
        this.violation = violation;
    }

    /** Units may be withdrawn while this input takes effect. */
    void allowWithdrawals(SentInput cutOrThaw) {
        cutsAndThaws.add(cutOrThaw);
    }

    void read(JsonNode record, long at) {
        if (record.get("type").asText().equals("withdrawn")) {
            withdraw(record, at);
            return;
        }
        long seq = record.get("seq").asLong();
        long last = lastSeq();
        if (standing.put(seq, new Announcement(unitOf(record), at)) != null) {
            violation.accept("schedule: announced twice: " + record);
        } else if (seq != last + 1) {
            violation.accept("schedule: announced out of turn, after seq " + last + ": " + record);
        }
    }

    /** Call this after all records have been read. Returns when the unit was announced. */
    long checkRelease(JsonNode unit) {
        long releasedAt = LineHistory.releasedAt(unit);
        Announcement announcement = standing.get(unit.get("seq").asLong());
        if (announcement == null) {
            violation.accept("schedule: released without an announcement: " + unit);
            return releasedAt;
        }
        if (!announcement.unit().equals(unitOf(unit))) {
            violation.accept("schedule: released otherwise than announced: " + unit + " was " + announcement.unit());
        }
        if (announcement.at() > releasedAt) {
            violation.accept("schedule: announced after its release: " + unit);
        }
        return announcement.at();
    }

    /** How many announcements stand behind this {@code seq}. */
    int behind(long seq) {
        return standing.tailMap(seq, false).size();
    }

    long withdrawn() {
        return withdrawn;
    }

    private void withdraw(JsonNode record, long at) {
        withdrawn++;
        Announcement announcement = standing.remove(record.get("seq").asLong());
        if (announcement == null) {
            violation.accept("schedule: withdrawn twice, or never announced: " + record);
        } else if (!announcement.unit().equals(unitOf(record))) {
            violation.accept("schedule: withdrawn otherwise than announced: " + record + " was " + announcement.unit());
        }
        if (cutsAndThaws.stream().noneMatch(input -> input.at() <= at && at <= input.answeredAt())) {
            violation.accept("schedule: withdrawn without a cut or a thaw: " + record);
        }
    }

    private long lastSeq() {
        return standing.isEmpty() ? 0 : standing.lastKey();
    }

    private static JsonNode unitOf(JsonNode record) {
        return record.<ObjectNode>deepCopy().remove(List.of("type", "expectedAt", "releasedAt", "dueAt"));
    }
}
