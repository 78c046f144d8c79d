package io.evenfeed.client.input;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Cancellation;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.Spelling;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a record of an input topic asks for. A change event that moves an order's row asks for two things. */
public final class InputMessage {
    private final Received.Kind kind;
    private final @Nullable ChangeEvent change;
    private final Map<String, String> formerNames;

    private InputMessage(Received.Kind kind, @Nullable ChangeEvent change, Map<String, String> formerNames) {
        this.kind = kind;
        this.change = change;
        this.formerNames = formerNames;
    }

    /** Removes the envelopes. The fields are validated when they are asked for. */
    static InputMessage read(Received.Kind kind, byte @Nullable [] value) {
        Value message = value == null ? null : Message.parse(value);
        if (message == null || Message.isWrappedTombstone(message)) {
            return new InputMessage(kind, null, Map.of());
        }
        ConnectSchema schema = new ConnectSchema();
        ChangeEvent change = ChangeEvent.of(Message.unwrap(message, schema));
        boolean asksNothing = change.after() == null && kind == Received.Kind.LINE_EVENT;
        return new InputMessage(kind, asksNothing ? null : change, schema.formerNames());
    }

    /** The line that {@link #request} is for. */
    public Optional<String> line() {
        if (change == null) {
            return Optional.empty();
        }
        Fields row = change.after();
        return Optional.of(row == null ? deletion(change.before()).line() : row.line());
    }

    /** Empty for a tombstone and for a deleted event. */
    public Optional<Request> request() {
        if (change == null) {
            return Optional.empty();
        }
        Fields row = change.after();
        if (row == null) {
            return Optional.of(new Request(deletion(change.before()), null, formerNames, null));
        }
        if (kind == Received.Kind.ORDER) {
            return Optional.of(new Request(
                    OrderMessage.readInput(row),
                    null,
                    formerNames,
                    change.snapshot() ? RowDate.end(row) : null,
                    OrderMessage.warnings(row)));
        }
        Query query = QueryMessage.read(row);
        return Optional.of(
                query != null
                        ? Request.of(query)
                        : new Request(EventMessage.read(row), EventMessage.id(row), formerNames, null));
    }

    /** Whether this is an order whose {@code workOrders} would be read. */
    public boolean listsWorkOrders() {
        Fields row = change == null || kind != Received.Kind.ORDER ? null : change.after();
        return row != null && row.names().contains("workorders") && !row.names().contains("counts");
    }

    /** The deletion that goes before the request, if the row of an order has moved to another line or period. */
    public Optional<Request> formerRow() {
        if (change == null || change.after() == null || kind != Received.Kind.ORDER) {
            return Optional.empty();
        }
        Cancellation was = periodOf(change.before());
        Cancellation is = periodOf(change.after());
        boolean stayed = was != null
                && is != null
                && was.line().equals(is.line())
                && Spelling.canonical(was.period()).equals(Spelling.canonical(is.period()));
        return was == null || stayed ? Optional.empty() : Optional.of(new Request(was, null, formerNames, null));
    }

    private static Cancellation deletion(@Nullable Fields row) {
        OrderedShift shift = row == null ? null : OrderMessage.shift(row);
        boolean namedByShift = shift != null && shift.namesPeriod();
        if (row == null || isBlank(row.find("line")) || (isBlank(row.find("period")) && !namedByShift)) {
            throw new Refusal(
                    "missing-field",
                    "the deleted row names no line and period, so nothing was cancelled; have the database send whole"
                            + " rows (in PostgreSQL: ALTER TABLE … REPLICA IDENTITY FULL), and send counts of 0 for"
                            + " this one");
        }
        return shift != null && namedByShift
                ? new Cancellation(row.line(), shift.periodName(), shift)
                : new Cancellation(row.line(), row.name("period"));
    }

    private static @Nullable Cancellation periodOf(@Nullable Fields row) {
        try {
            return deletion(row);
        } catch (Refusal namesNone) {
            return null;
        }
    }

    /** Debezium fills a required column that the database did not send with empty text. */
    private static boolean isBlank(@Nullable Value value) {
        return value == null || value.isBlank();
    }
}
