package io.evenfeed.bench.check;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** What one work order asked for over time, and the units that were released for it. */
final class WorkOrderHistory {
    /** The whole work order after an input. */
    private record Version(SentInput sent, ObjectNode fields) {
        int quantity() {
            return fields.path("quantity")
                    .asInt(Math.max(1, fields.path("serials").size()));
        }

        List<String> serials() {
            return fields.path("serials").valueStream().map(JsonNode::asText).toList();
        }

        boolean describes(JsonNode unit) {
            return fields.get("product").equals(unit.get("product"))
                    && fields.path("attributes").equals(unit.path("attributes"))
                    && (!unit.has("serial")
                            || serials().contains(unit.get("serial").asText()));
        }
    }

    /** {@code at} is when the event was sent. */
    private record Scrap(long seq, long at) {}

    /** The name of the period that ordered it. */
    final String period;

    private final String name;
    private final Consumer<String> violation;
    private final List<Version> versions = new ArrayList<>();
    private final List<Scrap> scraps = new ArrayList<>();
    private final Set<Long> replaced = new HashSet<>();
    private final Set<String> serials = new HashSet<>();
    private int released;
    private boolean wasCut;

    WorkOrderHistory(String name, String period, Consumer<String> violation) {
        this.name = name;
        this.period = period;
        this.violation = violation;
    }

    /** Takes an item of an order. Returns whether it lowers the quantity. */
    boolean order(ObjectNode item, boolean merge, SentInput sent) {
        int before = versions.isEmpty() ? 0 : quantity();
        ObjectNode fields = item;
        if (merge && !versions.isEmpty()) {
            ObjectNode known = last().fields();
            fields = known.deepCopy().put("quantity", before).setAll(item);
            if (known.get("attributes") instanceof ObjectNode had
                    && item.get("attributes") instanceof ObjectNode given) {
                fields.set("attributes", had.deepCopy().setAll(given));
            }
        }
        versions.add(new Version(sent, fields));
        wasCut |= quantity() < before;
        return quantity() < before;
    }

    /** {@code fixedAt} is when the unit was announced or, without a frozen zone, released. */
    void release(JsonNode unit, long fixedAt) {
        long time = LineHistory.releasedAt(unit);
        if (inForceAt(fixedAt).stream().noneMatch(version -> version.describes(unit))) {
            violation.accept("work order: not as ordered: " + unit);
        }
        long good =
                released - scraps.stream().filter(scrap -> scrap.at() <= time).count();
        if (inForceAt(time).stream().noneMatch(version -> good < version.quantity())) {
            violation.accept("work order: beyond its quantity: " + unit);
        }
        if (unit.has("replaces")) {
            long seq = unit.get("replaces").asLong();
            if (scraps.stream().noneMatch(scrap -> scrap.seq() == seq && scrap.at() <= fixedAt)) {
                violation.accept("replacement: for no scrapped unit of its work order: " + unit);
            } else if (!replaced.add(seq)) {
                violation.accept("replacement: the second for one unit: " + unit);
            }
        }
        if (unit.has("serial")) {
            serials.add(unit.get("serial").asText());
        }
        released++;
    }

    void scrap(long seq, long sentAt) {
        scraps.add(new Scrap(seq, sentAt));
    }

    /**
     * Call this for a line that has released everything. A cut may have cancelled a replacement or any serial. Without
     * one, the serials must have been used from the start of the list, which the workload lengthens with every raise.
     */
    void checkFinished() {
        if (released - scraps.size() < quantity()) {
            violation.accept("work order: short of its quantity: %s released %d and scrapped %d, for %d"
                    .formatted(name, released, scraps.size(), quantity()));
        }
        if (wasCut) {
            return;
        }
        List<String> wanted = last().serials().stream().limit(released).toList();
        if (!serials.equals(Set.copyOf(wanted))) {
            violation.accept("serial: missing: " + name + " released " + serials + ", not " + wanted);
        }
        if (replaced.size() < scraps.size()) {
            violation.accept("replacement: missing: " + name + " has " + scraps + " and replaced " + replaced);
        }
    }

    /** The units that it must account for: its quantity, or the good units that went before a cut if they are more. */
    int owed() {
        return Math.max(quantity(), released - scraps.size());
    }

    int quantity() {
        return last().quantity();
    }

    String product() {
        return last().fields().get("product").asText();
    }

    boolean lists(String serial) {
        return last().serials().contains(serial);
    }

    int replacements() {
        return replaced.size();
    }

    private Version last() {
        return versions.get(versions.size() - 1);
    }

    /** More than one only in the millisecond of a change. */
    private List<Version> inForceAt(long time) {
        return IntStream.range(0, versions.size())
                .filter(i -> versions.get(i).sent().answeredAt() <= time
                        && (i + 1 == versions.size()
                                || time <= versions.get(i + 1).sent().answeredAt()))
                .mapToObj(versions::get)
                .toList();
    }
}
