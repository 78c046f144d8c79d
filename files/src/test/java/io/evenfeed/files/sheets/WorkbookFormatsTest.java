package io.evenfeed.files.sheets;

import static io.evenfeed.files.sheets.Read.marks;
import static io.evenfeed.files.sheets.Read.rows;
import static io.evenfeed.files.sheets.Read.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.orders.OrderFile;
import io.evenfeed.files.reading.TableOptions;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The libreoffice samples are one workbook, which LibreOffice 7.4 calculated and saved in each format. */
class WorkbookFormatsTest {
    private static final ReadOptions SAVED_RESULTS = new ReadOptions(null, null, null, true);

    @ParameterizedTest
    @ValueSource(strings = {"libreoffice.xlsx", "libreoffice.xls", "libreoffice.ods"})
    void everyFormatGivesTheSameRows(String name) {
        assertThat(rows(sample(name)))
                .containsExactly(
                        "1:Line¦Date¦Product¦Old¦Qty¦Start",
                        "2:L1¦2027-03-01¦Tür  links¦1.10¦18¦06:10",
                        "3:L1¦2027-03-01 14:00¦007¦2.5¦0",
                        "4:L1¦¦AB¦!#DIV/0!¦14",
                        "6:Sum¦¦¦¦32¦32",
                        "7:Subtotal¦¦¦¦32");
        assertThat(marks(sample(name))).containsExactly("columns [3]", "3 hidden", "6 {4=PLAIN}", "7 {4=SUBTOTAL}");
        assertThat(rows(sample(name), ReadOptions.NONE.withSheet("lists"))).containsExactly("1:hidden list");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SUM(B1:B4)                       | PLAIN
            ROUND(sum($B$1:$B$2,B4:B4),0)    | PLAIN
            SUBTOTAL(9,B:B)                  | SUBTOTAL
            SUBTOTAL(109,Plan[Qty])          | SUBTOTAL
            _xlfn.AGGREGATE(9,5,B1:B4)       | SUBTOTAL
            SUM(C5:F5)                       |
            SUM(B1,B2)                       |
            SUM(Other!B1:B4)                 |
            SUMIF(B1:B4,1)                   |
            SUBTOTAL(3,$C$1:C5)              |
            """)
    void onlyASumOfTheCellsOwnColumnIsMarked(String formula, String kind) {
        Xlsx xlsx = new Xlsx("<row r='5'><c r='B5'><f>" + formula + "</f><v>3</v></c></row>");
        assertThat(marks(xlsx.bytes()))
                .isEqualTo(kind == null ? List.of("columns []") : List.of("columns []", "5 {1=" + kind + "}"));
    }

    @Test
    void sharedFormulasAndZeroSizesAreMarkedThroughMerges() {
        Xlsx xlsx = new Xlsx("").with(Xlsx.SHEET, """
                <w><col min='2' max='3' width='0'/><col min='4' max='4' width='0.5'/>
                <row><c t='str'><v>L1</v></c><c><v>1</v></c></row>
                <row ht='0'><c r='B2'><f t='shared' si='0'>SUM(B1:B1)</f><v>1</v></c><c><f t='shared' si='0'/><v>1</v></c>
                <c><f t='shared' si='1'>SUM($D1:$D1)</f><v>1</v></c><c><f t='shared' si='1'/><v>1</v></c></row>
                <mergeCell ref='A1:A2'/></w>""");
        assertThat(rows(xlsx.bytes())).endsWith("2:L1¦1¦1¦1¦1");
        assertThat(marks(xlsx.bytes())).containsExactly("columns [1, 2]", "2 hidden", "2 {1=PLAIN, 2=PLAIN, 3=PLAIN}");
    }

    @Test
    void aZeroThatWasNeverCalculatedIsNoQuantity() {
        byte[] bytes = sample("formula-uncalculated-zero.xlsx");
        assertThatThrownBy(() -> OrderFile.toPlan(Source.of("plan", bytes), TableOptions.DEFAULT, List.of()))
                .hasMessageContainingAll("row 3", "never calculated", "--saved-results");
        assertThat(rows(bytes, SAVED_RESULTS)).endsWith("3:L1¦early¦B¦0");
        Xlsx other = new Xlsx("<row><c><v>0</v></c><c><f>2+2</f><v>4</v></c></row>")
                .with(Xlsx.BOOK, "<w><sheet name='P' id='1'/><calcPr fullCalcOnLoad='1'/></w>");
        assertThat(rows(other.bytes())).containsExactly("1:0¦4");
    }

    @Test
    void aLinkToSharedTextsThatNoCellUsesMayDangle() {
        assertThat(rows(sample("dangling-shared-strings.xlsx"))).endsWith("2:L1¦early¦A¦18");
    }
}
