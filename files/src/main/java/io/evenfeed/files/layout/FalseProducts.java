package io.evenfeed.files.layout;

import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.model.cycle.Refusal;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Finds the columns of a wide table whose numbers are no counts: part numbers, running numbers, and the days of a plan. */
final class FalseProducts {
    private static final Pattern OF_IDS = Pattern.compile(
            "(.*[^\\p{L}\\p{N}])?(code|id|no|nr|number|sku|pn|seq|sequence|ref|key|serial|vin|colou?r)\\.?|.*\\p{L}(nummer|nr|code)\\.?|.+#");
    private static final Pattern OF_QUANTITIES =
            Pattern.compile("(.*[^\\p{L}])?(qty|quantity|quantità|quantité|cantidad)([^\\p{L}].*)?|.*menge");

    private FalseProducts() {}

    /** Reports the first of the columns that seems to be no product's. {@code --column counts=} says that it is. */
    static void check(Collection<Integer> products, Header header, TableScan scan, Diagnostics diagnostics) {
        for (int column : products) {
            String cause = header.role(column) == null ? cause(column, products, header, scan) : null;
            if (cause != null) {
                diagnostics.error(
                        header.place(header.row(), column),
                        "this would be a product, but it " + cause
                                + "; name the products' column with --column product=HEADER"
                                + (header.periodRole(column) == null
                                        ? " and the quantity with --column quantity=HEADER or --row-per-unit"
                                        : "")
                                + ", or give --column counts="
                                + Refusal.brief(header.name(column)) + " if it is a product");
                return;
            }
        }
    }

    private static @Nullable String cause(int column, Collection<Integer> products, Header header, TableScan scan) {
        List<String> values = scan.samples.texts(column);
        boolean isWord = header.key(column).matches("\\D{3,}");
        if (products.stream().allMatch(other -> header.periodRole(other) != null)) {
            return "looks like a day or a shift";
        } else if (OF_IDS.matcher(lower(column, header)).matches()) {
            return "looks like a column of codes";
        } else if (isQuantity(column, header) && !products.stream().allMatch(other -> isQuantity(other, header))) {
            return "looks like the quantity";
        } else if (isWord && scan.repeatsPeriods() && isRunningNumber(values)) {
            return "numbers the rows";
        }
        return isWord && arePartNumbers(column, products, header, scan) ? "holds what look like part numbers" : null;
    }

    /**
     * They are all longer than the numbers of another column. How long they must be depends on the table. A wide table seldom
     * has several rows for a period, and hardly ever without a column that tells those rows apart.
     */
    private static boolean arePartNumbers(int column, Collection<Integer> products, Header header, TableScan scan) {
        List<String> values = scan.samples.texts(column);
        if (values.isEmpty() || !values.stream().allMatch(value -> value.matches("\\d+"))) {
            return false;
        }
        int shortest = values.stream().mapToInt(String::length).min().orElseThrow();
        boolean rowsAreToldApart = header.free()
                .anyMatch(other ->
                        !products.contains(other) && !header.name(other).isEmpty());
        int suspectFrom = !scan.repeatsPeriods() ? 5 : rowsAreToldApart ? 4 : 3;
        int otherLength = products.stream()
                .mapToInt(other -> longest(scan.samples.texts(other)))
                .min()
                .orElseThrow();
        return values.stream().anyMatch(value -> value.matches("0\\d{3,}"))
                || (shortest >= suspectFrom && shortest >= otherLength + (scan.repeatsPeriods() ? 1 : 2));
    }

    private static int longest(List<String> values) {
        return values.stream().mapToInt(String::length).max().orElse(Integer.MAX_VALUE);
    }

    private static boolean isRunningNumber(List<String> values) {
        return values.size() > 2
                && IntStream.range(0, values.size())
                        .allMatch(index -> values.get(index).equals(String.valueOf(index + 1)));
    }

    private static boolean isQuantity(int column, Header header) {
        return OF_QUANTITIES.matcher(lower(column, header)).matches();
    }

    private static String lower(int column, Header header) {
        return Refusal.brief(header.name(column)).toLowerCase(Locale.ROOT);
    }
}
