package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The settings that one line was sent, and when each took effect. */
final class SettingsHistory {
    private record Change(long at, Settings settings) {}

    private final List<Change> changes = new ArrayList<>();
    private ObjectNode whole = Json.object();
    private long revision = -1;

    /** Returns the outcome that the event should have. A merged calendar is always sent whole. */
    String configure(SentInput sent) {
        JsonNode event = sent.value();
        long given = event.get("revision").asLong();
        if (given <= revision) {
            return given < revision ? "rejected" : "duplicate";
        }
        revision = given;
        if (!event.path("merge").asBoolean()) {
            whole = Json.object();
        }
        whole.setAll((ObjectNode) event.get("settings"));
        changes.add(new Change(sent.answeredAt(), Settings.of(whole)));
        return changes.size() == 1 ? "accepted" : "amended";
    }

    /** More than one only in the millisecond of a change, when a unit may have gone before it or after it. */
    List<Settings> inForceAt(long time) {
        return IntStream.range(0, changes.size())
                .filter(i -> changes.get(i).at() <= time
                        && (i + 1 == changes.size()
                                || time <= changes.get(i + 1).at()))
                .mapToObj(i -> changes.get(i).settings())
                .toList();
    }

    /** The end of the order's shift, which is the same in every calendar that has it. Empty if the order has no shift. */
    Optional<Long> endOf(JsonNode order) {
        if (!order.has("shift")) {
            return Optional.empty();
        }
        LocalDate date = LocalDate.parse(order.get("date").asText());
        return changes.stream()
                .flatMap(change -> Stream.ofNullable(change.settings().calendar()))
                .flatMap(calendar -> calendar.endOf(date, order.get("shift").asText()).stream())
                .findFirst();
    }

    Settings last() {
        return Settings.of(whole);
    }

    long revision() {
        return revision;
    }
}
