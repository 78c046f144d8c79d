package io.evenfeed.files.sheets;

import static io.evenfeed.files.sheets.Read.marks;
import static io.evenfeed.files.sheets.Read.rows;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OdsTest {
    static final String CONTENT = """
            <d><style name='flat'><table-row-properties row-height='0cm'/></style><spreadsheet><table name='Plan'>
            <table-column number-columns-repeated='2'/><table-column-group display='false'><table-column/></table-column-group>
            <table-row><table-cell number-columns-spanned='2'><annotation><p>note</p></annotation><p>a<s c='2'/>b</p><p>c</p></table-cell>
            <covered-table-cell><p>covered</p></covered-table-cell><table-cell value-type='time' time-value='PT36H'/></table-row>
            <table-row number-rows-repeated='2' visibility='filter'>
            <table-cell number-columns-repeated='2' value-type='float' value='1200'><p>1,200</p></table-cell></table-row>
            <table-row number-rows-repeated='5'><table-cell number-columns-repeated='16384'/></table-row>
            <table-row-group display='false'><table-row><table-cell formula='of:=1'/></table-row></table-row-group>
            <table-row><table-cell formula='of:=SUM([$Other.A1:.A2])' value-type='float' value='0'/></table-row>
            <table-row style-name='flat'><table-cell value-type='boolean' boolean-value='true'/></table-row>
            <table-row number-rows-repeated='9999999'><table-cell/></table-row></table></spreadsheet></d>""";

    @Test
    void repeatsGroupsAndCoveredCellsAreReadAsTheyAreShown() {
        byte[] bytes = packed(CONTENT.getBytes(UTF_8));
        assertThat(rows(bytes))
                .containsExactly(
                        "1:a  b\nc¦¦36:00:00",
                        "2:1200¦1200",
                        "3:1200¦1200",
                        "9:!a formula with no saved result",
                        "10:!a formula that was never calculated; recalculate and save the workbook, or give --saved-results to accept its 0",
                        "11:TRUE");
        assertThat(marks(bytes)).containsExactly("columns [2]", "2 hidden", "3 hidden", "9 hidden", "11 hidden");
    }

    @ParameterizedTest
    @CsvSource({"1, 999999999, columns", "999999999, 16000, cells"})
    void repeatsCannotPassTheLimits(int rows, int columns, String limit) {
        String content = "<spreadsheet><table><table-row number-rows-repeated='" + rows
                + "'><table-cell number-columns-repeated='" + columns
                + "'><p>x</p></table-cell></table-row></table></spreadsheet>";
        assertThatThrownBy(() -> rows(packed(content.getBytes(UTF_8)))).hasMessageContainingAll("limit", limit);
    }

    @Test
    void anEncryptedFileAndATextDocumentAreRefused() {
        byte[] encrypted = new Xlsx("")
                .with("content.xml", "?")
                .with("META-INF/manifest.xml", "<m><encryption-data/></m>")
                .bytes();
        assertThatThrownBy(() -> rows(encrypted)).hasMessageContaining("password");
        assertThatThrownBy(() -> rows(packed("<text/>".getBytes(UTF_8)))).hasMessageContaining("no spreadsheet");
    }

    static byte[] packed(byte[] content) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
            zip.putNextEntry(new ZipEntry("content.xml"));
            zip.write(content);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
