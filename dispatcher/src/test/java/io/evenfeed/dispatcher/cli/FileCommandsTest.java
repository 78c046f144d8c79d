package io.evenfeed.dispatcher.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FileCommandsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            orders.csv   | 3 | line-2, period early, 22 units: 007=4, Tür links=9, Tür rechts=9
            week.csv     | 3 | line-3, period 2026-03-12-late, 280 units: A=120 B=100 C=60
            orders.jsonl | 3 | line-5, period early, 13 units: 007=4 Tür=9
            orders.xlsx  | 2 | line-6, period 2026-03-13-late, 32 units: 007=12 012=20
            """)
    void aDryRunShowsEachSampleWithoutABroker(String sample, int orders, String order) {
        Printed printed = Printed.by("submit", "--dry-run", "../examples/" + sample);

        assertThat(printed.out().lines()).contains(order);
        assertThat(printed.err()).contains("dry run: " + orders + " orders, nothing sent");
    }

    @Test
    void aDryRunShowsWorkOrdersAndAPlanSaysThatItDoesNot() {
        assertThat(Printed.by("submit", "--dry-run", "../examples/work-orders.json")
                        .out())
                .isEqualToNormalizingNewlines("""
                line-8, period early, 9 units: A=5 B=4
                  takt 60 s
                  WORK ORDER   PRODUCT   QUANTITY   PRIORITY   SERIALS         ATTRIBUTES
                  4711         A                3          1   S-1, S-2, S-3   colour=red
                  4712         B                4          -   -               -
                  4713         A                2          -   S-4, S-5, S-6   colour=blue, sunroof=yes
                """);
        Printed plan = Printed.by("plan", "--file", "../examples/work-orders.json");
        assertThat(plan.out()).contains("A B A B A B A B A");
        assertThat(plan.err()).contains("a plan shows only products");
    }

    @Test
    void aDryRunPrintsMessagesAndAFileMayHaveAnEqualsSignInItsName() throws IOException {
        assertThat(Printed.by(
                                "submit",
                                "--dry-run",
                                "--json",
                                "--line=L",
                                "--takt=30",
                                file("day=1.csv", "period,A\np,2"))
                        .json())
                .hasToString("{\"line\":\"L\",\"period\":\"p\",\"counts\":{\"A\":2},\"taktSeconds\":30}");
        Printed.by("submit", "absent.csv").assertRefused("cannot read absent.csv");
        Printed.by("submit", "orders.csv", "A=1").assertRefused("give one file, or only counts");
    }

    @Test
    void aFilesMergesStayMergesAndAmendMakesOneOfEachOrder() throws IOException {
        String merges = file("merges.jsonl", """
                {"line":"L","period":"p","counts":{"A":2,"B":1},"taktSeconds":30}
                {"line":"L","period":"p","counts":{"A":5},"merge":true}
                {"line":"L","period":"q","wipLimit":4,"merge":true}
                """);

        assertThat(Printed.by("submit", "--dry-run", "--json", merges)
                        .out()
                        .replace('"', '\'')
                        .lines())
                .containsExactly(
                        "{'line':'L','period':'p','counts':{'A':5,'B':1},'taktSeconds':30}",
                        "{'line':'L','period':'q','counts':{},'wipLimit':4,'merge':true}");
        assertThat(Printed.by("amend", "--dry-run", "--json", file("day.csv", "line,period,A\nL,p,2"))
                        .json())
                .hasToString("{\"line\":\"L\",\"period\":\"p\",\"counts\":{\"A\":2},\"merge\":true}");
    }

    @Test
    void aDateAndAShiftStandForThePeriodButOnlyTogether() throws IOException {
        List<String> shift = List.of("--dry-run", "--line=L", "--date=2027-01-04", "--shift=early");
        List<String> order = Stream.concat(shift.stream(), Stream.of("A=2")).toList();

        assertThat(Printed.by("submit", order).out())
                .startsWith("L, period 2027-01-04-early, 2 units")
                .contains("shift early on 2027-01-04");
        assertThat(Printed.by(
                                "amend",
                                Stream.concat(order.stream(), Stream.of("--json"))
                                        .toList())
                        .json())
                .hasToString("{'line':'L','date':'2027-01-04','shift':'early','counts':{'A':2},'merge':true}"
                        .replace('\'', '"'));
        Printed.by("amend", shift).assertRefused("nothing to change");
        Printed.by("submit", "--dry-run", "--line=L", "--period=p", "--shift=early", "A=2")
                .assertRefused("--shift needs --date");
        Printed.by("submit", "--dry-run", "--line=L", "--date=4.1.2027", "--shift=early", "A=2")
                .assertRefused("--date is 4.1.2027");
    }

    @Test
    void aRowThatIsMarkedAsDeletedIsNotSentAsAnOrder() throws IOException {
        Printed.by(
                        "submit",
                        file(
                                "rows.json",
                                "{\"line\":\"L\",\"period\":\"p\",\"counts\":{\"A\":2},\"__deleted\":\"true\"}"))
                .assertRefused("has 1 error; nothing was sent");
    }

    @Test
    void oneBadRowStopsTheWholeFile() throws IOException {
        Printed.by("submit", file("bad.csv", "line,period,A\nL,p,2\nL,q,-2"))
                .assertRefused("has 1 error; nothing was sent");
    }

    @Test
    void aReleaseListKeepsNamesAsText() {
        assertThat(Printed.by("plan", "--format=csv", "--line=a,b", "=1+1=1", "007=2")
                        .out())
                .isEqualTo("""
                \uFEFFline,position,product,ordinal\r
                "a,b",1,"=""007""\",1\r
                "a,b",2,"=""007""\",2\r
                "a,b",3,'=1+1,1\r
                """);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "007",
                "'=x",
                "'7",
                "-5",
                "@a",
                "1-2",
                "1.23E+11",
                "a\"b;c",
                "a\nb",
                "Total",
                "#N/A",
                "=\"1\""
            })
    void anyNameReadsBackFromAReleaseList(String name) throws IOException {
        String list = Printed.by("plan", "--format=csv", "--period=" + name, "--", name + "=2", "B=1")
                .out();
        var scored =
                Printed.by("score", "--json", "--file", file("list.csv", list)).json();

        assertThat(scored.get("period").asText()).isEqualTo(name);
        assertThat(scored.get("counts").get(name).asInt()).isEqualTo(2);
    }

    @ParameterizedTest
    @ValueSource(strings = {"csv", "json"})
    void eachPlannedPeriodIsScoredByItself(String format) throws IOException {
        String plans = Printed.by("plan", "--file", "../examples/orders.csv", "--format", format)
                .out();

        assertThat(Printed.by("score", "--json", "--file", file("plans", plans))
                        .out()
                        .lines())
                .hasSize(3)
                .first()
                .asString()
                .startsWith(
                        "{\"line\":\"line-1\",\"period\":\"early\",\"counts\":{\"A\":18,\"B\":14},\"variance\":0.25,");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Product\nA\nB\nB\nA\n",
                "\"A\"\n\"B\"\n\"B\"\n\"A\"\n",
                "Release list\npos;Artikel\n1;A\n2;B\n3;B\n4;A\nTotal;4",
                "product,qty\nA,1\nB,2\nA,1",
                "[\"A\", \"B\", \"B\", \"A\"]",
                "{\"product\":\"A\"}\n{\"product\":\"B\"}\n{\"product\":\"B\"}\n{\"seq\":4,\"product\":\"A\"}"
            })
    void everyFormOfASequenceScoresTheSame(String text) throws IOException {
        assertThat(Printed.by("score", "--json", "--file", file("units", text)).out())
                .isEqualTo(Printed.by("score", "--json", "ABBA").out());
    }

    @Test
    void aTableWithoutAProductColumnIsNotScoredAsNames() throws IOException {
        Printed.by("score", "--file", file("units", "1;A\n2;B\n")).assertRefused("--column product=");
    }

    private String file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text).toString();
    }
}
