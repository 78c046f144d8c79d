package io.evenfeed.dispatcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OfflineCommandsIT {
    private static final String SMALL_HEAP = "-Xmx128m";

    @TempDir
    private Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"plan A=18 B=14 --explain", "plan A=18 B=14 --json", "score A B B A", "score ABBA --json"})
    void loadNoKafkaLoggingOrDatabind(String command) throws Exception {
        assertThat(Files.readAllLines(run("-Xlog:class+load", "", command)))
                .anyMatch(line -> line.contains("io.evenfeed.model.sequencing.Esa"))
                .noneMatch(
                        line -> line.matches(".* (org\\.apache\\.kafka|kafka|ch\\.qos|\\S*jackson\\.databind)\\..*"));
    }

    @Test
    void planPrintsTenMillionUnitsFromASmallHeap() throws Exception {
        String json = Files.readString(run(SMALL_HEAP, "", "plan A=6180339 B=3819661 --json"));
        String sequence = json.substring(json.indexOf("\"sequence\":["));
        assertThat(sequence.chars().filter(c -> c == 'A').count()).isEqualTo(6_180_339);
        assertThat(sequence.chars().filter(c -> c == 'B').count()).isEqualTo(3_819_661);
    }

    @Test
    void scoreReadsTenMillionUnitsFromStandardInputInASmallHeap() throws Exception {
        assertThat(run(SMALL_HEAP, "A,B,B,A,".repeat(2_500_000), "score --json -"))
                .content()
                .startsWith("{\"counts\":{\"A\":5000000,\"B\":5000000},\"variance\":1,");
    }

    private Path run(String javaOption, String input, String command) throws IOException, InterruptedException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> words = new ArrayList<>(List.of(java, javaOption, "-jar", System.getProperty("evenfeed.jar")));
        words.addAll(List.of(command.split(" ", -1)));
        Path out = folder.resolve("out");
        Path err = folder.resolve("err");
        Process process = new ProcessBuilder(words)
                .redirectInput(Files.writeString(folder.resolve("in"), input).toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile())
                .start();
        try {
            assertThat(process.waitFor(2, TimeUnit.MINUTES)).isTrue();
            assertThat(process.exitValue()).as(Files.readString(err)).isZero();
        } finally {
            process.destroyForcibly();
        }
        return out;
    }
}
