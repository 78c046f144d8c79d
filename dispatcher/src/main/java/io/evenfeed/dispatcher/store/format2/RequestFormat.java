package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.dispatcher.store.generated.Stored.Request.Event;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.Cancellation;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.Request;
import java.time.Instant;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** An input that the intake has read, on its way through the inbox. */
public final class RequestFormat {
    private RequestFormat() {}

    /** Null for a kind of input that is too rare or too large to have a form here. The line then reads the input's own bytes. */
    public static Stored.@Nullable Request write(Request request) {
        Input input = request.input();
        if (!hasForm(input) || !request.warnings().isEmpty()) {
            return null;
        }
        Stored.Request.Builder out = Stored.Request.newBuilder().setLine(input.line());
        if (input instanceof Order order) {
            out.setOrder(PeriodFormat.write(order));
        } else if (input instanceof Amendment amendment) {
            out.setAmendment(Stored.Request.Amendment.newBuilder()
                    .setGiven(PeriodFormat.write(amendment.given()))
                    .setReplacesBreaks(amendment.replacesBreaks()));
        } else if (input instanceof Cancellation cancellation) {
            out.setCancelledPeriod(cancellation.period());
        } else {
            out.setEvent(write((LineEvent) input));
        }
        if (!request.formerNames().isEmpty()) {
            out.putAllFormerNames(request.formerNames());
        }
        Optional.ofNullable(request.eventId()).ifPresent(out::setEventId);
        Optional.ofNullable(request.dayEnd()).map(Instant::toEpochMilli).ifPresent(out::setDayEnd);
        return out.build();
    }

    /** Null for a kind of input that only a later release knows. The caller then reads the input's own bytes. */
    public static @Nullable Request read(Stored.Request in) {
        Input input = switch (in.getInputCase()) {
            case ORDER -> PeriodFormat.read(in.getOrder());
            case AMENDMENT ->
                new Amendment(
                        PeriodFormat.read(in.getAmendment().getGiven()),
                        in.getAmendment().getReplacesBreaks());
            case CANCELLED_PERIOD -> new Cancellation(in.getLine(), in.getCancelledPeriod());
            case EVENT -> read(in.getLine(), in.getEvent());
            case INPUT_NOT_SET -> null;
        };
        return input == null
                ? null
                : new Request(
                        input,
                        in.hasEventId() ? in.getEventId() : null,
                        in.getFormerNamesMap(),
                        in.hasDayEnd() ? Instant.ofEpochMilli(in.getDayEnd()) : null);
    }

    private static boolean hasForm(Input input) {
        if (input instanceof OrderInput order) {
            return order.given().workOrders() == null && order.given().sequenceRules() == null;
        }
        if (input instanceof Cancellation row) {
            return row.shift() == null;
        }
        return input instanceof LineEvent.OfUnit
                || input instanceof LineEvent.OfSerial
                || input instanceof LineEvent.Cleared
                || input instanceof LineEvent.Hold
                || input instanceof LineEvent.Resume;
    }

    private static Event write(LineEvent event) {
        Event.Builder out = Event.newBuilder();
        if (event instanceof LineEvent.OfUnit unit) {
            out.setType(Event.Type.valueOf(unit.fate().name())).setSeq(unit.seq());
            Optional.ofNullable(unit.period()).ifPresent(out::setPeriod);
            Optional.ofNullable(unit.product()).ifPresent(out::setProduct);
        } else if (event instanceof LineEvent.OfSerial unit) {
            out.setType(Event.Type.valueOf(unit.fate().name())).setSerial(unit.serial());
        } else if (event instanceof LineEvent.Cleared cleared) {
            out.setType(Event.Type.CLEARED).setSeq(cleared.seq());
        } else if (event instanceof LineEvent.Hold hold) {
            Optional.ofNullable(hold.product()).ifPresent(out::setProduct);
            Optional.ofNullable(hold.workOrder()).ifPresent(out::setWorkOrder);
            out.setType(Event.Type.HOLD);
        } else if (event instanceof LineEvent.Resume resume) {
            Optional.ofNullable(resume.product()).ifPresent(out::setProduct);
            Optional.ofNullable(resume.workOrder()).ifPresent(out::setWorkOrder);
            out.setType(Event.Type.RESUME);
        }
        return out.build();
    }

    private static @Nullable LineEvent read(String line, Event in) {
        String product = in.hasProduct() ? in.getProduct() : null;
        String workOrder = in.hasWorkOrder() ? in.getWorkOrder() : null;
        return switch (in.getType()) {
            case ARRIVED, COMPLETED, SCRAPPED -> {
                LineEvent.Fate fate = LineEvent.Fate.valueOf(in.getType().name());
                yield in.hasSerial()
                        ? new LineEvent.OfSerial(line, fate, in.getSerial())
                        : new LineEvent.OfUnit(
                                line, fate, in.getSeq(), in.hasPeriod() ? in.getPeriod() : null, product);
            }
            case CLEARED -> new LineEvent.Cleared(line, in.getSeq());
            case HOLD -> new LineEvent.Hold(line, product, workOrder);
            case RESUME -> new LineEvent.Resume(line, product, workOrder);
            case UNRECOGNIZED -> null;
        };
    }
}
