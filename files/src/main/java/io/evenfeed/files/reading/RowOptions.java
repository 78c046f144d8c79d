package io.evenfeed.files.reading;

import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The user's options for which rows of a table are orders, and of what kind. Where one is null, a row that has two readings
 * is an error.
 *
 * @param where each as {@code COLUMN=VALUE} or {@code COLUMN!=VALUE}
 * @param hidden for hidden rows and columns
 * @param subtotals for rows that may be the sum of those above
 * @param ignoreHeadings rows are added up across headings such as "Late shift"
 * @param workOrders rows become work orders, and not counts
 * @param rowPerUnit the table has no quantity, and each row is one unit
 */
public record RowOptions(
        List<String> where,
        @Nullable Choice hidden,
        @Nullable Choice subtotals,
        @Nullable BlankQuantity blankQuantity,
        boolean ignoreHeadings,
        boolean workOrders,
        boolean rowPerUnit) {
    public static final RowOptions DEFAULT = new RowOptions(List.of(), null, null, null, false, false, false);

    private static final int MOST_CONDITIONS = 100;

    public enum Choice {
        READ,
        SKIP
    }

    public enum BlankQuantity {
        ZERO,
        SKIP
    }

    /** One {@code --where}. */
    public record Condition(String column, boolean excludes, String value) {}

    public List<Condition> conditions() {
        if (where.size() > MOST_CONDITIONS) {
            throw Limits.passed("--where is given %,d times; the limit is %d", where.size(), MOST_CONDITIONS);
        }
        return where.stream().map(RowOptions::condition).toList();
    }

    private static Condition condition(String text) {
        int sign = text.indexOf('=');
        boolean excludes = sign > 0 && text.charAt(sign - 1) == '!';
        String column = sign < 0 ? "" : Names.strip(text.substring(0, excludes ? sign - 1 : sign));
        if (column.isEmpty()) {
            throw Diagnostics.invalid("--where is " + Refusal.brief(text) + "; write COLUMN=VALUE or COLUMN!=VALUE");
        }
        return new Condition(column, excludes, Names.strip(text.substring(sign + 1)));
    }
}
