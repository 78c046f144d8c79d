package io.evenfeed.files.layout;

import io.evenfeed.client.json.NearMiss;
import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.ExportHeaders;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Classifies the columns that have no role. In a long table they are ignored. In a wide one each is a product, a
 * total or an extra, and a note says which.
 *
 * @param products the columns that hold a product's counts, with its name
 * @param totals the columns that should hold the sum of those
 * @param groupingColumns the columns in which the rows of a period must agree
 * @param unknownTextColumns the text columns of a wide table that have an unknown header
 * @param kinds the ignored columns whose values suggest that rows are not to be added up
 */
public record ColumnLayout(
        Map<Integer, String> products,
        List<Integer> totals,
        List<Integer> groupingColumns,
        List<Integer> unknownTextColumns,
        Map<Integer, ColumnKind> kinds) {
    public static ColumnLayout of(Header header, TableScan scan, RowOptions options, Diagnostics diagnostics) {
        ColumnLayout layout = new ColumnLayout(
                new TreeMap<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new TreeMap<>());
        String top = "row " + header.row();
        header.errors().forEach(error -> diagnostics.error(top, error));
        for (int column = 0; column < header.width(); column++) {
            layout.classify(column, header, scan, diagnostics);
        }
        if (!header.isLong()) {
            layout.checkWide(header, diagnostics);
        }
        if (!header.isLong() && diagnostics.errors() == 0) {
            FalseProducts.check(layout.products.keySet(), header, scan, diagnostics);
        }
        LongTables.check(header, scan, options, diagnostics);
        diagnostics.stopOnErrors();
        return layout;
    }

    private void classify(int column, Header header, TableScan scan, Diagnostics diagnostics) {
        ColumnRole role = header.role(column);
        String name = header.name(column);
        String key = header.key(column);
        String field = role == null && !key.isEmpty() && !isPassedOver(key, header) ? nearMiss(name, header) : null;
        boolean wide = !header.isLong();
        if (header.cell(column) instanceof Cell.Faulty
                && role != ColumnRole.IGNORE
                && (wide || header.isAcross() || role != null)) {
            diagnostics.attempt(
                    () -> "row " + header.row() + ", column " + Cells.letters(column),
                    () -> Cells.value("the header", header.cell(column)));
        } else if (field != null) {
            diagnostics.error(
                    header.place(header.row(), column),
                    "this looks like " + field + ", which controls release; rename it, map it with --column, or give "
                            + "--column ignore=" + Refusal.brief(name));
        } else if (wide && role == ColumnRole.COUNTS) {
            addProduct(column, header, diagnostics);
        } else if (wide && (role == ColumnRole.QUANTITY || (role == null && isTotal(name)))) {
            totals.add(column);
            diagnostics.note("ignored as the sum of each row", name);
        } else if (role != null
                && role != ColumnRole.IGNORE
                && role != ColumnRole.COUNTS
                && !(wide && role == ColumnRole.PRODUCT)) {
            if (header.isAcross() && role == ColumnRole.QUANTITY) {
                diagnostics.note("columns read as periods", name);
            } else if (!key.startsWith(Vocabulary.key(role.word()))) {
                diagnostics.note("columns read", name + " as " + role.word());
            }
            if ((role == ColumnRole.DATE || role == ColumnRole.SHIFT) && header.has(ColumnRole.PERIOD)) {
                groupingColumns.add(column);
            }
        } else if (wide && role == null && isProduct(column, header, scan)) {
            addProduct(column, header, diagnostics);
        } else if (!name.isEmpty()) {
            diagnostics.note("columns ignored", name);
            if (role == null && Vocabulary.isGroupingHeader(key)) {
                groupingColumns.add(column);
            } else if (wide && role != ColumnRole.IGNORE && !Vocabulary.isNonProductHeader(key)) {
                unknownTextColumns.add(column);
            } else if (role == null) {
                Optional.ofNullable(ColumnKind.of(column, header, scan.samples))
                        .ifPresent(kind -> kinds.put(column, kind));
            }
        }
    }

    /** Such a column looks like one that controls release, and is known not to be one. */
    private static boolean isPassedOver(String key, Header header) {
        return (ColumnRole.REVISION.rank(key) != ColumnRole.NO_MATCH && !header.has(ColumnRole.REVISION))
                || (header.isExport()
                        && (ExportHeaders.has(ExportHeaders.OTHER_DATES, key) || ColumnRole.END_DATE.rank(key) == 0));
    }

    private static boolean isTotal(String name) {
        String of = Vocabulary.totalOf(name);
        return Vocabulary.isTotal(name) || (of != null && ColumnRole.of(Vocabulary.key(of)) != null);
    }

    /**
     * A column that looks like a product's stays one even if it holds text. That text is later reported as an error.
     */
    private boolean isProduct(int column, Header header, TableScan scan) {
        String key = header.key(column);
        boolean symbol = key.isEmpty()
                && !header.name(column).isEmpty()
                && !header.name(column).equals("#");
        if (!symbol && (Vocabulary.isNonProductHeader(key) || ColumnRole.of(key) != null)) {
            return false;
        }
        boolean amongProducts = products.containsKey(column - 1) && scan.hasCounts(column + 1);
        boolean likeCode = key.length() <= 2 || key.chars().anyMatch(Character::isDigit);
        return scan.hasCounts(column) || !scan.hasWords(column) || amongProducts || likeCode;
    }

    private void addProduct(int column, Header header, Diagnostics diagnostics) {
        String place = header.place(header.row(), column);
        String product = diagnostics.attempt(() -> place, () -> Cells.product(new Cell.Text(header.name(column))));
        if (product != null && products.containsValue(product)) {
            diagnostics.error(place, "product " + product + " has two columns; give it one");
        } else if (product != null) {
            products.put(column, product);
            diagnostics.note("columns read as products", product);
        }
    }

    private static @Nullable String nearMiss(String name, Header header) {
        for (NearMiss control : NearMiss.OF_ORDERS) {
            ColumnRole role = Objects.requireNonNull(ColumnRole.called(control.field()));
            String key = Vocabulary.key(name);
            boolean unknownBreak = role == ColumnRole.BREAK && key.matches("(break|pausen?)(min|dur|len|dauer|\\d).*");
            boolean shortTypo = role == ColumnRole.TAKT && key.matches("tak|tatk|tkat|tackt|takkt");
            if (control.catches(key, header.has(role)) || ((unknownBreak || shortTypo) && !header.has(role))) {
                return role.word();
            }
        }
        return null;
    }

    /** Refuses a long table with unknown headers, which would otherwise be read as a wide one. */
    private void checkWide(Header header, Diagnostics diagnostics) {
        String top = "row " + header.row();
        String shown = "; the header is " + header.shown();
        if (header.surelyHasProducts()) {
            diagnostics.error(
                    top,
                    "no column is the quantity; name it with --column quantity=HEADER, or give --row-per-unit if each row is one unit"
                            + shown);
        } else if (header.has(ColumnRole.QUANTITY) && products.size() < 2) {
            diagnostics.error(top, "no column is the product; name it with --column product=HEADER" + shown);
        } else if (products.isEmpty()
                || (products.size() == 1 && !unknownTextColumns.isEmpty() && !header.has(ColumnRole.COUNTS))) {
            diagnostics.error(
                    top,
                    "cannot tell where the products are; give --column product=HEADER and --column quantity=HEADER, or "
                            + "--column counts=HEADER for a product's own column" + shown);
        }
    }
}
