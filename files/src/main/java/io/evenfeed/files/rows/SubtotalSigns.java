package io.evenfeed.files.rows;

import io.evenfeed.files.cells.BoundedCache;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Row;
import java.util.BitSet;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Looks for the second sign that makes a subtotal of a row that equals the sum of those above it. The sum alone is none:
 * A=10, B=10, C=20 is an order.
 */
final class SubtotalSigns {
    /**
     * What a row shows.
     *
     * @param sure whether it has no reading as an order
     */
    record Sign(boolean sure, String what) {}

    private static final String WORD = "(?:(?:grand|sub|sous|zwischen|gesamt|teil|eind|del|ara|genel)[ -]?)?"
            + "(?:totals?|total[ei]|totales|totaux|totaal|totalt|sum|summ[ae]|suma|somm[ae]|soma|ergebnis|(?:ins)?gesamt|result"
            + "|résultat|risultato|razem|ogółem|celkem|součet|mezisoučet|spolu|toplam|összesen|yhteensä|kokku|ukupno|i alt"
            + "|итого?|всего|σύνολο|[合小总總][计計]|汇总|集計|[합소총]계|σ|∑)";
    private static final Pattern LABEL = Pattern.compile(
            "[*\\s]*(?:" + WORD + "(?:[:\\s]+(.+?))?|(.+?)[\\s-]" + WORD + "|(schicht|tages|linien|wochen)" + WORD
                    + ")[*:.\\s]*",
            Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
    private static final Pattern GROUP_WORD =
            Pattern.compile("daily|weekly|tages|linien|wochen|orders?|plant|all|overall");
    private static final Pattern ALL = Pattern.compile("all(products|items|models)?|overall|alle|tutti|tous|todos");
    private static final int LONGEST_LABEL = 100;

    private final Header header;
    private final List<Integer> countColumns;

    /** The columns that every order row so far has filled, apart from counts and notes. */
    private final BitSet alwaysFilled = new BitSet();

    private final Set<String> names = Collections.newSetFromMap(new BoundedCache<>());
    private String productAbove = "";
    private final Map<ColumnRole, String> keysAbove = new EnumMap<>(ColumnRole.class);

    SubtotalSigns(Header header, List<Integer> countColumns) {
        this.header = header;
        this.countColumns = countColumns;
        for (int column = 0; column < header.width(); column++) {
            alwaysFilled.set(column, !Vocabulary.isRemarkHeader(header.key(column)));
        }
        countColumns.forEach(alwaysFilled::clear);
    }

    /** Takes a row that is an order. */
    void add(Row row) {
        alwaysFilled.stream()
                .filter(column -> Cells.isBlank(Cells.at(row, column)))
                .boxed()
                .toList()
                .forEach(alwaysFilled::clear);
        productAbove = product(row);
        names.add(productAbove);
        for (ColumnRole role : ColumnRole.KEYS) {
            String name = Cells.text(row, header.column(role));
            if (!name.isEmpty()) {
                names.add(name);
                keysAbove.put(role, name);
            }
        }
    }

    /** For a row that equals the sum of the last {@code rowsSummed} rows, or of none. Null if it is an order. */
    @Nullable
    Sign of(Row row, int rowsSummed) {
        String product = product(row);
        if (hasFormula(row, Row.Sum.SUBTOTAL)) {
            return new Sign(true, "it has a SUBTOTAL formula");
        }
        if (rowsSummed == 0) {
            if (isKnownLabel(product)
                    && countColumns.stream()
                            .allMatch(column -> Cells.text(row, column).equals("0"))) {
                return new Sign(true, "it is a total of nothing");
            }
            boolean labelled = isKnownLabel(product);
            return labelled || (hasFormula(row, Row.Sum.PLAIN) && header.isLong() && product.isEmpty())
                    ? new Sign(
                            hasFormula(row, Row.Sum.PLAIN),
                            "it is called " + product + ", though it is not the sum of the rows above")
                    : null;
        }
        String unstarred = product.replaceAll("^[*\\s]+|[*\\s]+$", "");
        if (header.isLong()
                && (unstarred.isEmpty()
                        || isKnownLabel(product)
                        || (!unstarred.equals(product) && unstarred.equals(productAbove)))) {
            return new Sign(true, "it names no product");
        }
        return ofSum(row, rowsSummed, header.isLong() && product.equals(productAbove) && !namesAnotherPeriod(row));
    }

    private @Nullable Sign ofSum(Row row, int rowsSummed, boolean repeatsProduct) {
        int blank = alwaysFilled.stream()
                .filter(column -> Cells.isBlank(Cells.at(row, column)))
                .findFirst()
                .orElse(-1);
        String sum = "it equals the sum of the " + (rowsSummed == 1 ? "row" : rowsSummed + " rows") + " above, and ";
        boolean mayBeSum = rowsSummed > 1 || repeatsProduct;
        for (int column = 0; column < row.cells().size(); column++) {
            String text = Cells.text(row, column);
            ColumnRole role = header.role(column);
            boolean inName = role == ColumnRole.PRODUCT || (role != null && ColumnRole.KEYS.contains(role));
            if (isKnownLabel(text) && (inName || mayBeSum)) {
                return new Sign(inName || repeatsProduct || !header.isLong(), sum + "has the word " + text);
            }
            boolean star = text.matches("\\*{1,5}") || (text.startsWith("*") && inName && !names.contains(text));
            if (star && (inName || mayBeSum)) {
                boolean lacksItsOwn = blank >= 0 || Vocabulary.isOrderNumberHeader(header.key(column));
                return new Sign(
                        role != ColumnRole.PRODUCT && (inName || (repeatsProduct && lacksItsOwn)), sum + "has a star");
            }
            boolean labelLike =
                    text.length() <= LONGEST_LABEL && LABEL.matcher(text).matches() && !names.contains(text);
            if (labelLike && (inName || repeatsProduct) && mayBeSum) {
                return new Sign(false, sum + "has the words " + text);
            }
        }
        if (rowsSummed > 1
                && !names.contains(product(row))
                && ALL.matcher(Vocabulary.key(product(row))).matches()) {
            return new Sign(false, sum + "is called " + product(row));
        }
        if (hasFormula(row, Row.Sum.PLAIN)) {
            return new Sign(false, sum + "has a SUM formula");
        }
        return blank >= 0 && mayBeSum
                ? new Sign(false, sum + "is the first with nothing in " + header.label(blank))
                : null;
    }

    /** A word for a total, alone or with what it is the total of: {@code Totaal}, {@code A Total}, {@code Shift total}. */
    private boolean isKnownLabel(String text) {
        Matcher label =
                text.length() < 2 || text.length() > LONGEST_LABEL || names.contains(text) ? null : LABEL.matcher(text);
        if (label == null || !label.matches()) {
            return false;
        }
        String of = label.group(1) != null ? label.group(1) : label.group(2) != null ? label.group(2) : label.group(3);
        String key = of == null ? "" : Vocabulary.key(of);
        return of == null
                || names.contains(of)
                || ColumnRole.of(key) != null
                || GROUP_WORD.matcher(key).matches();
    }

    private boolean namesAnotherPeriod(Row row) {
        return keysAbove.entrySet().stream().anyMatch(above -> {
            String name = Cells.text(row, header.column(above.getKey()));
            return !name.isEmpty() && !name.equals(above.getValue());
        });
    }

    private boolean hasFormula(Row row, Row.Sum kind) {
        return !row.sums().isEmpty()
                && countColumns.stream().anyMatch(column -> row.sums().get(column) == kind);
    }

    private String product(Row row) {
        return header.isLong() ? Cells.text(row, header.column(ColumnRole.PRODUCT)) : "";
    }
}
