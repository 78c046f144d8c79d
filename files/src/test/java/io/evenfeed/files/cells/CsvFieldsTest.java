package io.evenfeed.files.cells;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvFieldsTest {
    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@A1", " =1", "\u00A0=1", "\uFF1D1", "'a"})
    void whatCouldRunAsAFormulaGetsAnApostrophe(String text) {
        assertThat(CsvFields.ofText(text)).isEqualTo("'" + text);
    }

    @Test
    void separatorsQuotesAndLineBreaksAreQuoted() {
        assertThat(CsvFields.ofText("a,\"b\"\r\nc")).isEqualTo("\"a,\"\"b\"\"\r\nc\"");
        assertThat(CsvFields.ofText("\t=1")).isEqualTo("\"'\t=1\"");
        assertThat(CsvFields.ofText("red")).isEqualTo("red");
        assertThat(CsvFields.ofText("")).isEmpty();
    }

    @Test
    void digitsStayTextAtAnyLength() {
        assertThat(CsvFields.ofText("007")).isEqualTo("\"=\"\"007\"\"\"");
        assertThat(CsvFields.ofText("7".repeat(4_000))).isEqualTo("'" + "7".repeat(4_000));
    }
}
