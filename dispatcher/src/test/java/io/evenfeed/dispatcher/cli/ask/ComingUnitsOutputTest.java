package io.evenfeed.dispatcher.cli.ask;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ComingUnitsOutputTest {
    private static final Instant NOON = Instant.parse("2026-03-02T12:00:00Z");
    private static final List<AnsweredUnit> UNITS = List.of(
            new AnsweredUnit(
                    "announced", 7L, "p", 1L, "A", NOON, true, "=1+1", "007", 3L, Map.of("b", "x,\"y\"\nz"), List.of()),
            planned(Map.of("a", "\u001b[2J\r")));

    private final StringWriter out = new StringWriter();

    @Test
    void csvKeepsUsersTextAsText() {
        ScheduleCsv.write(new PrintWriter(out), "@l", UNITS);

        assertThat(out)
                .hasToString(
                        "\uFEFFline,seq,period,position,product,frozen,held,expectedAt,workOrder,serial,replaces,attributes.a,attributes.b\r\n"
                                + "'@l,7,p,1,A,true,true,2026-03-02T12:00:00.000Z,'=1+1,\"=\"\"007\"\"\",3,,\"x,\"\"y\"\"\nz\"\r\n"
                                + "'@l,8,p,2,B,false,false,,w,,,\\u001b[2J\\u000d,\r\n");
    }

    @Test
    void csvHasAtMostAThousandAttributes() {
        List<AnsweredUnit> units = IntStream.rangeClosed(0, 1_000)
                .mapToObj(name -> planned(Map.of("a" + name, "x")))
                .toList();

        assertThatThrownBy(() -> ScheduleCsv.write(new PrintWriter(out), "l", units))
                .hasMessageContaining("the limit for CSV is 1,000");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void theTableHasLocalTimesAndNoControlCharacters() {
        new AnswerTables(new PrintWriter(out), ZoneId.of("Europe/Rome")).printComing(UNITS);

        assertThat(out.toString()).isEqualToNormalizingNewlines("""
                SEQ   FROZEN   HELD   EXPECTED (Europe/Rome)   PERIOD   PRODUCT   WORK ORDER   SERIAL   REPLACES   ATTRIBUTES
                  7   yes      yes    2026-03-02 13:00:00      p        A         =1+1         007             3   b=x,"y"\\u000az
                  8   -        -      -                        p        B         w            -               -   a=\\u001b[2J\\u000d
                """);
    }

    @Test
    void aViolationAddsAColumn() {
        List<AnsweredUnit> units = List.of(
                planned(Map.of()),
                new AnsweredUnit(
                        "planned", 9L, "p", 3L, "B", null, false, null, null, null, Map.of(), List.of("=a", "b")));

        ScheduleCsv.write(new PrintWriter(out), "l", units);
        new AnswerTables(new PrintWriter(out), ZoneId.of("UTC")).printComing(units);

        assertThat(out.toString().lines())
                .containsExactly(
                        "\uFEFFline,seq,period,position,product,frozen,held,expectedAt,workOrder,serial,replaces,violates",
                        "l,8,p,2,B,false,false,,w,,,",
                        "l,9,p,3,B,false,false,,,,,\"'=a, b\"",
                        "SEQ   PERIOD   PRODUCT   WORK ORDER   VIOLATES",
                        "  8   p        B         w            -",
                        "  9   p        B         -            =a, b");
    }

    private static AnsweredUnit planned(Map<String, String> attributes) {
        return new AnsweredUnit("planned", 8L, "p", 2L, "B", null, false, "w", null, null, attributes, List.of());
    }
}
