package io.evenfeed.files.orders;

import static io.evenfeed.files.orders.Read.assertRefused;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.model.line.input.Warning;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** An apostrophe stands for a double quote. Each argument is the fields of one order for the same period. */
class WorkOrderFilesTest {
    private static final String WHOLE = "'workOrders':[{'id':'1','product':'A','serials':['a','b']}]";

    @Test
    void everyFieldOfAWorkOrderIsSent() {
        String fields = "'workOrders':[{'id':'1','product':'A','quantity':1,'priority':2,"
                + "'dueAt':'2026-03-02T12:00:00.000Z','serials':['a','b'],'attributes':{'colour':'red'}}]";

        assertThat(sent(submit(fields))).isEqualTo(order(fields));
    }

    @Test
    void aMergeInTheFileChangesAndAddsByIdAndKeepsTheQuantity() {
        OrderFile file = submit(
                WHOLE,
                "'merge':true,'workOrders':[{'id':'2','product':'B'},{'id':'1','serials':['a','b','spare']}]",
                "'merge':true,'wipLimit':3");

        assertThat(sent(file)).isEqualTo(order("""
                'workOrders':[{'id':'1','product':'A','quantity':2,'serials':['a','b','spare']},\
                {'id':'2','product':'B'}],'wipLimit':3"""));
        assertThat(file.notes()).singleElement().asString().contains("merged into one order");
    }

    @Test
    void onlyAnAmendmentTakesAnItemThatGivesJustWhatChanges() {
        String change = "'workOrders':[{'id':'1','priority':1}]";

        assertThat(sent(OrderFile.toAmend(source(change), TableOptions.DEFAULT, List.of())))
                .isEqualTo(order(change + ",'merge':true"));
        assertRefused(() -> submit(change), "product is missing from work order 1");
        assertRefused(() -> plan(change + ",'merge':true"), "product is missing from work order 1");
    }

    @ParameterizedTest
    @ValueSource(strings = {WHOLE, WHOLE + ",'merge':true"})
    void aPlanGetsTheSumsOfTheWorkOrders(String fields) {
        assertThat(Read.shown(plan(fields))).isEqualTo("L/p{A=2}");
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {
                WHOLE + " | 'counts':{'A':0} | both counts and workOrders",
                "'counts':{'A':1} | " + WHOLE + " | both counts and workOrders",
                "'merge':true,'counts':{'A':0} | " + WHOLE + " | both counts and workOrders",
                "'merge':true," + WHOLE + " | 'workOrders':[{'id':'1','serials':['c']}] | give the quantity too",
                WHOLE + " | 'workOrders':[{'id':'2','product':'B','serials':['a']}] | serial a is listed twice"
            })
    void aMergeThatOneMessageCannotSayIsRefused(String first, String merged, String cause) {
        assertRefused(() -> submit(first, "'merge':true," + merged), cause);
    }

    @Test
    void aPeriodTakesAHundredMerges() {
        assertThat(submit(merges(101)).orders().get(0).order().workOrders()).hasSize(101);
        assertRefused(() -> submit(merges(102)), "the limit is 100");
    }

    @Test
    void workOrdersBesideCountsAreIgnoredWithAWarning() {
        OrderFile file = submit("'counts':{'B':1}," + WHOLE);

        assertThat(sent(file)).isEqualTo(order("'counts':{'B':1}"));
        assertThat(file.orders().get(0).warnings()).map(Warning::code).containsExactly(Warning.Code.FIELD_IGNORED);
    }

    @Test
    void anOrderMustFitAMessageHoweverItIsIndented() {
        assertThat(submit(large(1_000, " ".repeat(3_000)))
                        .orders()
                        .get(0)
                        .order()
                        .workOrders())
                .hasSize(1_000);
        assertRefused(() -> submit(large(1_100, "")), "the limit is 1,040,000; move some work orders");
        assertRefused(() -> submit(large(2_200, "")), "the limit is 2 MB");
        assertRefused(() -> submit(large(1_000, " ".repeat(8_000))), "8 MB with its white space");
    }

    @ParameterizedTest
    @ValueSource(strings = {"// exported today\n", "/* a\nremark */\n", "```json\n"})
    void jsonBehindACommentIsNotTakenForATable(String before) {
        assertRefused(() -> Read.plan(before + order(WHOLE).replace('\'', '"')), "JSON behind a comment");
    }

    private static String[] merges(int orders) {
        return IntStream.range(0, orders)
                .mapToObj(id -> "'merge':true,'workOrders':[{'id':" + id + ",'product':'A'}]")
                .toArray(String[]::new);
    }

    /** Each work order takes about 1,000 bytes. */
    private static String large(int workOrders, String indentation) {
        return IntStream.range(0, workOrders)
                .mapToObj(id ->
                        indentation + "{'id':" + id + ",'product':'A','attributes':{'a':'" + "x".repeat(950) + "'}}")
                .collect(Collectors.joining(",\n", "'workOrders':[", "]"));
    }

    private static OrderFile submit(String... orders) {
        return OrderFile.toSend(source(orders), TableOptions.DEFAULT, List.of());
    }

    private static OrderFile plan(String order) {
        return OrderFile.toPlan(source(order), TableOptions.DEFAULT, List.of());
    }

    private static String sent(OrderFile file) {
        assertThat(file.orders()).hasSize(1);
        return new String(OrderMessage.write(file.orders().get(0).input()), UTF_8).replace('"', '\'');
    }

    private static String order(String fields) {
        return "{'line':'L','period':'p'," + fields + "}";
    }

    private static Source source(String... orders) {
        String text = Stream.of(orders).map(WorkOrderFilesTest::order).collect(Collectors.joining("\n"));
        return Source.of("orders", text.replace('\'', '"').getBytes(UTF_8));
    }
}
