package io.evenfeed.client.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.Request;
import io.evenfeed.model.line.input.Warning;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkOrdersMessageTest {

    @Test
    void aQuantityDefaultsToTheSerialsOrToOne() {
        Order order = order(
                "{'id':4711,'product':'A','serials':['S1',2]},{'id':'b','product':'B'},{'id':'c','product':'A','quantity':'3'}");
        assertThat(order.counts().asMap()).isEqualTo(Map.of("A", 5, "B", 1));
        assertThat(order.workOrders().get(0)).isEqualTo(GivenWorkOrder.of("4711", "A", List.of("S1", "2")));
    }

    @Test
    void attributesKeepTheirText() {
        Order order = order("{'id':'a','product':'A','attributes':{'a':' =1+1 ','b':1.50,'c':true,'d':null,'e':''}}");
        assertThat(order.workOrders().get(0).attributes())
                .isEqualTo(Map.of("a", " =1+1 ", "b", "1.50", "c", "true", "e", ""));
    }

    @Test
    void whatIsWrittenIsReadBack() {
        Order order = order(
                "{'id':'a','product':'A','quantity':1,'serials':['S1','S2'],'priority':-3,'dueAt':'2026-03-02T12:00Z','attributes':{'Tür':'rot'}}");
        Input merge = request("{'line':'l','period':'p','merge':true,'workOrders':[{'id':'a','priority':1}]}")
                .input();
        for (Input input : List.of(order, merge)) {
            assertThat(OrderMessage.readInput(Message.read(OrderMessage.write((OrderInput) input))))
                    .isEqualTo(input);
        }
    }

    @Test
    void besideCountsTheFieldIsIgnoredWhateverItHolds() {
        Request request = request("{'line':'l','period':'p','counts':{'A':1},'workOrders':7}");
        assertThat(request.input()).isEqualTo(Order.of("l", "p", Counts.of(Map.of("A", 1))));
        assertThat(request.warnings()).extracting(Warning::code).containsExactly(Warning.Code.FIELD_IGNORED);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            ``                                                  | workOrders is empty
            {'product':'A'}                                     | id is missing from an item of workOrders
            {'id':'a'}                                          | product is missing from work order a
            {'id':'a','product':'A'},{'id':'a','product':'B'}   | work order a is given twice
            {'id':'a','product':'A','quantity':-1}              | quantity of work order a is -1
            {'id':'a','product':'A','quantity':100001}          | the limit is 100,000
            {'id':'a','product':'A','qty':5}                    | the field is called quantity
            {'id':'a','product':'A','serial':'S'}               | the field is called serials
            {'id':'a','product':'A','serials':'S'}              | it is a list
            {'id':'a','product':'A','serials':['S',' S']}       | serial S is listed twice
            {'id':'a','product':'A','serials':['']}             | a serial of work order a is empty
            {'id':'a','product':'A','dueAt':'2026-03-02T12:00'} | dueAt of work order a
            {'id':'a','product':'A','attributes':{'x':[1]}}     | attribute x of work order a is a list
            {'id':'a','product':'A','attributes':{'x':1,'x':2}} | attribute x of work order a is given twice
            """)
    void aFaultIsRefusedWithItsCause(String items, String cause) {
        assertThatThrownBy(() -> order(items)).isInstanceOf(Refusal.class).hasMessageContaining(cause);
    }

    private static Order order(String items) {
        return (Order) request("{'line':'l','period':'p','workOrders':[" + items + "]}")
                .input();
    }

    private static Request request(String json) {
        return InputMessage.read(Received.Kind.ORDER, json.replace('\'', '"').getBytes(UTF_8))
                .request()
                .orElseThrow();
    }
}
