package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.dispatcher.cli.output.Columns;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.cycle.Trace;
import java.io.PrintWriter;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;

/** A sequence's figures beside those of other ways to run the same counts, and what they mean. */
final class Comparison {
    private static final int PLACES = 4;

    private record Row(String label, Figures figures) {}

    /** The sequences among which the first row may be optimal. */
    private enum Rivals {
        ALL,
        WITHIN_ONE_UNIT,
        UNDER_RULES
    }

    private final Counts counts;
    private final Rivals rivals;
    private final List<Row> rows;

    private Comparison(Counts counts, Rivals rivals, Row... rows) {
        this.counts = counts;
        this.rivals = rivals;
        this.rows = List.of(rows);
    }

    static Comparison ofPlan(Counts counts, Figures planned, boolean withinOneUnit) {
        return new Comparison(
                counts, withinOneUnit ? Rivals.WITHIN_ONE_UNIT : Rivals.ALL, new Row("Evenfeed", planned));
    }

    static Comparison ofRuledPlan(Counts counts, Figures planned) {
        return new Comparison(counts, Rivals.UNDER_RULES, new Row("Evenfeed", planned));
    }

    static Comparison ofScore(Counts counts, Figures scored, Figures planned) {
        return new Comparison(counts, Rivals.ALL, new Row("This sequence", scored), new Row("Evenfeed", planned));
    }

    static Comparison ofRuledScore(Counts counts, Figures scored, Figures withoutRules) {
        return new Comparison(
                counts,
                Rivals.UNDER_RULES,
                new Row("This sequence", scored),
                new Row("Evenfeed without rules", withoutRules));
    }

    void print(PrintWriter out) {
        List<List<String>> table = new ArrayList<>();
        table.add(List.of("", "Variance", "Max deviation"));
        rows.forEach(row -> table.add(cells(row)));
        table.add(cells(new Row("In batches", Trace.ofBatches(counts).figures(false))));
        Columns.print(out, table, column -> column > 0);
        out.println();
        out.println(verdict(rows.get(0).figures()));
        out.println("Variance is how much the gaps between units of the same product vary.");
        out.println("Max deviation is the most units a product is ever ahead of or behind its share.");
    }

    private String verdict(Figures figures) {
        if (rivals == Rivals.UNDER_RULES) {
            return figures.optimal()
                    ? "Optimal: no order of these units has fewer violations, or as few with less variance."
                    : "Not proven optimal under these rules. The lower bound of the variance is "
                            + decimal(figures.lowerBound()) + ".";
        }
        if (figures.optimal()) {
            return rivals == Rivals.ALL || figures.variance().equals(figures.lowerBound())
                    ? "Optimal: no sequence of these counts has less variance."
                    : "Optimal: no sequence with a deviation below 1 has less variance.";
        }
        return (counts.variety() > 2 ? "Not proven optimal" : "Not optimal") + ": the variance is "
                + decimal(figures.variance().minus(figures.lowerBound())) + " above the lower bound of "
                + decimal(figures.lowerBound()) + ".";
    }

    private static List<String> cells(Row row) {
        return List.of(
                row.label(),
                decimal(row.figures().variance()),
                decimal(row.figures().maxDeviation()));
    }

    /** Rounds to four decimals, or to more if the result would wrongly look like a whole number. */
    static String decimal(Fraction value) {
        int places = PLACES;
        while (value.rounded(places).scale() == 0 && !value.denominator().equals(BigInteger.ONE)) {
            places++;
        }
        return value.rounded(places).toPlainString();
    }
}
