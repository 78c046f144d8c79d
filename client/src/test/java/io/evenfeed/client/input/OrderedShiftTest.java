package io.evenfeed.client.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.line.input.Cancellation;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Request;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The {@code date} and the {@code shift} of an order. Single quotes stand for double ones. */
class OrderedShiftTest {
    private static final String ROW = "{'line':'L','date':'2026-03-02','shift':'early','counts':{'A':1}}";
    private static final OrderedShift EARLY = new OrderedShift("2026-03-02", "early", true, null);

    @ParameterizedTest
    @ValueSource(strings = {"'2026-03-02'", "'2026-03-02T00:00:00'", "'2026-03-02 00:00'", "20514"})
    void withoutAPeriodTheyNameIt(String date) {
        Order order = order(ROW.replace("'2026-03-02'", date));

        assertThat(order.period()).isEqualTo("2026-03-02-early");
        assertThat(order.shift()).isEqualTo(EARLY);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ROW,
                "{'line':'L','period':'p','date':'2026-03-02','shift':'early','counts':{'A':1}}",
                "{'line':'L','period':'p','date':'next Monday','shift':'1','counts':{'A':1}}",
                "{'line':'L','date':'2026-03-02','shift':'early','counts':{},'wipLimit':2,'merge':true}"
            })
    void anOrderIsWrittenAsItWasRead(String message) {
        assertThat(OrderMessage.write(OrderMessage.readInput(Message.read(bytes(message)))))
                .isEqualTo(bytes(message));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "'date':'2026-03-02'",
                "'shift':'early'",
                "'date':null,'shift':'early'",
                "'date':'2026-03-02','shift':''",
                "'date':'2026-03-02','shift':{'id':1}",
                "'date':'2026-03-02','Date':'2026-03-03','shift':'early'"
            })
    void fieldsThatNameNoShiftAreIgnoredAndNameNoPeriod(String fields) {
        assertThat(order("{'line':'L','period':'p','counts':{'A':1}," + fields + "}"))
                .isEqualTo(Order.of("L", "p", Counts.of(Map.of("A", 1))));
        assertThatThrownBy(() -> order("{'line':'L','counts':{'A':1}," + fields + "}"))
                .hasMessageContaining("period is missing");
    }

    @Test
    void aDeletedRowCancelsThePeriodOfItsShift() {
        assertThat(message("{'op':'d','before':" + ROW + ",'after':null}")
                        .request()
                        .map(Request::input))
                .contains(new Cancellation("L", "2026-03-02-early", EARLY));
        assertThat(message(ROW.replace("'line'", "'__deleted':true,'period':'p','line'"))
                        .request()
                        .map(Request::input))
                .contains(new Cancellation("L", "p"));
    }

    @Test
    void aRowThatMovesToAnotherShiftCancelsTheFormerOne() {
        assertThat(update(ROW.replace("early", "late")).formerRow().map(Request::input))
                .contains(new Cancellation("L", "2026-03-02-early", EARLY));
        assertThat(update(ROW.replace("'A':1", "'A':2")).formerRow()).isEmpty();
    }

    private static InputMessage update(String after) {
        return message("{'op':'u','before':" + ROW + ",'after':" + after + "}");
    }

    private static InputMessage message(String value) {
        return InputMessage.read(Received.Kind.ORDER, bytes(value));
    }

    private static Order order(String message) {
        return OrderMessage.read(Message.read(bytes(message)));
    }

    private static byte[] bytes(String message) {
        return message.replace('\'', '"').getBytes(UTF_8);
    }
}
