package io.evenfeed.files.sheets;

import static io.evenfeed.files.sheets.Read.marks;
import static io.evenfeed.files.sheets.Read.rows;
import static io.evenfeed.files.sheets.Read.sample;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.model.cycle.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.Arrays;
import java.util.function.Consumer;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.junit.jupiter.api.Test;

class XlsTest {
    private static final String NOT_CALCULATED =
            "!a formula that was never calculated; recalculate and save the workbook, or give --saved-results to accept its 0";

    @Test
    void formulasThatALibraryNeverCalculatedAreNoValues() throws IOException {
        assertThat(rows(sample("xlwt.xls"))).containsExactly("1:product¦qty", "2:A¦18", "3:B¦" + NOT_CALCULATED);
        Consumer<HSSFWorkbook> zero =
                book -> book.createSheet().createRow(0).createCell(0).setCellFormula("2-2");
        assertThat(rows(written(zero))).containsExactly("1:" + NOT_CALCULATED);
        assertThat(rows(written(zero), new ReadOptions(null, null, null, true))).containsExactly("1:0");
        byte[] calculated = written(zero.andThen(book -> {
            var other = book.getSheetAt(0).getRow(0).createCell(1);
            other.setCellFormula("2+2");
            other.setCellValue(4);
        }));
        assertThat(rows(calculated)).containsExactly("1:0¦4");
    }

    /** LibreOffice saved it. In rows 3 to 5, both columns add up two cells of column B. B6 is an AGGREGATE. */
    @Test
    void aSharedSumIsMarkedInEachOfItsCells() {
        assertThat(marks(sample("shared-formulas.xls")))
                .containsExactly("columns []", "3 {1=PLAIN}", "4 {1=PLAIN}", "5 {1=PLAIN}", "6 {1=SUBTOTAL}");
    }

    @Test
    void textsThatSpanSeveralRecordsAreRead() throws IOException {
        String name = "Дверь".repeat(2_000);
        byte[] bytes = written(book -> {
            var row = book.createSheet().createRow(40_000);
            row.createCell(0).setCellValue(name);
            row.createCell(1).setCellValue("x".repeat(9_000));
            row.createCell(2).setCellValue(true);
        });
        assertThat(rows(bytes)).containsExactly("40001:" + name + "¦" + "x".repeat(9_000) + "¦TRUE");
    }

    @Test
    void encryptedAndOlderWorkbooksAreRefused() throws IOException {
        byte[] biff5 = {9, 8, 2, 0, 0, 5};
        byte[] withPassword = {9, 8, 2, 0, 0, 6, 0x2F, 0, 0, 0};
        assertThatThrownBy(() -> rows(container("EncryptedPackage", biff5))).hasMessageContaining("password");
        assertThatThrownBy(() -> rows(container("Workbook", withPassword))).hasMessageContaining("password");
        assertThatThrownBy(() -> rows(container("Book", biff5))).hasMessageContaining("Excel 95");
        assertThatThrownBy(() -> rows(container("WordDocument", biff5))).hasMessageContaining("no workbook");
    }

    @Test
    void aDamagedFileGivesRowsOrARefusal() {
        byte[] whole = sample("libreoffice.xls");
        assertThatThrownBy(() -> rows(Arrays.copyOf(whole, whole.length / 2))).hasMessageContaining("cut short");
        for (int i = 4; i < whole.length; i += 3) {
            byte[] damaged = whole.clone();
            damaged[i] ^= (byte) 0x84;
            try {
                assertThat(rows(damaged)).isNotEmpty();
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageContaining("plan ");
            }
        }
    }

    private static byte[] container(String stream, byte[] content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (POIFSFileSystem container = new POIFSFileSystem()) {
            container.createDocument(new ByteArrayInputStream(content), stream);
            container.writeFilesystem(bytes);
        }
        return bytes.toByteArray();
    }

    private static byte[] written(Consumer<HSSFWorkbook> content) throws IOException {
        try (HSSFWorkbook book = new HSSFWorkbook()) {
            content.accept(book);
            return container("Workbook", book.getBytes());
        }
    }
}
