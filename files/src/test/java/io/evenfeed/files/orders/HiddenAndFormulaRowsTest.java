package io.evenfeed.files.orders;

import static io.evenfeed.files.orders.Read.assertRefused;
import static io.evenfeed.files.orders.Read.options;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.files.sheets.Row;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What only a workbook can say of its rows. A row that starts with ~ is hidden, and = or + marks SUBTOTAL or SUM in its last cell. A cell ? is faulty. */
class HiddenAndFormulaRowsTest {
    @Test
    void aHiddenRowWithUnitsIsNeitherReadNorSkippedUnasked() {
        String table = "Product,Qty,Kind¶A,18,x¶~A,50,y¶~C,0,y¶~Total,68,";

        assertRefused(() -> read(table, Set.of(), ""), "row 3: the row is hidden or filtered out");
        assertThat(read(table, Set.of(), "hidden=skip")).isEqualTo("{A=18}");
        assertThat(read(table, Set.of(), "hidden=read")).isEqualTo("{A=68, C=0}");
        assertThat(read(table, Set.of(), "where:Kind=x")).isEqualTo("{A=18}");
    }

    @Test
    void aHiddenColumnIsRefusedOnlyIfTheOrdersDependOnIt() {
        String table = "Line,Product,Qty,Planned qty,Notes¶L,A,100,18,x";

        assertRefused(() -> read(table, Set.of(2), ""), "column C (Qty): the column is hidden");
        assertThat(read(table, Set.of(2), "hidden=skip")).isEqualTo("{A=18}");
        assertThat(read(table, Set.of(0, 3, 4), "")).isEqualTo("{A=100}");
        assertRefused(() -> read("Line,A,B¶L,1,2", Set.of(2), ""), "column C (B)");
        assertThat(read("Line,A,B¶L,1,0", Set.of(2), "")).isEqualTo("{A=1, B=0}");
        assertRefused(() -> read("Product,Mon,Tue¶A,1,2", Set.of(1), ""), "column B (Mon)");
        assertRefused(() -> read("Product,SKU,Qty¶old,new,2", Set.of(0), ""), "column A (Product)");
    }

    @Test
    void aSubtotalFormulaIsATotalAndASumMayBeOne() {
        assertThat(read("Product,Qty¶A,1¶B,2¶=Doors,3¶C,4", Set.of(), "")).isEqualTo("{A=1, B=2, C=4}");
        assertRefused(() -> read("Product,Qty¶A,1¶B,2¶+Axle,3", Set.of(), ""), "has a SUM formula");
        assertThat(read("Product,Qty¶A,1¶B,2¶+Axle,3", Set.of(), "subtotals=read"))
                .isEqualTo("{A=1, Axle=3, B=2}");
    }

    @Test
    void aHeaderThatCannotBeReadIsNeverAProductOrADroppedPeriod() {
        assertRefused(() -> read("Line,A,?¶L,1,2", Set.of(), ""), "column C: the header is unclear; give --encoding");
        assertRefused(() -> read("Product,Mon,?¶A,1,2", Set.of(), ""), "column C: the header is unclear");
        assertThat(read("Product,Qty,?¶A,1,2", Set.of(), "")).isEqualTo("{A=1}");
    }

    private static String read(String table, Set<Integer> hiddenColumns, String flags) {
        List<Row> rows = new ArrayList<>();
        for (String text : table.split("¶", -1)) {
            List<Cell> cells = Stream.of(text.replaceFirst("^[~=+]", "").split(",", -1))
                    .<Cell>map(cell ->
                            cell.equals("?") ? new Cell.Faulty("unclear; give --encoding") : new Cell.Text(cell))
                    .toList();
            Map<Integer, Row.Sum> sums = text.matches("[=+].*")
                    ? Map.of(cells.size() - 1, text.startsWith("=") ? Row.Sum.SUBTOTAL : Row.Sum.PLAIN)
                    : Map.of();
            rows.add(new Row(rows.size() + 1, cells, text.startsWith("~"), hiddenColumns, sums));
        }
        Diagnostics diagnostics = new Diagnostics();
        Orders orders = new Orders(OrderFlags.NONE, diagnostics);
        diagnostics.check(() -> TableOrders.read(rows::forEach, options(flags), orders, diagnostics));
        return orders.list().get(0).order().counts().toString();
    }
}
