package io.evenfeed.bench.rules;

import io.evenfeed.bench.rules.days.Score;
import java.util.Comparator;
import java.util.List;

/** On how many days Evenfeed at a tenth is ahead of a rival, level with it and behind it. */
record Standing(int ahead, int level, int behind) {
    static Standing against(Contender rival, List<SolvedDay> days, Comparator<Score> order) {
        int[] bySign = new int[3];
        for (SolvedDay day : days) {
            bySign[1 + Integer.signum(order.compare(day.score(Contender.TENTH), day.score(rival)))]++;
        }
        return new Standing(bySign[0], bySign[1], bySign[2]);
    }

    String text() {
        return ahead + " ahead, " + level + " level, " + behind + " behind";
    }
}
