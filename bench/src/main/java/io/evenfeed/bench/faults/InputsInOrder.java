package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashSet;
import java.util.Set;
import java.util.function.Function;

/**
 * Makes one line's orders and events take effect in the order in which they are sent. They go to two topics, so an
 * order could overtake the calendar that has its shift. A line therefore changes the topic only when every input on the
 * other one has its receipt.
 */
final class InputsInOrder {
    private final Function<JsonNode, String> send;
    private final Set<String> unanswered = new HashSet<>();
    private boolean lastWasEvent;

    /** {@code send} returns the id of the request. */
    InputsInOrder(Function<JsonNode, String> send) {
        this.send = send;
    }

    boolean maySendOrders() {
        return unanswered.isEmpty() || !lastWasEvent;
    }

    boolean maySendSettings() {
        return unanswered.isEmpty() || lastWasEvent;
    }

    boolean allAreAnswered() {
        return unanswered.isEmpty();
    }

    void send(JsonNode input) {
        lastWasEvent = input.has("type");
        unanswered.add(send.apply(input));
    }

    void onReceipt(String request) {
        unanswered.remove(request);
    }
}
