package io.evenfeed.files.sheets;

import static io.evenfeed.files.sheets.Read.rows;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.orders.OrderFile;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.model.cycle.Refusal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class EncodingTest {
    /** A code page, and names of parts in one language. */
    static Stream<String> languages() {
        return Stream.of(
                "windows-1252 Tür Gehäuse Größe Stoßfänger Öl TÜR Übergang Kühler-90° Maß",
                "windows-1252 Pièce Câble Boîtier Écrou Façade Tête Arrière Poignée Modèle",
                "windows-1252 Piñón Lámpara Válvula Cigüeñal Tubería Pequeño",
                "windows-1252 Botão Peça Braço Botões Chapéu Suspensão",
                "windows-1252 Dør Låda Hætte Rør Ø32 Dörr Stål",
                "windows-1252 Quantità Caffè Più Unità",
                "windows-1252 5m² 90° 10µm ½ 5€ A–B Tür",
                "windows-1250 Koło Wał Łożysko Śruba Drążek Pręt Dźwignia Część Sworzeń",
                "windows-1250 Dveře Kolečko Šroub Těsnění Přední Kůže Páčka Čep Stĺp",
                "windows-1250 Cső Ajtó Fűtő Tömítés Első",
                "windows-1250 Ušica Ploča Ručke Kućište Vođica",
                "windows-1250 Uşă Roată Piuliţă Şurub Carcasă",
                "windows-1254 Kapı Dişli Gövde Yağ Şaft Çerçeve",
                "windows-1257 Varžtas Dėžė Ąsa Skrūve Ķēde Plāksne",
                "windows-1251 Дверь Корпус Вал Колесо Крышка БОЛТ гайка А",
                "KOI8-R Дверь Корпус Колесо Крышка Подшипник",
                "IBM866 Дверь Корпус Колесо Крышка Подшипник",
                "windows-1253 Πόρτα Τροχός Βίδα Κάλυμμα Άξονας",
                "ISO-8859-2 Koło Śruba Drążek Dźwignia Część",
                "IBM850 Tür Gehäuse Größe Körper Poignée",
                "x-MacRoman Tür Gehäuse Größe Körper Poignée",
                "windows-31j ドア 車輪 ボルト 部品 右側パネル 歯車",
                "GBK 车门 轮胎 螺栓 外壳 左前门 齿轮 发动机",
                "Big5 車門 輪胎 螺栓 外殼 左前門 齒輪 發動機",
                "EUC-KR 도어 바퀴 볼트 덮개 왼쪽문 기어 엔진");
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aNameOnItsOwnIsReadRightOrRefused(String language) {
        List<String> words = List.of(language.split(" "));
        List<String> misread = new ArrayList<>();
        for (String name : words.subList(1, words.size())) {
            try {
                List<String> rows = rows((name + ";1").getBytes(Charset.forName(words.get(0))));
                if (!rows.equals(List.of("1:" + name + "¦1"))) {
                    misread.add(name + " as " + rows);
                }
            } catch (Refusal refusal) {
                assertThat(refusal).hasMessageContaining("--encoding");
            }
        }
        assertThat(misread).isEmpty();
    }

    @ParameterizedTest
    @MethodSource("languages")
    void aHandfulOfNamesSettlesTheCodePage(String language) {
        String[] parts = language.split(" ", 2);
        String table = "product;qty\n" + parts[1].replace(" ", ";1\n") + ";1\n";
        assertThat(rows(table.getBytes(Charset.forName(parts[0])))).isEqualTo(rows(table));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Tür", "Gehäuse", "Größe", "Öl", "TÜR", "Café", "Pièce", "Piñón", "Dør", "90°", "Müller"})
    void oneOrdinaryWesternNameIsNotRefused(String name) {
        assertThat(rows((name + ";1").getBytes(ISO_8859_1))).containsExactly("1:" + name + "¦1");
    }

    @Test
    void anOpenCodePageIsRefusedWithItsReadingsAndSettledByTheFlag() {
        Charset central = Charset.forName("windows-1250");
        byte[] bytes = "Plan\r\nPręt;1".getBytes(central);
        assertThatThrownBy(() -> rows(bytes))
                .hasMessageContainingAll(
                        "line 2", "\"Prêt\" in windows-1252", "\"Pręt\" in windows-1250", "--encoding");
        assertThat(rows(bytes, new ReadOptions(central, null, null))).endsWith("2:Pręt¦1");
    }

    @Test
    void anOpenCodePageMattersOnlyInCellsThatAreUsed() {
        assertThat(plan("product;qty;note\nA;18;Pręt").orders().get(0).order().counts())
                .hasToString("{A=18}");
        assertThatThrownBy(() -> plan("product;qty;note\nA;18;x\nPręt;1;x"))
                .hasMessageContainingAll("row 3", "\"Prêt\" in windows-1252", "--encoding");
        for (String title : List.of("", "Plan\n", "Plant;1;Week;3\n")) {
            assertThatThrownBy(() -> plan(title + "line;A;Pręt\nL1;1;2"))
                    .hasMessageContainingAll("\"Pręt\" in windows-1250", "--encoding");
        }
    }

    private static OrderFile plan(String table) {
        return OrderFile.toPlan(
                Source.of("plan", table.getBytes(Charset.forName("windows-1250"))), TableOptions.DEFAULT, List.of());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void unicodeIsReadWithOrWithoutItsMark(String encoding) {
        for (String mark : List.of("", "\uFEFF")) {
            Charset charset = Charset.forName(encoding);
            assertThat(rows((mark + "品番\t数\r\nДверь😀\t3").getBytes(charset))).containsExactly("1:品番¦数", "2:Дверь😀¦3");
            assertThat(Source.of("x", (mark + " {\"a\":1}").getBytes(charset)).kind())
                    .isEqualTo(Source.Kind.JSON);
        }
    }

    @Test
    void aDamagedLineInUtf8IsNamed() {
        byte[] bytes = "Tür;1\nGröße;2\nB?;3".getBytes(UTF_8);
        bytes[bytes.length - 3] = (byte) 0xC3;
        assertThatThrownBy(() -> rows(bytes)).hasMessageContaining("line 3 of plan is not text in UTF-8");
    }

    @ParameterizedTest
    @CsvSource({
        "d0cf11e0a1b11ae1, .xls",
        "255044462d312e37, PDF",
        "89504e470d0a1a0a0000000d0102, neither text nor a workbook",
        "3c68746d6c3e, HTML without a table",
        "3c3f786d6c3f3e3c612f3e, XML but no SpreadsheetML",
        "4d494d452d56657273696f6e3a, MHTML",
        "1f8b08, gzip"
    })
    void otherFormatsAreNamed(String hex, String named) {
        assertThatThrownBy(() -> rows(HexFormat.of().parseHex(hex)))
                .isInstanceOf(Refusal.class)
                .hasMessageContaining(named);
    }
}
