package io.evenfeed.bench.rules;

import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.Score;
import io.evenfeed.model.cycle.Counts;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class TargetsTest {
    @Test
    void aMissedTargetSaysNoAndOneWithoutDaysIsNotMeasured() {
        Day day = new Day("classic", "one", Counts.NONE, List.of(), new Score(2, 0, 100), 2L);
        Result ours = new Result(new Score(3, 0, 90), 0.4);
        SolvedDay solved = new SolvedDay(
                day,
                Map.of(
                        Contender.EVENFEED,
                        ours,
                        Contender.TENTH,
                        ours,
                        Contender.TIMEFOLD,
                        new Result(new Score(2, 9, 200), 5),
                        Contender.CPSAT,
                        new Result(new Score(3, 1, 80), 5)));

        assertThat(verdicts(solved, 5))
                .contains(
                        "| satisfiable | No violation on any day |  | not measured |",
                        "| 0 of 1 | **no** |",
                        "| 90 against 100 | yes |",
                        "| 0 ahead, 0 level, 1 behind; more violations in total; at most 0.4 s | **no** |",
                        "| 1 ahead, 0 level, 0 behind; no more violations in total; at most 0.4 s | yes |");
        assertThat(verdicts(solved, 3)).contains("no more violations in total; at most 0.4 s | **no** |");
    }

    private static String verdicts(SolvedDay day, double seconds) {
        StringWriter text = new StringWriter();
        new Targets(new PrintWriter(text), List.of(day)).print(seconds);
        return text.toString();
    }
}
