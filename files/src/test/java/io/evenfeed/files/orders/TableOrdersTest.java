package io.evenfeed.files.orders;

import static io.evenfeed.files.orders.Read.assertRefused;
import static io.evenfeed.files.orders.Read.plan;
import static io.evenfeed.files.orders.Read.shown;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.reading.BadFile;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.reading.TableOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableOrdersTest {
    private static final String HEADER = "line;period;product;qty¶";

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Qty;SKU;Shift;Work center;Price¶18;A;p;L;1,5¶14;B;p;L;2",
                "Linie;Schicht;Artikel-Nr.;Stückzahl¶L;p;A;18¶L;p;B;14¶Summe;;;32",
                "Linea;Turno;Articolo;Quantità¶L;p;A;18,00¶L;p;B;14,00¶;;Totale;32,00",
                "Ligne;Équipe;Référence;Qté¶L;p;A;18¶L;p;B;14",
                "Línea;Período;Producto;Cantidad¶L;p;A;18 uds¶L;p;B;14 uds",
                "line;period;Item;Material;qty¶L;p;10;A;18¶L;p;20;B;14",
                "Plan¶Line:;7¶¶" + HEADER + "L;p;A;18¶Plan¶" + HEADER + "L;p;B;14¶Printed on Monday",
                HEADER + "L;p;A;10¶L;p;B;14¶L;p;A;8¶L;p;Total;32¶L Total;;;32¶;;;32",
                HEADER + "L;p;A;18¶;;B;14¶Total;;A;18¶;;B;14",
                HEADER + "L;;;¶;p;;¶;;A;18¶;;B;14",
                "line;period;A;B¶L;p;18;14",
                "Plan;week 10¶Plant;Line;Period;A;B;Total;Notes¶1000;L;p;18;14;32;12 spare¶;Total;;18;14;32;",
                ";line;period;A;B;C¶0;L;p;18;14;",
                "line;period;A;B¶L;p;18;14¶;;18;14"
            })
    void everyFormGivesTheSameOrder(String table) {
        assertThat(shown(plan(table))).isEqualTo("L/p{A=18, B=14}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"product,qty¶007,18¶B,14", "007,18¶B,14", "Part,Qty¶'007,18¶B,14", "B,007¶14,18"})
    void aPlanNeedsNoLineOrPeriodAndCodesKeepTheirZeros(String table) {
        assertThat(shown(plan(table))).isEqualTo("/{007=18, B=14}");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "2026-03-13",
                "2026/3/13",
                "13.03.2026",
                "13.03.26",
                "13/3/2026",
                "3/13/26",
                "13-Mar-26",
                "March 13, 2026",
                "Fri, 13 Mar 2026",
                "13. März 2026",
                "13 de marzo de 2026",
                "2026-03-13 00:00:00",
                "3/13/2026 12:00 AM"
            })
    void aDateNamesOnePeriodHoweverItIsSpelt(String date) {
        assertThat(shown(plan("period;A¶" + date + ";1"))).isEqualTo("/2026-03-13{A=1}");
        assertThat(shown(plan("date;shift;A¶" + date + ";early;1"))).isEqualTo("/2026-03-13-early{A=1}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2026-03-13-early", "2026-W11", "03/04", "1.2.10", "007", "Mar"})
    void otherPeriodsStayAsWritten(String period) {
        assertThat(shown(plan("period;A¶" + period + ";1"))).isEqualTo("/" + period + "{A=1}");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            product;qty¶A;1.000¶B;2,0       | /{A=1000, B=2}
            product;qty¶A;1.000¶B;2.0       | /{A=1, B=2}
            product;qty¶A;1,000¶B;1,000,000 | /{A=1000, B=1000000}
            product;qty¶A;1 200¶B;1'300.00  | /{A=1200, B=1300}
            date;A¶03/04/2026;1¶13/04/2026;2 | /2026-04-03{A=1} /2026-04-13{A=2}
            date;A¶03/04/2026;1¶03/14/2026;2 | /2026-03-04{A=1} /2026-03-14{A=2}
            product;qty¶A;1.200¶B;800       | /{A=1200, B=800}
            product;qty¶;[pcs]¶A;１８       | /{A=18}
            product;qty¶Tu\u0308r\u00a0L;1¶Tür L;2 | /{Tür L=3}
            product;qty¶A;5¶Total Care;5    | /{A=5, Total Care=5}
            """)
    void theRestOfTheFileSettlesWhatCanBeReadTwoWays(String table, String orders) {
        assertThat(shown(plan(table))).isEqualTo(orders);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            product;qty¶A;1.000¶B;500                  | 1000 with --decimal comma and 1 with --decimal point
            product;qty¶A;1.250¶B;500¶C;1800           | --decimal
            product;qty;takt¶A;1.200;2.250¶B;5;        | takt is 2.250, which is 2250 with
            date;A¶03/04/2026;1                        | --date-order
            date;A¶03/14/2026;1¶14/03/2026;1           | both orders
            date;A¶31.02.2026;1                        | no such date
            product;qty¶A;18¶Total;5                   | --no-totals
            product;qty¶A;1e999999999                  | the limit for an exponent
            product;qty¶A;9000000¶A;9000000            | the limit is 10,000,000
            product;qty¶1.23E+11;1                     | format the column as text
            product,qty¶A,1,200                        | row 2, column C: 200 stands under no header
            product;qty;Menge¶A;1;2                    | can both be the quantity
            product;East;West¶A;1;2                    | --column quantity=
            line;Ding;qty¶L;4711;2                     | --column product=
            line;Ding;Zahl¶L;A;2                       | cannot tell where the products are
            line;A;B;Total¶L;1;2;4                     | column D (Total): 4 is not the sum
            line;A;B;Hood¶L;1;2;tbd                    | count of Hood is tbd
            line;A;A¶L;1;2                             | two columns
            line;A;B;Output¶K;1;2;3¶L;2;2;4¶M;1;0;1    | the sum of the other products
            line;A;taktSecnds¶L;1;30                   | looks like takt
            line;product;qty¶L;A;1¶L;B;1¶;C;1          | row 4, column A (line): line is empty
            plant;line;product;qty¶1;L;A;1¶2;L;A;1     | 2 differs from row 2
            line;period;product;qty                    | holds no orders
            """)
    void whatIsUnclearIsRefusedWithTheWayOut(String table, String cause) {
        assertRefused(() -> plan(table), cause);
    }

    @Test
    void flagsSettleWhatTheFileDoesNot() {
        TableOptions reading = new TableOptions(
                ReadOptions.NONE,
                TableOptions.Decimal.COMMA,
                TableOptions.DateOrder.MDY,
                List.of("product=Ding", "quantity=3"),
                true,
                RowOptions.DEFAULT);
        assertThat(shown(plan("Plan¶date;Ding;Zahl¶03/04/2026;A;1.000¶03/04/2026;Total;1.000", reading)))
                .isEqualTo("/2026-03-04{A=1000, Total=1000}");
    }

    @Test
    void whatIsLeftOutIsNamed() {
        assertThat(plan("Line;Plant;A;B;Total¶L;7;1;2;3¶Total;;1;2;3").notes())
                .containsExactly(
                        "columns ignored: Plant",
                        "columns read as products: A, B",
                        "ignored as the sum of each row: Total",
                        "ignored as totals: row 3");
    }

    @Test
    void namesThatDifferOnlyInCaseArePointedOut() {
        assertThat(plan(HEADER + "L;early;A;1¶L;Early;B;1").notes())
                .contains("alike, but read as different names: early and Early");
        assertThat(plan(HEADER + "a;A;A;1¶a;b;B;1").notes())
                .as("a line, a period and a product are never each other")
                .noneMatch(note -> note.startsWith("alike"));
    }

    @Test
    void errorsComeAllAtOnceWithTheirPlacesAndTheirNumber() {
        String table = "product;qty¶A;2,5¶;3¶" + "B;-1¶".repeat(100);
        assertThatExceptionOfType(BadFile.class).isThrownBy(() -> plan(table)).satisfies(bad -> {
            assertThat(bad.count()).isEqualTo(102);
            assertThat(bad.errors())
                    .hasSize(50)
                    .startsWith(
                            "row 2, column B (qty): count of A is 2.5; counts are whole numbers",
                            "row 3, column A (product): product is empty; give it a name");
        });
    }
}
