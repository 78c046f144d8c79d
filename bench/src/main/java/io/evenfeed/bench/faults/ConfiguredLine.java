package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.rig.Json;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A line of the workload that has settings, and changes them now and then. Its orders have only counts or work orders
 * and, if it has a calendar, a date and a shift.
 */
final class ConfiguredLine {
    enum Kind {
        /** It has a takt and a limit, and no calendar. It scraps units. */
        COUNTING,
        /** It carries what is left at an end, and catches up. Its orders are cut. */
        CARRYING,
        /** It drops what is left at an end. Its orders are cut. */
        CLOSING,
        /** It changes between the three ways to end a period. It has a limit, catches up, and scraps units. */
        CHANGING,
        /** It has a frozen zone and carries what is left at an end. Its orders are cut. */
        FROZEN,
        /** It has work orders and a limit, and no calendar. It scraps units, and its orders are cut. */
        SERIALS,
        /** As {@link #SERIALS}, with a frozen zone. */
        FROZEN_SERIALS,
        /** As {@link #FROZEN_SERIALS}, with a calendar. It carries what is left at an end. */
        CARRIED_SERIALS;

        boolean hasCalendar() {
            return this != COUNTING && this != SERIALS && this != FROZEN_SERIALS;
        }

        boolean hasWorkOrders() {
            return this == SERIALS || this == FROZEN_SERIALS || this == CARRIED_SERIALS;
        }

        boolean hasFrozenZone() {
            return this == FROZEN || this == FROZEN_SERIALS || this == CARRIED_SERIALS;
        }

        boolean hasLimit() {
            return this == COUNTING || this == CHANGING || hasWorkOrders();
        }
    }

    private static final int SHIFTS_KEPT = 3;
    private static final int SHIFTS_AHEAD = 12;
    private static final int SCRAP_PERCENT = 10;
    private static final int THAW_PERCENT = 12;

    final String name;
    private final Kind kind;
    private final Random random;
    private final Consumer<JsonNode> sendEvent;
    private final InputsInOrder inputs;
    private final LineOrders orders;
    private final @Nullable WorkOrderEvents workOrderEvents;
    private final UnitsInFlight inFlight;
    private final List<ObjectNode> settingsSent = new ArrayList<>();
    private ShortShift lastInCalendar = ShortShift.at(0);
    private ShortShift lastOrdered = ShortShift.at(0);
    private boolean wantsOtherSettings = true;

    ConfiguredLine(Kind kind, long seed, SimulatedPlant plant) {
        this.kind = kind;
        name = kind.name().toLowerCase(Locale.ROOT).replace('_', '-');
        random = new Random(seed);
        sendEvent = plant::send;
        inputs = new InputsInOrder(plant::send);
        orders = kind.hasWorkOrders()
                ? new NamedOrders(name, random, inputs::send)
                : new ShortOrders(name, random, inputs::send);
        workOrderEvents =
                orders instanceof NamedOrders named ? new WorkOrderEvents(name, named, random, inputs::send) : null;
        inFlight = new UnitsInFlight(random, SCRAP_PERCENT);
    }

    void onUnit(JsonNode unit) {
        orders.onUnit(unit);
        if (kind.hasLimit()) {
            inFlight.add(unit);
        }
    }

    void onReceipt(String request) {
        inputs.onReceipt(request);
    }

    /** The plant calls this twice a second. */
    void sendNextInputs(long now) {
        ShortShift current = ShortShift.at(now);
        boolean calendarRunsOut = kind.hasCalendar() && lastInCalendar.isBefore(current.plus(SHIFTS_AHEAD / 2));
        int draw = random.nextInt(100);
        wantsOtherSettings |= draw < 12 || calendarRunsOut;
        if (wantsOtherSettings && inputs.maySendSettings()) {
            wantsOtherSettings = false;
            configure(otherSettings(current));
        } else if (draw >= 96 && inputs.maySendSettings()) {
            // This is a duplicate, or a revision that is stale by now.
            inputs.send(settingsSent.get(Math.max(0, settingsSent.size() - 1 - random.nextInt(2))));
        } else if (inputs.maySendOrders()) {
            sendOrders(current);
        }
        // Behind a slow dispatcher, one event after another would leave the orders no turn.
        if (inputs.allAreAnswered()) {
            sendEvents(now);
        }
        inFlight.confirmOne(sendEvent);
        inFlight.confirmOne(sendEvent);
    }

