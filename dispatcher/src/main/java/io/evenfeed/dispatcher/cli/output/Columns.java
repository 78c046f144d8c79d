package io.evenfeed.dispatcher.cli.output;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.IntPredicate;

/** Lines up rows of equal length as a table. */
public final class Columns {
    private Columns() {}

    public static void print(PrintWriter out, List<List<String>> rows, IntPredicate alignsRight) {
        print(out, "", rows, alignsRight);
    }

    static void print(PrintWriter out, String indent, List<List<String>> rows, IntPredicate alignsRight) {
        int[] widths = new int[rows.get(0).size()];
        for (List<String> row : rows) {
            for (int column = 0; column < widths.length; column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder(indent);
            for (int column = 0; column < widths.length; column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append(alignsRight.test(column) ? padding + cell : cell + padding)
                        .append("   ");
            }
            out.println(line.toString().stripTrailing());
        }
    }
}
