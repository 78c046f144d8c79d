package io.evenfeed.dispatcher.files.sheets;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.dispatcher.testing.Jar;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class FileLimitsIT {
    private static final int NEARLY_ALL = 50_000_000;
    private static final String HEADER = "<row><c t='str'><v>product</v></c><c t='str'><v>qty</v></c></row>";

    static Stream<Arguments> files() {
        return Stream.of(
                text("too much text", "50 MB", () -> "A,1\n".repeat(14_000_000)),
                text("one cell", "limit of 1,000,000 characters", () -> "product,qty\n\"" + "x".repeat(NEARLY_ALL)),
                text("millions of columns", "limit of 1,000,000 characters", () -> "a,".repeat(NEARLY_ALL / 2)),
                text("millions of empty rows", "empty rows", () -> "\n".repeat(NEARLY_ALL)),
                text("a vast number in text", "1e999999999", () -> "product,qty\nA,1e999999999"),
                file(
                        "a zip bomb that lies",
                        "unpacks to more",
                        () -> claimingOneByte(new Xlsx(" ".repeat(60_000_000)).bytes())),
                workbook(
                        "a vast number",
                        "1e999999999",
                        () -> HEADER + "<row><c t='str'><v>A</v></c><c><v>1e999999999</v></c></row>"),
                workbook("one text", "32,767", () -> "<row><c t='str'><v>" + "x".repeat(NEARLY_ALL) + "</v></c></row>"),
                workbook("one attribute", "damaged", () -> "<row r='" + "1".repeat(NEARLY_ALL) + "'/>"),
                workbook("deep nesting", "damaged", () -> "<a>".repeat(NEARLY_ALL / 3)),
                workbook(
                        "many names",
                        "damaged",
                        () -> IntStream.range(0, 200_000)
                                .mapToObj(i -> "<a" + i + "/>")
                                .collect(joining())),
                workbook("far columns", "cells", () -> HEADER + "<row><c r='XFD2'><v>1</v></c></row>".repeat(10_000)),
                file(
                        "shared texts",
                        "different texts",
                        () -> new Xlsx(HEADER)
                                .with(Xlsx.STRINGS, "<s>" + "<si><t>a</t></si>".repeat(2_900_000) + "</s>")
                                .bytes()));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("files")
    void pastALimitTheAnswerIsARefusalInASmallHeap(
            String what, String named, Supplier<byte[]> content, @TempDir Path folder)
            throws IOException, InterruptedException {
        Path file = Files.write(folder.resolve("plan"), content.get());
        Path said = folder.resolve("said");
        ProcessBuilder plan = Jar.command("plan", "--file", file.toString());
        plan.command().replaceAll(word -> word.startsWith("-Xmx") ? "-Xmx256m" : word);
        Process process =
                plan.redirectErrorStream(true).redirectOutput(said.toFile()).start();
        try {
            assertThat(process.waitFor(Jar.PATIENCE.toSeconds(), TimeUnit.SECONDS))
                    .isTrue();
            assertThat(said).content(UTF_8).as(what).contains(named).doesNotContain("Exception", "OutOfMemory");
            assertThat(process.exitValue()).isEqualTo(2);
        } finally {
            process.destroyForcibly();
        }
    }

    /** Rewrites the unpacked size in each entry of the zip's directory. */
    private static byte[] claimingOneByte(byte[] zip) {
        ByteBuffer bytes = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        for (int i = 0; i + 28 < zip.length; i++) {
            if (bytes.getInt(i) == 0x02014B50) {
                bytes.putInt(i + 24, 1);
            }
        }
        return zip;
    }

    private static Arguments text(String what, String named, Supplier<String> text) {
        return file(what, named, () -> text.get().getBytes(UTF_8));
    }

    private static Arguments workbook(String what, String named, Supplier<String> rows) {
        return file(what, named, () -> new Xlsx(rows.get()).bytes());
    }

    private static Arguments file(String what, String named, Supplier<byte[]> content) {
        return Arguments.of(what, named, content);
    }
}
