package io.evenfeed.bench.rules;

import static io.evenfeed.bench.rig.Markdown.number;
import static io.evenfeed.bench.rig.Markdown.row;
import static io.evenfeed.bench.rig.Markdown.whole;

import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.Score;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Prints a row for each day as soon as it is known, and then the totals of each set. */
final class DayTables {
    private final PrintWriter out;
    private final Set<Contender> contenders;

    DayTables(PrintWriter out, Set<Contender> contenders) {
        this.out = out;
        this.contenders = contenders;
    }

    void printHeading() {
        out.println("A cell has the violations at priority 1 / at priority 2; the squared gaps; the time.");
        out.println();
        List<String> cells = new ArrayList<>(List.of("Set", "Day", "Units", "Published best", "Reference"));
        contenders.forEach(contender -> cells.add(contender.label()));
        out.println(row(cells.toArray(String[]::new)));
        out.println("|---|---|" + "--:|".repeat(cells.size() - 2));
    }

    void printDay(SolvedDay solved) {
        Day day = solved.day();
        Long best = day.publishedBest();
        Score reference = day.reference();
        List<String> cells = new ArrayList<>(List.of(
                escaped(day.set()),
                escaped(day.name()),
                number(day.counts().total()),
                best == null ? "" : best.toString(),
                reference == null ? "" : cell(reference)));
        for (Contender contender : contenders) {
            cells.add(cell(solved.score(contender)) + "; "
                    + number(solved.result(contender).seconds()) + " s");
        }
        out.println(row(cells.toArray(String[]::new)));
    }

    void printTotals(List<SolvedDay> days) {
        out.println();
        out.println(
                "| Set | Days | Solver | Priority 1 | Priority 2 | Squared gaps | Seconds | Longest | At the published best |");
        out.println("|---|--:|---|--:|--:|--:|--:|--:|--:|");
        bySet(days).forEach((set, own) -> {
            for (Contender contender : contenders) {
                double seconds = own.stream()
                        .mapToDouble(day -> day.result(contender).seconds())
                        .sum();
                printTotal(
                        set,
                        own.size(),
                        contender.label(),
                        SolvedDay.total(own, contender),
                        number(seconds),
                        number(SolvedDay.longestSeconds(own, contender)),
                        Targets.atPublishedBest(own, contender).text());
            }
            long known =
                    own.stream().filter(day -> day.day().reference() != null).count();
            if (known > 0) {
                printTotal(set, known, "Reference", SolvedDay.totalReference(own), "", "", "");
            }
            List<Long> published = own.stream()
                    .map(day -> day.day().publishedBest())
                    .filter(Objects::nonNull)
                    .toList();
            if (!published.isEmpty()) {
                String sum = whole(published.stream().mapToLong(Long::longValue).sum());
                out.println(row(set, whole(published.size()), "Published best", sum, "", "", "", "", ""));
            }
        });
    }

    void printStandings(List<SolvedDay> days, List<Contender> rivals) {
        out.println();
        out.println(
                "| Set | Evenfeed at a tenth against | Days, by violations | Days, by violations and then squared gaps |");
        out.println("|---|---|---|---|");
        for (Contender rival : rivals) {
            bySet(days).forEach((set, own) -> printStanding(set, own, rival));
            printStanding("All", days, rival);
        }
    }

    private void printStanding(String set, List<SolvedDay> days, Contender rival) {
        out.println(row(
                set,
                rival.label(),
                Standing.against(rival, days, Score.BY_VIOLATIONS).text(),
                Standing.against(rival, days, Score.BY_VIOLATIONS_THEN_GAPS).text()));
    }

    private void printTotal(String set, long days, String solver, Score total, String... rest) {
        List<String> cells = new ArrayList<>(List.of(
                set, whole(days), solver, whole(total.first()), whole(total.second()), whole(total.squaredGaps())));
        cells.addAll(List.of(rest));
        out.println(row(cells.toArray(String[]::new)));
    }

    private static Map<String, List<SolvedDay>> bySet(List<SolvedDay> days) {
        return days.stream()
                .collect(Collectors.groupingBy(
                        day -> escaped(day.day().set()), LinkedHashMap::new, Collectors.toList()));
    }

    private static String cell(Score score) {
        return whole(score.first()) + " / " + whole(score.second()) + "; " + whole(score.squaredGaps());
    }

    private static String escaped(String name) {
        return name.replaceAll("[|<\\\\]", "\\\\$0").replaceAll("\\p{Cc}", " ");
    }
}
