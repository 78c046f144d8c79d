package io.evenfeed.files.orders;

import static io.evenfeed.files.orders.Read.assertRefused;
import static io.evenfeed.files.orders.Read.plan;
import static io.evenfeed.files.orders.Read.send;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.model.line.input.Order;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each order is shown as its period, and then its date and shift if it has them. */
class RowShiftsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            date,shift,A¶13.03.2026,Früh,1                    |                             | 2026-03-13-Früh: 2026-03-13 Früh
            date,shift,A¶2026-03-13 22:00,3,1                 |                             | 2026-03-13T22:00-3: 2026-03-13 3
            period,shift,A¶2026-03-13,early,1                 |                             | 2026-03-13-early: 2026-03-13 early
            period,date,shift,A¶p,2026-03-13,early,1¶p,,,2    |                             | p: 2026-03-13 early
            date,shift,A¶2026-03-13,early,1¶,late,1           |                             | 2026-03-13-early: 2026-03-13 early; 2026-03-13-late: 2026-03-13 late
            date,A¶2026-03-13,1                               |                             | 2026-03-13
            shift,A¶early,1                                   |                             | early
            date,shift,A¶Monday,early,1                       |                             | Monday-early
            date,hour,A¶2026-03-13,6,1                        |                             | 2026-03-13-6
            date,A¶2026-03-13,1                               | shift=early                 | 2026-03-13-early: 2026-03-13 early
            shift,A¶early,1                                   | date=2026-03-13             | 2026-03-13-early: 2026-03-13 early
            product,qty¶A,1                                   | date=2026-03-13 shift=early | 2026-03-13-early: 2026-03-13 early
            period,A¶p,1                                      | date=2026-03-13 shift=early | p: 2026-03-13 early
            [{"date":"2026-03-13","shift":1,"sku":"A","qty":1}]  |                          | 2026-03-13-1: 2026-03-13 1
            {"date":"2026-03-13","shift":"a","counts":{"A":1}}   |                          | 2026-03-13-a: 2026-03-13 a
            """)
    void aPeriodKeepsItsNameAndGetsItsShift(String text, @Nullable String flags, String orders) {
        assertThat(shown(send(text, ("line=L " + Objects.toString(flags, "")).split(" ", 0))))
                .isEqualTo(orders);
    }

    @Test
    void aTableSendsItsPeriodSoThatALineWithoutACalendarTakesIt() {
        assertThat(OrderMessage.write(
                        send("line,date,shift,A¶L,2026-03-13,Early,1").get(0)))
                .asString(UTF_8)
                .isEqualTo(
                        "{'line':'L','period':'2026-03-13-Early','date':'2026-03-13','shift':'Early','counts':{'A':1}}"
                                .replace('\'', '"'));
    }

    @Test
    void rowsOfOnePeriodThatNameTwoShiftsAreRefused() {
        assertRefused(
                () -> send("line,period,date,shift,A¶L,p,2026-03-13,early,1¶L,p,2026-03-13,late,1"),
                "late differs from row 2");
    }

    @Test
    void aPeriodThatComesUnderTwoShiftsByBlankCellsHasNone() {
        assertThat(shown(send("line,period,date,shift,A¶L,p,2026-03-13,early,1¶,q,,late,1¶,p,,,1")))
                .isEqualTo("p; q: 2026-03-13 late");
    }

    @Test
    void aFlagNeitherOverrulesTheFileNorStandsAlone() {
        assertRefused(
                () -> send("line,date,shift,A¶L,2026-03-13,early,1", "shift=late"),
                "shift is early in the file, but late by its flag");
        assertRefused(() -> send("line,period,A¶L,p,1", "shift=late"), "date is missing");
    }

    @Test
    void aPlanNamesPeriodsAsTheyAreSent() {
        assertThat(Read.shown(plan("date,shift,A¶2026-03-13,early,1"))).isEqualTo("/2026-03-13-early{A=1}");
        assertThat(Read.shown(plan("{'date':'2026-03-13','shift':'early','counts':{'A':1}}".replace('\'', '"'))))
                .isEqualTo("/2026-03-13-early{A=1}");
    }

    private static String shown(List<Order> orders) {
        return orders.stream()
                .map(order -> order.period()
                        + (order.shift() == null
                                ? ""
                                : ": " + order.shift().date() + " "
                                        + order.shift().name()))
                .collect(Collectors.joining("; "));
    }
}
