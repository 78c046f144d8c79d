package io.evenfeed.files.sheets;

import static io.evenfeed.files.sheets.Read.rows;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.orders.OrderFile;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.sequences.SequenceFile;
import io.evenfeed.model.cycle.Refusal;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkbookTest {
    @Test
    void readsWhatAnotherLibraryWrote() throws IOException {
        byte[] bytes = written(book -> {
            var sheet = book.newWorksheet("Plan");
            sheet.value(0, 0, "Tür & <Tor>");
            sheet.value(0, 2, 7);
            sheet.style(0, 2).format("000").set();
            sheet.value(4, 0, LocalDate.of(2026, 3, 4));
            sheet.style(4, 0).format("dd.mm.yyyy").set();
            sheet.value(4, 1, LocalDateTime.of(2026, 3, 4, 6, 10));
            sheet.style(4, 1).format("yyyy-mm-dd hh:mm").set();
            sheet.formula(4, 2, "1+1");
            sheet.hideRow(4);
        });
        assertThat(rows(bytes))
                .containsExactly("1:Tür & <Tor>¦¦007", "5:2026-03-04¦2026-03-04 06:10¦!a formula with no saved result");
    }

    @Test
    void severalSheetsWithDataNeedAChoice() throws IOException {
        Consumer<Workbook> one = book -> {
            book.newWorksheet("Empty");
            book.newWorksheet("Early").value(0, 0, "A");
            var lists = book.newWorksheet("Lists");
            lists.value(0, 0, "L");
            lists.setVisibilityState(VisibilityState.HIDDEN);
        };
        assertThat(rows(written(one))).containsExactly("1:A");
        byte[] two = written(one.andThen(book -> book.newWorksheet("Late").value(0, 0, "B")));
        assertThatThrownBy(() -> rows(two)).hasMessageContaining("\"Early\", \"Late\"; choose one with --sheet");
        assertThat(rows(two, new ReadOptions(null, null, "late"))).containsExactly("1:B");
        assertThatThrownBy(() -> rows(two, new ReadOptions(null, null, "Night")))
                .hasMessageContaining("\"Lists\" (hidden)");
    }

    @Test
    void notesBesideTheOneSheetOfOrdersNeedNoChoice() throws IOException {
        Consumer<Workbook> noted = book -> {
            fill(book, "Notes", "Read this first", "Planner,Production control", "Version,3");
            fill(book, "Early", "Plan", "product,qty", "A,18");
        };
        OrderFile file = orders(written(noted));
        assertThat(file.orders())
                .singleElement()
                .satisfies(only -> assertThat(only.order().counts()).hasToString("{A=18}"));
        assertThat(file.notes()).contains("the only sheet read, as no other has a header of orders: Early");
        for (String late : List.of("sku,qty/B,2", "line,A/L1,2", "A,B/1,2", "A,1/B,2")) {
            byte[] two = written(noted.andThen(book -> fill(book, "Late", late.split("/", -1))));
            assertThatThrownBy(() -> orders(two)).as(late).hasMessageContaining("choose one with --sheet");
        }
    }

    @Test
    void notesBesideTheOneSheetOfASequenceNeedNoChoice() throws IOException {
        Consumer<Workbook> noted = book -> {
            fill(book, "Notes", "Read this first", "Planner,Production control");
            fill(book, "Early", "position,product", "1,A", "2,B");
        };
        SequenceFile file = SequenceFile.read(Source.of("plan", written(noted)), TableOptions.DEFAULT);
        assertThat(file.entries()).hasSize(1);
        assertThat(file.notes()).contains("the only sheet read, as no other has a column of products: Early");
        byte[] two = written(noted.andThen(book -> fill(book, "Late", "Sequence", "A", "B")));
        assertThatThrownBy(() -> SequenceFile.read(Source.of("plan", two), TableOptions.DEFAULT))
                .hasMessageContaining("choose one with --sheet");
    }

    @Test
    void aMergedLabelIsRepeatedAndAMergedQuantityIsNot() throws IOException {
        byte[] bytes = written(book -> {
            var sheet = book.newWorksheet("Plan");
            sheet.value(0, 0, 1);
            sheet.value(0, 1, "early");
            sheet.value(0, 2, "A");
            sheet.value(0, 3, 10);
            sheet.value(1, 2, "B");
            sheet.value(2, 2, "C");
            for (int column : new int[] {0, 1, 3}) {
                sheet.range(0, column, 1, column).merge();
            }
        });
        assertThat(rows(bytes))
                .containsExactly("1:1¦early¦A¦10", "2:1¦early¦B¦!a number merged over several rows", "3:¦¦C");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            General              | 2.9999999999999996  | 3
            General              | 1E+3                | 1000
            General              | 12345678901234567   | 12345678901234567
            General              | 1e999999999         | !the impossible number 1e999999999
            General              | 0e-999999999        | !the impossible number 0e-999999999
            000                  | 12345               | 12345
            000                  | 2.5                 | 2.5
            "P-"00\\-000         | 1007                | P-01-007
            0.00                 | 1.1                 | 1.10
            [Red]#,##0 "days"    | 1200                | 1200
            [$-F800]dddd, mmm dd | 46085               | 2026-03-04
            d/m/yy               | 59                  | 1900-02-28
            d/m/yy               | 60                  | !the impossible date 60
            h:mm AM/PM           | 0.25694444444444442 | 06:10
            [h]:mm               | 1.5                 | 36:00:00
            """)
    void aNumberIsReadThroughItsFormat(String format, String stored, String expected) {
        Xlsx xlsx = new Xlsx("<row><c s='0'><v>" + stored + "</v></c></row>")
                .with(
                        Xlsx.STYLES,
                        "<s><numFmts><numFmt numFmtId='164' formatCode='" + format
                                + "'/></numFmts><cellXfs><xf numFmtId='164'/></cellXfs></s>");
        assertThat(rows(xlsx.bytes())).containsExactly("1:" + expected);
    }

    @Test
    void datesMayCountFrom1904() {
        Xlsx xlsx = new Xlsx("<row><c s='0'><v>44623</v></c></row>")
                .with(Xlsx.STYLES, "<s><cellXfs><xf numFmtId='14'/></cellXfs></s>")
                .with(Xlsx.BOOK, "<w><workbookPr date1904='1'/><sheet name='P' id='1'/></w>");
        assertThat(rows(xlsx.bytes())).containsExactly("1:2026-03-04");
    }

    @Test
    void everyKindOfCellIsRead() {
        assertThat(rows(everyKindOfCell().bytes())).containsExactly("2:Door¦a_x0041_b¦AB¦4¦!#REF!¦TRUE¦2026-03-04¦¦x");
    }

    static Xlsx everyKindOfCell() {
        return new Xlsx("""
                <row r='2'><c t='s'><v>0</v></c><c t='inlineStr'><is><t>a_x005F_x0041_b</t></is></c>
                <c t='str'><f>X</f><v>AB</v></c><c><f>2+2</f><v>4</v></c><c t='e'><v>#REF!</v></c>
                <c t='b'><v>1</v></c><c t='d'><v>2026-03-04</v></c><c r='I2' t='str'><v>x</v></c></row>""")
                .with(Xlsx.STRINGS, "<sst><si><r><t>Do</t></r><r><t>or</t></r><rPh><t>doa</t></rPh></si></sst>");
    }

    @Test
    void anEntityIsNeverFetched(@TempDir Path folder) throws IOException {
        Path other = Files.writeString(folder.resolve("other.txt"), "elsewhere");
        Xlsx xlsx = new Xlsx("<row><c t='s'><v>0</v></c></row>")
                .with(
                        Xlsx.STRINGS,
                        "<!DOCTYPE s [<!ENTITY e SYSTEM '" + other.toUri() + "'>]><s><si><t>&e;</t></si></s>");
        assertThatThrownBy(() -> rows(xlsx.bytes())).hasMessageContaining("xl/strings.xml is not a workbook's XML");
    }

    @Test
    void aDamagedByteIsRefusedOrChangesNothing() {
        byte[] whole = everyKindOfCell().bytes();
        assertThatThrownBy(() -> rows(Arrays.copyOf(whole, whole.length / 2))).hasMessageContaining("cut short");
        for (int i = 4; i < whole.length; i += 7) {
            byte[] damaged = whole.clone();
            damaged[i] ^= 4;
            try {
                assertThat(rows(damaged)).isEqualTo(rows(whole));
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageStartingWith("plan ");
            }
        }
    }

    private static OrderFile orders(byte[] workbook) {
        return OrderFile.toPlan(Source.of("plan", workbook), TableOptions.DEFAULT, List.of());
    }

    private static void fill(Workbook book, String name, String... rows) {
        var sheet = book.newWorksheet(name);
        for (int row = 0; row < rows.length; row++) {
            String[] cells = rows[row].split(",", -1);
            for (int column = 0; column < cells.length; column++) {
                sheet.value(row, column, cells[column]);
            }
        }
    }

    private static byte[] written(Consumer<Workbook> content) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (Workbook book = new Workbook(bytes, "test", "1.0")) {
            content.accept(book);
        }
        return bytes.toByteArray();
    }
}
