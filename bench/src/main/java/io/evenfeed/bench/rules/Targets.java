package io.evenfeed.bench.rules;

import static io.evenfeed.bench.rig.Markdown.met;
import static io.evenfeed.bench.rig.Markdown.number;
import static io.evenfeed.bench.rig.Markdown.row;
import static io.evenfeed.bench.rig.Markdown.whole;
import static io.evenfeed.bench.rules.Contender.EVENFEED;
import static io.evenfeed.bench.rules.Contender.TENTH;

import io.evenfeed.bench.rules.days.Score;
import java.io.PrintWriter;
import java.util.List;
import java.util.Set;
import java.util.function.ToLongFunction;

/** Prints a verdict for each target. A target whose days or solvers were not run is "not measured". */
final class Targets {
    /** So many days, of those that a target applies to, meet it. */
    record Share(long met, long of) {
        String text() {
            return of == 0 ? "" : met + " of " + of;
        }
    }

    private final PrintWriter out;
    private final List<SolvedDay> days;

    Targets(PrintWriter out, List<SolvedDay> days) {
        this.out = out;
        this.days = days;
    }

    static Share atPublishedBest(List<SolvedDay> days, Contender contender) {
        long met = 0;
        long published = 0;
        for (SolvedDay day : days) {
            Long best = day.day().publishedBest();
            if (best != null) {
                published++;
                met += day.score(contender).violations() <= best ? 1 : 0;
            }
        }
        return new Share(met, published);
    }

    void print(double seconds) {
        out.println();
        out.println("| Set | Target | Measured | Met |");
        out.println("|---|---|---|---|");
        List<SolvedDay> satisfiable = ofSet("satisfiable");
        long kept = satisfiable.stream()
                .filter(day -> day.score(EVENFEED).violations() == 0)
                .count();
        onEachDay("satisfiable", "No violation on any day", new Share(kept, satisfiable.size()));
        for (String set : List.of("classic", "gagne")) {
            onEachDay(set, "The published best on each day that has one", atPublishedBest(ofSet(set), EVENFEED));
        }
        inTotal("renault", "Violations at priority 1", ofSet("renault"), Score::first);
        inTotal("renault", "Violations at priority 2", ofSet("renault"), Score::second);
        inTotal("All", "Squared gaps", solvedBy(EVENFEED), Score::squaredGaps);
        aheadOf(Contender.TIMEFOLD, seconds);
        aheadOf(Contender.CPSAT, seconds);
    }

    private void onEachDay(String set, String target, Share share) {
        verdict(set, target, share.of() > 0, share.text(), share.met() == share.of());
    }

    private void inTotal(String set, String figure, List<SolvedDay> ofSet, ToLongFunction<Score> part) {
        List<SolvedDay> known =
                ofSet.stream().filter(day -> day.day().reference() != null).toList();
        long ours = part.applyAsLong(SolvedDay.total(known, EVENFEED));
        long reference = part.applyAsLong(SolvedDay.totalReference(known));
        verdict(
                set,
                figure + ": in total no more than the reference",
                !known.isEmpty(),
                whole(ours) + " against " + whole(reference),
                ours <= reference);
    }

    private void aheadOf(Contender rival, double seconds) {
        List<SolvedDay> both = solvedBy(TENTH, rival);
        Standing standing = Standing.against(rival, both, Score.BY_VIOLATIONS_THEN_GAPS);
        boolean fewer = Score.BY_VIOLATIONS.compare(SolvedDay.total(both, TENTH), SolvedDay.total(both, rival)) <= 0;
        double longest = SolvedDay.longestSeconds(both, TENTH);
        verdict(
                "All",
                "Ahead of " + rival.label() + " at a tenth of its time",
                !both.isEmpty(),
                standing.text() + "; " + (fewer ? "no more" : "more") + " violations in total; at most "
                        + number(longest) + " s",
                standing.ahead() > standing.behind() && fewer && longest <= seconds / 10);
    }

    private void verdict(String set, String target, boolean measured, String figures, boolean met) {
        out.println(measured ? row(set, target, figures, met(met)) : row(set, target, "", "not measured"));
    }

    private List<SolvedDay> ofSet(String set) {
        return solvedBy(EVENFEED).stream()
                .filter(day -> day.day().set().equals(set))
                .toList();
    }

    private List<SolvedDay> solvedBy(Contender... contenders) {
        return days.stream()
                .filter(day -> day.results().keySet().containsAll(Set.of(contenders)))
                .toList();
    }
}