    /** Brings the line to rest. A line with shifts is held with what it has left, and the others finish at once. */
    void finish() {
        if (!kind.hasCalendar()) {
            if (workOrderEvents != null) {
                workOrderEvents.resume();
            }
            ObjectNode event = Json.event(name, "configure").put("merge", true);
            event.putObject("settings").put("taktSeconds", 0.01).put("wipLimit", 100);
            configure(event);
        } else {
            sendEvent.accept(Json.event(name, "hold"));
        }
    }

    void confirmAll() {
        inFlight.completeAll(sendEvent);
    }

    private void sendOrders(ShortShift current) {
        if (!kind.hasCalendar()) {
            orders.orderIfFewAreLeft();
        } else {
            for (ShortShift shift : List.of(current, current.plus(1))) {
                if (lastOrdered.isBefore(shift) && !lastInCalendar.isBefore(shift)) {
                    lastOrdered = shift;
                    orders.orderFor(shift);
                }
            }
        }
        int draw = random.nextInt(100);
        if (draw < 15) {
            orders.repeatOne();
        } else if (draw < (kind.hasWorkOrders() ? 25 : 20)) {
            orders.raiseOne();
        } else if (draw < 35 && (kind.hasWorkOrders() || !kind.hasLimit())) {
            // With scrap beside a cut, the checker could no longer tell how many plain units the cut had to cancel.
            orders.cutOne();
        }
    }

    private void sendEvents(long now) {
        if (workOrderEvents != null) {
            workOrderEvents.sendNext(now);
        }
        if (kind.hasFrozenZone() && random.nextInt(100) < THAW_PERCENT) {
            inputs.send(Json.event(name, "thaw"));
        }
    }

    /** A merged event gives only what varies. */
    private ObjectNode otherSettings(ShortShift current) {
        boolean merge = !settingsSent.isEmpty() && random.nextBoolean();
        ObjectNode event = Json.event(name, "configure").put("merge", merge);
        ObjectNode settings = event.putObject("settings").put("taktSeconds", random.nextBoolean() ? 0.4 : 0.5);
        if (kind.hasLimit()) {
            settings.put("wipLimit", 2 + random.nextInt(4));
        }
        if (kind.hasFrozenZone()) {
            settings.put("frozenUnits", 2 + random.nextInt(7));
        }
        if (kind.hasCalendar()) {
            lastInCalendar = current.plus(SHIFTS_AHEAD);
            settings.set(
                    "calendar", ShortShift.calendar(current.plus(-SHIFTS_KEPT), lastInCalendar, 2 + random.nextInt(2)));
        }
        if (kind == Kind.CHANGING) {
            settings.put("atEnd", List.of("carry", "close", "finish").get(random.nextInt(3)));
        }
        if (!merge) {
            switch (kind) {
                case COUNTING, FROZEN_SERIALS -> settings.put("continuous", true);
                case CARRYING ->
                    settings.put("atEnd", "carry").put("continuous", true).put("minTaktSeconds", 0.25);
                case CLOSING -> settings.put("atEnd", "close");
                case CHANGING -> settings.put("minTaktSeconds", 0.3);
                case FROZEN, CARRIED_SERIALS -> settings.put("atEnd", "carry");
                case SERIALS -> settings.put("continuous", false);
            }
        }
        return event;
    }

    private void configure(ObjectNode event) {
        settingsSent.add(event.put("revision", settingsSent.size() + 1));
        inputs.send(event);
    }
}
