package io.evenfeed.files.sheets;

import static io.evenfeed.files.sheets.Read.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.sheets.formats.Sheets;
import java.util.List;
import org.junit.jupiter.api.Test;

class DelimitedTest {
    @Test
    void everySeparatorLineEndAndTitleGivesTheSameTable() {
        for (String separator : List.of(",", ";", "\t", "|", ", ", " ; ")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                for (String title :
                        List.of("Plan", "Plan, week 3, early", "Plant 1; hall 2", "[Draft] a|b", "5\" pipes")) {
                    String table = "product~qty~note\nA~3~\nB~4~\"x, y; \"\"z\"\"\"\n";
                    assertThat(rows((title + "\n\n" + table.replace("~", separator)).replace("\n", end)))
                            .endsWith("3:product¦qty¦note", "4:A¦3¦", "5:B¦4¦x, y; \"z\"");
                }
            }
        }
    }

    @Test
    void commasInsideTheCellsOfASemicolonFileDoNotDivideIt() {
        assertThat(rows("Plan, week 3\nproduct;takt\nDoor, left, red;1,5\nDoor, right, red;2,5"))
                .endsWith("4:Door, right, red¦2,5");
        assertThat(rows("A;1,5\nB;2,5")).containsExactly("1:A¦1,5", "2:B¦2,5");
        assertThat(rows("product,note\nA,x;y;z\nB,x;y;z")).endsWith("3:B¦x;y;z");
    }

    @Test
    void theSeparatorCanBeDeclaredOrGiven() {
        assertThat(rows("sep=,\r\na;b,c")).containsExactly("1:a;b¦c");
        byte[] bytes = "a;b,c".getBytes(UTF_8);
        assertThat(rows(bytes, new ReadOptions(null, ',', null))).containsExactly("1:a;b¦c");
        assertThat(Sheets.separator(Source.of("x", bytes), ReadOptions.NONE)).contains(';');
    }

    @Test
    void rowsAreNumberedAsInASpreadsheet() {
        assertThat(rows("\"a\nb\",1\n\n,\nc,2\n\u001A")).containsExactly("1:a\nb¦1", "4:c¦2");
    }

    @Test
    void emptyCellsBetweenTabsKeepTheirPlace() {
        assertThat(rows("a\tb\tc\n\t\t3\n1\t \t3")).endsWith("2:¦¦3", "3:1¦¦3");
    }

    @Test
    void excelsGuardForZerosIsRemoved() {
        assertThat(rows("=\"007\",\"=\"\"008\"\"\",=1+1")).containsExactly("1:007¦008¦=1+1");
    }

    @Test
    void anOpenQuoteNeverSwallowsRows() {
        for (String rest : List.of("B,2\n", "\"B\",2\n")) {
            assertThatThrownBy(() -> rows("product,qty\n\"A,1\n" + rest))
                    .hasMessageContaining("row 2 of plan opens a quote");
        }
    }

    @Test
    void aQuoteAtTheStartOfATabSeparatedCellIsTextUnlessItEnclosesTheCell() {
        String header = "product\tnote\tqty\n";
        assertThat(rows(header + "A\t\"Deluxe\" door\t18\n\"B\"\tPipe 3/4\" elbow\t14"))
                .endsWith("2:A¦\"Deluxe\" door¦18", "3:B¦Pipe 3/4\" elbow¦14");
        assertThat(rows(header + "A\t\"two\nlines,\t\"\"x\"\"\"\t18")).endsWith("2:A¦two\nlines,\t\"x\"¦18");
    }

    @Test
    void anOpenQuoteBetweenTabsNeitherSwallowsRowsNorShiftsColumns() {
        String header = "product\tnote\tqty\n";
        assertThat(rows(header + "A\t\"Deluxe door\t18\nB\tPipe 3/4\"\t14"))
                .endsWith("2:A¦!a text with a quote that is not closed¦18", "3:B¦Pipe 3/4\"¦14");
        assertThatThrownBy(() -> rows(header + "A\t\"x\t7\"\t18\nB\t\"Deluxe\" door\t14"))
                .hasMessageContaining("row 2 of plan opens a quote");
    }
}
