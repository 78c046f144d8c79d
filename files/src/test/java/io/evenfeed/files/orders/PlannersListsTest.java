package io.evenfeed.files.orders;

import static io.evenfeed.files.orders.Read.assertRefused;
import static io.evenfeed.files.orders.Read.options;
import static io.evenfeed.files.orders.Read.plan;
import static io.evenfeed.files.orders.Read.send;
import static io.evenfeed.files.orders.Read.shown;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.model.line.input.Order;
import java.time.Instant;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Plans with periods across the top, lists of units, and the exports of ERP systems. */
class PlannersListsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Product,2027-03-01,2027-03-02,Total¶A,,20,20¶B,14,-,14¶C,,,¶Total,14,20,34 | /2027-03-01{B=14} /2027-03-02{A=20, B=0}
            Line,Part,Description,03/01/2027,03/15/2027¶,,,Mon,Mon¶L,A,Door,1,2¶,B,Hood,3,4 | L/2027-03-01{A=1, B=3} L/2027-03-15{A=2, B=4}
            Artikel;Schicht;01.03.2027;02.03.2027¶A;früh;;2¶A;spät;3;4¶B;früh;5;6 | /2027-03-01-früh{B=5} /2027-03-01-spät{A=3} /2027-03-02-früh{A=2, B=6} /2027-03-02-spät{A=4}
            Date,Model,Early,Late¶2027-03-01,A,1,2              | /2027-03-01-Early{A=1} /2027-03-01-Late{A=2}
            Material,Mon,Tue¶4711,1,2                           | /Mon{4711=1} /Tue{4711=2}
            SKU,KW 10,KW 11¶A,1,2                               | /KW 10{A=1} /KW 11{A=2}
            Model,2027-03-01¶Line,A,B¶L,1,2                     | L/{A=1, B=2}
            Seq,Model¶1,A¶2,B¶3,A                               | /{A=2, B=1}
            Period,Product,Quantity¶2027-38-3,A,18              | /2027-38-3{A=18}
            Part number,Rev,Qty¶A,C,18¶B,A,14                   | /{A=18, B=14}
            Part number,Rev,Qty¶A,01,18¶B,03,14                 | /{A=18, B=14}
            """)
    void theTableIsRead(String table, String orders) {
        assertThat(shown(plan(table))).isEqualTo(orders);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Product,Mon,Tue,Mon¶A,1,2,3                         | two columns are for this period
            Product,2027-03-01,2027-03-0x,2027-03-03¶A,1,2,3    | stands among periods and is none
            Date,Product,Mon,Tue¶2027-03-01,A,1,2               | and so does column A (Date)
            Product,Mon,Tue¶A,1,x                               | row 2, column C (Tue)
            Line,Product¶L,A¶L,B                                | --row-per-unit if each row is one unit
            Order,Product,Losgröße¶1,A,50                       | this one has numbers
            Order,VIN,Product¶1,V1,A¶1,V2,B                     | work order 1 has another product
            VIN,Product¶V1,A¶V2,B¶V1,A                          | V1
            VIN,Product¶V1,A¶,B                                 | row 3, column A (VIN)
            VIN,Product,Priority¶V1,A,soon                      | priority is soon
            Product,Rev,Qty¶A,1,18¶A,2,20                       | a period has one revision
            Period,Product,Qty,Start¶p,A,1,2027-03-01 06:00¶p,B,1,2027-03-02 06:00 | a period has one start
            Date,Product,Qty,Start¶2027-03-01,A,1,22:00¶2027-03-01,B,1,02:00       | a period has one start
            """)
    void whatIsUnclearIsRefused(String table, String cause) {
        assertRefused(() -> plan(table), cause);
    }

    /** SAP twice, Odoo twice, ERPNext, and Dynamics 365 three times. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Order,Material Number,Material description,Order Type,Order quantity (GMEIN),Delivered quantity (GMEIN),Unit of measure (=GMEIN),Basic start date,Basic finish date,System Status¶1,A,Door,PP01,18,0,PC,15.03.2027,16.03.2027,REL PRT¶2,B,Hood,PP01,14,0,PC,15.03.2027,17.03.2027,REL MACM
            Auftrag;Materialnummer;Auftragsmenge (GMEIN);Eckstarttermin;Eckendtermin¶1;A;18,0;15.03.2027;16.03.2027¶2;B;14,000;15.03.2027;17.03.2027
            Reference,Scheduled Date,Product,Component Status,Quantity To Produce,Product Unit of Measure,State¶MO/1,2027-03-15 08:00:00,A,Available,18.0,Units,Confirmed¶MO/2,2027-03-15 09:30:00,B,Not Available,14.0,Units,Confirmed
            Reference,Start,Product,Quantity To Produce,State¶MO/1,2027-03-15 08:00:00,A,18,Confirmed¶MO/2,2027-03-15 09:30:00,B,14,Confirmed
            ID,Status,Item To Manufacture,Item Name,BOM No,Qty To Manufacture,Planned Start Date,Planned End Date¶WO-1,Not Started,A,Door,BOM-1,18,2027-03-15 08:00:00,2027-03-15 12:00:00¶WO-2,Not Started,B,Hood,BOM-2,14,2027-03-15 09:00:00,
            Production,Item number,Name,Quantity,Start date,End date,Delivery,Status¶P1,A,Door,18,3/15/2027,3/16/2027,3/18/2027,Released¶P2,B,Hood,14,3/15/2027,3/17/2027,3/19/2027,Released
            ProductionOrderNumber,ItemNumber,ScheduledQuantity,ScheduledStartDate,ScheduledEndDate,ProductionOrderStatus¶P1,A,18,2027-03-15T12:00:00Z,2027-03-16T12:00:00Z,Released¶P2,B,14,2027-03-15T12:00:00Z,2027-03-17T12:00:00Z,Released
            No.,Description,Source No.,Routing No.,Quantity,Starting Date-Time,Ending Date-Time¶1,Door,A,R1,18,3/15/2027 8:00 AM,3/15/2027 4:00 PM¶2,Hood,B,R2,14,3/15/2027 9:00 AM,3/16/2027 4:00 PM
            """)
    void anExportNeedsOnlyItsLine(String table) {
        assertThat(send(table, "line=L", "zone=UTC"))
                .singleElement()
                .satisfies(order -> assertThat(order.period() + order.counts()).isEqualTo("2027-03-15{A=18, B=14}"));
    }

    @Test
    void aFlagForThePeriodStillWinsOverAnExportsDate() {
        assertThat(send("Material,Target qty,Bsc start¶A,18,03/15/2027", "line=L", "period=early"))
                .extracting(Order::period)
                .containsExactly("early");
    }

    @Test
    void rowsThatStartOneAfterTheOtherSpanTheirPeriod() {
        Order order = send(
                        "Date,Product,Qty,Start,End¶2027-03-01,A,1,08:00,20:00¶2027-03-01,B,1,06:00,08:00¶2027-03-01,B,1,20:00,22:00",
                        "line=L",
                        "zone=UTC")
                .get(0);

        assertThat(order.start()).isEqualTo(Instant.parse("2027-03-01T06:00:00Z"));
        assertThat(order.end()).isEqualTo(Instant.parse("2027-03-01T22:00:00Z"));
    }

    @Test
    void rowsOfUnitsBecomeWorkOrders() {
        String table =
                "Order,VIN,Model,Colour,Prio,Due date¶7,V1,A,red,High,2027-03-02¶8,V2,B,,,¶7,V3,A,red,High,2027-03-02";

        assertThat(workOrders(plan(table, options("attribute=Colour"))))
                .isEqualTo(
                        "[{'id':'7','product':'A','quantity':2,'priority':2,'dueAt':'2027-03-02T23:59:59.000Z','serials':['V1','V3'],"
                                + "'attributes':{'Colour':'red'}},{'id':'8','product':'B','quantity':1,'serials':['V2']}]");
        assertThat(workOrders(plan("VIN,Type¶V1,A")))
                .isEqualTo("[{'id':'V1','product':'A','quantity':1,'serials':['V1']}]");
    }

    @Test
    void aTableWithQuantitiesHasWorkOrdersOnlyIfAsked() {
        String table = "Order,Product,Qty,Priority¶7,A,18,1";

        assertThat(plan(table).orders().get(0).order().workOrders()).isNull();
        assertThat(workOrders(plan(table, options("work-orders"))))
                .isEqualTo("[{'id':'7','product':'A','quantity':18,'priority':1}]");
        assertRefused(() -> plan("Product,Qty¶A,1", options("work-orders")), "--column work-order=HEADER");
    }

    private static String workOrders(OrderFile file) {
        String message = new String(OrderMessage.write(file.orders().get(0).order()), UTF_8).replace('"', '\'');
        return message.substring(message.indexOf('['), message.lastIndexOf(']') + 1);
    }
}
