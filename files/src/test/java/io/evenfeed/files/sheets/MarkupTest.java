package io.evenfeed.files.sheets;

import static io.evenfeed.files.sheets.Read.marks;
import static io.evenfeed.files.sheets.Read.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.orders.OrderFile;
import io.evenfeed.files.reading.TableOptions;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MarkupTest {
    static final String HTML = """
            <html><style>td {color: red} .off {display: none}</style><table><col span=3><col style='width:0pt'>
            <tr><td colspan=2>Plan &amp; more<td>x<script>y</script>
            <tr><th>Line<th>Product<th>Qty<th>Old<th class=off>Id
            <tr><td rowspan=2>L1<td><b>0</b>07<td>18
            <tr style='display:none'><td>="008"<td>14<td><table><tr><td>in a cell</table>
            <tr><td>&nbsp;<td>T&uuml;r<br>links<td x:fmla='=SUM(C3:C4)'>32</table>""";

    static final String SPREADSHEET_ML = """

            <?xml version='1.0'?><Workbook xmlns='s' xmlns:ss='s'>
            <Styles><Style ss:ID='code'><NumberFormat ss:Format='000'/></Style><Style ss:ID='child' ss:Parent='code'/>
            <Style ss:ID='plain'><NumberFormat ss:Format='Standard'/></Style></Styles>
            <Worksheet ss:Name='Plan'><Table><Column ss:Index='2' ss:StyleID='child'/><Column ss:Hidden='1' ss:Span='1'/>
            <Row ss:Index='2'><Cell ss:MergeDown='1'><Data ss:Type='String'>L1</Data><Comment><Data>note</Data></Comment></Cell>
            <Cell ss:MergeAcross='1'><Data ss:Type='Number'>7</Data></Cell>
            <Cell><Data ss:Type='DateTime'>1899-12-31T06:00:00.000</Data></Cell></Row>
            <Row ss:Height='0'><Cell ss:Index='2' ss:StyleID='plain' ss:Formula='=SUBTOTAL(9,R[-1]C:R[-1]C)'><Data ss:Type='Number'>7</Data></Cell>
            <Cell ss:Formula='=SUM(RC[-2]:RC[-1])'><Data ss:Type='Number'>0</Data></Cell></Row>
            </Table></Worksheet></Workbook>""";

    @Test
    void anHtmlTableIsReadAsABrowserShowsIt() {
        assertThat(rows(HTML))
                .containsExactly(
                        "1:Plan & more¦¦x",
                        "2:Line¦Product¦Qty¦Old¦Id",
                        "3:L1¦007¦18",
                        "4:L1¦008¦14¦in a cell",
                        "5:¦Tür links¦32");
        assertThat(marks(HTML.getBytes(UTF_8))).containsExactly("columns [3, 4]", "4 hidden", "5 {2=PLAIN}");
    }

    @Test
    void sloppyHtmlLosesNoRow() {
        List<String> between = List.of(
                "",
                "</tr>",
                "</td></tr>\n",
                "</tr><!-- x -->",
                "</tr>stray",
                "</tr><form>",
                "</tr></form>",
                "</tr><font>",
                "</tr></font>",
                "</tr><input type=hidden>",
                "</tr><script>x</script>",
                "</tbody><tbody>",
                "<b><p></b>",
                "</tr><div>",
                "</tr><br>",
                "<tfoot>",
                "<a>");
        Random random = new Random(1);
        for (int page = 0; page < 500; page++) {
            StringBuilder html = new StringBuilder("<html><p>Plan<center><font><table>");
            List<String> expected = new ArrayList<>();
            for (int row = 1; row <= 8; row++) {
                html.append("<tr><td>P<td>").append(row).append(between.get(random.nextInt(between.size())));
                expected.add(row + ":P¦" + row);
            }
            html.append(random.nextBoolean() ? "</table></html>" : "");
            assertThat(rows(html.toString())).as(html.toString()).isEqualTo(expected);
        }
    }

    @Test
    void eachHtmlTableIsASheet() {
        String list = "<table><tr><td>product<td>note<td>qty<tr><td>A<td><td>18</table>";
        String title = "<table><caption>Title</caption><tr><td>Plan</table>";
        assertThat(rows((title + list).getBytes(UTF_8), ReadOptions.NONE.withSheet("title")))
                .containsExactly("1:Plan");
        assertThat(rows((title + list).getBytes(UTF_8), ReadOptions.NONE.withSheet("2")))
                .endsWith("2:A¦¦18");
        for (String page : List.of(title + list, "<table><tr><td>Plan<tr><td>" + list + "<tr><td>Page 1</table>")) {
            assertThat(plan(page).orders().get(0).order().counts()).hasToString("{A=18}");
        }
        assertThatThrownBy(() -> plan(list + "<table><tr><td>B<td><td>14</table>"))
                .hasMessageContaining("\"1\", \"2\"; choose one with --sheet");
    }

    @Test
    void markupIsReadInTheCodePageThatItDeclares() {
        Charset central = Charset.forName("windows-1250");
        String html = "<meta http-equiv=Content-Type content='text/html; charset=windows-1250'><table><tr><td>Pręt";
        String xml = "<?xml version='1.0' encoding='windows-1250'?><Workbook><Worksheet><Table><Row><Cell>"
                + "<Data>Pręt</Data></Cell></Row></Table></Worksheet></Workbook>";
        for (String text : List.of(html, xml)) {
            for (Charset charset : List.of(central, UTF_8, Charset.forName("x-UTF-16LE-BOM"))) {
                assertThat(rows(text.getBytes(charset))).containsExactly("1:Pręt");
            }
        }
    }

    @Test
    void whatAnHtmlRowHoldsIsLimited() {
        assertThatThrownBy(() -> rows("<table><tr><td>" + "<br>".repeat(110_000)))
                .hasMessageContaining("limit");
        assertThatThrownBy(() -> rows("<table><tr><td colspan=1000 rowspan=60000>x"))
                .hasMessageContaining("limit");
    }

    @Test
    void spreadsheetMlFollowsItsIndexesMergesAndStyles() {
        assertThat(rows(SPREADSHEET_ML))
                .containsExactly(
                        "2:L1¦007¦¦06:00",
                        "3:L1¦7¦!a formula that was never calculated; recalculate and save the workbook, or give --saved-results to accept its 0");
        assertThat(marks(SPREADSHEET_ML.getBytes(UTF_8)))
                .containsExactly("columns [2, 3]", "3 hidden", "3 {1=SUBTOTAL}");
    }

    @Test
    void anEntityIsNeverFetched(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        String xml = "<!DOCTYPE w [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><Workbook>&e;</Workbook>";
        assertThatThrownBy(() -> rows(xml)).hasMessageContaining("document type");
    }

    private static OrderFile plan(String page) {
        return OrderFile.toPlan(Source.of("plan", page.getBytes(UTF_8)), TableOptions.DEFAULT, List.of());
    }
}
