package io.evenfeed.files.rows;

import io.evenfeed.files.cells.Cells;
import io.evenfeed.files.layout.Header;
import io.evenfeed.files.reading.ColumnRole;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Recognises rows of totals and subtotals, by their label and by whether they equal the sum of the rows above. */
final class TotalRows {
    private final Header header;
    private final Diagnostics diagnostics;
    private final Map<ColumnRole, String> names = new EnumMap<>(ColumnRole.class);
    private final Map<ColumnRole, Long> sumAtChange = new EnumMap<>(ColumnRole.class);
    private final boolean keyed;
    private long sum;
    private long sumAtLastTotal;
    private boolean underTotal;

    TotalRows(Header header, Diagnostics diagnostics) {
        this.header = header;
        this.diagnostics = diagnostics;
        keyed = ColumnRole.KEYS.stream().anyMatch(header::has);
    }

    void add(Row row, long units) {
        for (ColumnRole role : ColumnRole.KEYS) {
            String name = Cells.text(row, header.column(role));
            if (!name.isEmpty() && !name.equals(names.put(role, name))) {
                sumAtChange.put(role, sum);
            }
        }
        sum += units;
    }

    /** Whether the row is no order: it is a total, or was reported as unclear. {@code units} is -1 if unreadable. */
    boolean takes(Row row, long units) {
        String product = header.isLong() ? Cells.text(row, header.column(ColumnRole.PRODUCT)) : "";
        List<String> keys = new ArrayList<>(ColumnRole.KEYS.size());
        boolean suspect = false;
        for (ColumnRole role : ColumnRole.KEYS) {
            if (header.has(role) && !Cells.isBlank(Cells.at(row, header.column(role)))) {
                String key = Cells.text(row, header.column(role));
                keys.add(key);
                suspect |= Vocabulary.mayBeTotal(key);
            }
        }
        boolean unnamed = keyed && keys.isEmpty();
        boolean bare = header.isLong() ? product.isEmpty() : keys.isEmpty();
        boolean labelled = (suspect && keys.stream().anyMatch(this::isLabel))
                || ((bare || unnamed) && hasLabelElsewhere(row))
                || (unnamed && underTotal);
        underTotal = labelled && !product.isEmpty() && !isLabel(product);
        if (labelled) {
            return skip(row, underTotal || addsUp(units));
        }
        boolean vague = suspect && keys.stream().anyMatch(key -> Vocabulary.totalOf(key) != null);
        if (isLabel(product) || (vague && product.isEmpty())) {
            return addsUp(units) ? skip(row, true) : unclear(row, product.isEmpty() ? keys.get(0) : product);
        }
        boolean mayBe = (bare && unnamed) || (header.isLong() && bare && !keyed);
        return (mayBe || (unnamed && Vocabulary.totalOf(product) != null)) && addsUp(units) && skip(row, true);
    }

    private boolean isLabel(String text) {
        String of = Vocabulary.totalOf(text);
        return Vocabulary.isTotal(text) || (of != null && names.containsValue(of));
    }

    private boolean hasLabelElsewhere(Row row) {
        return IntStream.range(0, row.cells().size())
                .anyMatch(column -> header.role(column) != ColumnRole.PRODUCT && isLabel(Cells.text(row, column)));
    }

    private boolean addsUp(long units) {
        long before = sum - units;
        return units > 0 && (before == 0 || before == sumAtLastTotal || sumAtChange.containsValue(before));
    }

    private boolean skip(Row row, boolean addsUp) {
        diagnostics.note(
                addsUp ? "ignored as totals" : "ignored as totals, though not the sum of the rows above",
                "row " + row.number());
        sumAtLastTotal = sum;
        return true;
    }

    private boolean unclear(Row row, String label) {
        diagnostics.error(
                header.place(row.number(), header.isLong() ? header.column(ColumnRole.PRODUCT) : -1),
                Refusal.brief(label) + " is not the sum of the rows above it; correct or remove the row, or give "
                        + "--no-totals if that is a name");
        return true;
    }
}
