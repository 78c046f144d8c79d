package io.evenfeed.dispatcher.cli.offline;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.dispatcher.cli.Printed;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScoreCommandTest {
    private static final String ABBA = """
            {"counts":{"A":2,"B":2},"variance":1,"lowerBound":0,"optimal":false,"maxDeviation":0.5,\
            "batchVariance":1,"plannedVariance":0,"mean":2,"gaps":{"A":{"1":1,"3":1},"B":{"1":1,"3":1}},\
            "bjorklundVariance":{"A":1,"B":1},"ugliness":{"A":2,"B":2},\
            "exact":{"bjorklundVariance":{"A":"1","B":"1"},"ugliness":{"A":"2","B":"2"}}}
            """;

    @TempDir
    private Path folder;

    @Test
    void showsTheGapsAndSetsTheFiguresBesideEvenfeedsAndBatches() {
        assertThat(Printed.by("score", "01110101").out()).startsWith("""
                8 units: 0=3 1=5

                Gaps, in steps from a unit to the next of its product, round the cycle:
                  0: 2 (2 times), 4 (once)
                  1: 1 (2 times), 2 (3 times)

                                Variance   Max deviation
                This sequence       0.75           0.625
                Evenfeed             0.5           0.625
                In batches          3.25           1.875

                Not optimal: the variance is 0.25 above the lower bound of 0.5.
                """);
    }

    @Test
    void twoProductsGetBjorklundsMeasuresAsInThePaper() throws IOException {
        assertThat(Printed.by("score", "01110101").out()).endsWith("""
                  Pulse   Variance       Ugliness
                  0       0.8889 (8/9)   1.7778 (16/9)
                  1       0.24 (6/25)    1.6 (8/5)
                """);
        assertThat(scoreFile("01110101").json().at("/exact/ugliness/1").asText())
                .isEqualTo("8/5");
        assertThat(scoreFile("ABC").out()).doesNotContain("bjorklund", "ugliness");
    }

    @Test
    void uglinessIsLeftOutBeyondAMillionUnits() throws IOException {
        assertThat(scoreFile("AB".repeat(500_000)).json().get("ugliness")).hasToString("{\"A\":0,\"B\":0}");

        Printed longer = scoreFile("AB".repeat(500_000) + "A");
        assertThat(longer.out()).contains("bjorklundVariance").doesNotContain("ugliness");
        assertThat(longer.err()).contains("ugliness is left out; it is computed for up to 1,000,000 units");
    }

    @Test
    void eachArgumentIsAUnit() {
        assertThat(Printed.by("score", "--json", "A", "B", "B", "A").out()).isEqualTo(ABBA);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"ABBA", "ABBA\n", "A,B,B,A", "A, B, B, A,\r\n", "\nA B\tB  A\n\n", "\ufeffA\r\nB\r\n\r\nB \r\nA"
            })
    void everyLayoutGivesTheSameAsOneArgumentAndAsAFile(String text) throws IOException {
        assertThat(Printed.by("score", "--json", text).out()).isEqualTo(ABBA);
        assertThat(scoreFile(text).out()).isEqualTo(ABBA);
    }

    @Test
    void onlyOneKindOfSeparatorSplitsNames() throws IOException {
        assertThat(scoreFile("door, left\nhood\n").json().get("counts")).hasToString("{\"door, left\":1,\"hood\":1}");
        assertThat(scoreFile("left door,hood").json().get("counts")).hasToString("{\"hood\":1,\"left door\":1}");
        assertThat(scoreFile("left-door").json().get("counts")).hasToString("{\"left-door\":1}");
    }

    @ParameterizedTest
    @ValueSource(strings = {"\r\n", ", ", " "})
    void namesStayWholeThroughALongFile(String separator) throws IOException {
        assertThat(scoreFile(("Tür" + separator + "hood" + separator).repeat(40_000))
                        .json()
                        .get("gaps"))
                .hasToString("{\"Tür\":{\"2\":40000},\"hood\":{\"2\":40000}}");
    }

    @Test
    void anyNumberOfProductsIsJudged() throws IOException {
        assertThat(Printed.by("score", "ABCABC").out()).contains("Optimal");
        assertThat(Printed.by("score", "ABCACB").out()).contains("Not proven optimal");
        assertThat(scoreFile(products(1_000)).json().get("mean")).hasToString("1000");
        assertThat(scoreFile("\n").json().get("variance")).hasToString("0");
    }

    @Test
    void theLimitsOfAPeriodHold() throws IOException {
        assertThat(scoreFile("C" + "A".repeat(99_998) + "B").status()).isZero();
        scoreFile("A".repeat(99_999) + "BC").assertRefused("the limit is 100,000 for more than two products");
        scoreFile("A".repeat(10_000_001)).assertRefused("the limit is 10,000,000");
        scoreFile(products(1_001)).assertRefused("too many products; the limit is 1,000");
        scoreFile("A\n" + "x".repeat(201)).assertRefused("the limit is 200");
        scoreFile("A\n" + "x".repeat(100_000)).assertRefused("the limit is 200");
    }

    @Test
    void badInputIsRefusedWithItsCause() throws IOException {
        Printed.by("score").assertRefused("Give either a sequence");
        Printed.by("score", "A", "--file", "units.txt").assertRefused("Give either a sequence");
        Printed.by("score", "A,,B").assertRefused("the product of unit 2 is empty");
        Printed.by("score", "--file", folder.resolve("absent").toString()).assertRefused("does not exist");
        Printed.by("score", "--file", folder.toString()).assertRefused("cannot read");
        Path latin = Files.write(folder.resolve("latin"), new byte[] {'T', (byte) 0xFC, 'r'});
        Printed.by("score", "--file", latin.toString(), "--encoding=UTF-8").assertRefused("UTF-8");
        scoreFile("A,B,".repeat(20_000) + "\nA").assertRefused("more follows a long first line");
    }

    @Test
    void countsGivenByMistakeGetAHint() {
        assertThat(Printed.by("score", "A=18", "B=14").err()).contains("for counts, use plan");
    }

    private Printed scoreFile(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("units.txt"), text);
        return Printed.by("score", "--json", "--file", file.toString());
    }

    private static String products(int count) {
        return IntStream.range(0, count).mapToObj(i -> "P" + i).collect(Collectors.joining(" "));
    }
}
