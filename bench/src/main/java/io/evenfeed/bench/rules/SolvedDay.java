package io.evenfeed.bench.rules;

import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.Score;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** A day with the result of each solver that ran. */
record SolvedDay(Day day, Map<Contender, Result> results) {
    static Score total(List<SolvedDay> days, Contender contender) {
        return days.stream().map(day -> day.score(contender)).reduce(Score.ZERO, Score::plus);
    }

    /** Days without a reference add nothing. */
    static Score totalReference(List<SolvedDay> days) {
        return days.stream()
                .map(solved -> Objects.requireNonNullElse(solved.day().reference(), Score.ZERO))
                .reduce(Score.ZERO, Score::plus);
    }

    static double longestSeconds(List<SolvedDay> days, Contender contender) {
        return days.stream()
                .mapToDouble(day -> day.result(contender).seconds())
                .max()
                .orElse(0);
    }

    Result result(Contender contender) {
        return Objects.requireNonNull(results.get(contender));
    }

    Score score(Contender contender) {
        return result(contender).score();
    }
}
