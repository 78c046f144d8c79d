package io.evenfeed.files.sheets.workbook;

import static java.util.stream.Collectors.joining;

import io.evenfeed.files.sheets.Row;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the sheet to read. Each step is one pass over the workbook, however many sheets it has. */
public final class SheetChoice {
    public static final int MAX_SHEETS = 1_000;
    private static final int MAX_CELLS_COMPARED = 2_000_000;
    private static final int LISTED_SHEETS = 20;

    private record Tab(int index, String name, boolean visible) {}

    private final String file;
    private final Workbook workbook;
    private final List<Tab> tabs = new ArrayList<>();
    private long cellsCompared;

    public SheetChoice(String file, Workbook workbook) {
        this.file = file;
        this.workbook = workbook;
    }

    /** Reads the sheet of that name or, without a name, the only visible one with data. */
    public void read(@Nullable String name, Consumer<Row> rows) {
        Tab chosen = name == null ? onlyOneWithData() : named(name);
        forEachSheet((tab, sheet) -> {
            if (tab.equals(chosen)) {
                sheet.content().accept(new Grid(file, false, rows));
            }
        });
    }

    /** Of several visible sheets with data, the name of the only one whose first {@code rows} are wanted. */
    public Optional<String> onlyMatching(int rows, Predicate<List<Row>> wanted) {
        record Preview(String name, int width, boolean wanted) {}
        List<Preview> filled = new ArrayList<>();
        forEachSheet((tab, sheet) -> {
            List<Row> top = tab.visible() && cellsCompared <= MAX_CELLS_COMPARED ? top(sheet, rows) : List.of();
            IntSummaryStatistics widths =
                    top.stream().mapToInt(row -> row.cells().size()).summaryStatistics();
            cellsCompared += widths.getSum();
            if (!top.isEmpty() && cellsCompared <= MAX_CELLS_COMPARED) {
                filled.add(new Preview(tab.name(), widths.getMax(), wanted.test(top)));
            }
        });
        List<Preview> found = filled.stream().filter(Preview::wanted).toList();
        if (filled.size() < 2 || found.size() != 1 || cellsCompared > MAX_CELLS_COMPARED) {
            return Optional.empty();
        }
        Preview only = found.get(0);
        // The last column of a continued list may be blank.
        boolean mayGoOn = workbook.maySplitLists()
                && filled.stream()
                        .skip(filled.indexOf(only) + 1L)
                        .anyMatch(later -> later.width() >= Math.max(2, only.width() - 1));
        return mayGoOn ? Optional.empty() : Optional.of(only.name());
    }

    public static Refusal tooManySheets(String file) {
        return Limits.passed("%s has more than the limit of %,d sheets", file, MAX_SHEETS);
    }

    private Tab named(String name) {
        forEachSheet((tab, sheet) -> {});
        return tabs.stream()
                .filter(tab -> tab.name().equals(name))
                .findFirst()
                .or(() -> tabs.stream()
                        .filter(tab -> tab.name().strip().equalsIgnoreCase(name.strip()))
                        .findFirst())
                .orElseThrow(() -> new Refusal(
                        "unknown-sheet", file + " has no sheet \"" + Refusal.brief(name) + "\"; it has " + list(tabs)));
    }

    private Tab onlyOneWithData() {
        List<Tab> filled = new ArrayList<>();
        forEachSheet((tab, sheet) -> {
            if (tab.visible() && !top(sheet, 1).isEmpty()) {
                filled.add(tab);
            }
        });
        if (filled.size() == 1) {
            return filled.get(0);
        }
        if (filled.isEmpty()) {
            throw new Refusal("empty-file", file + " has no visible sheet with data; it has " + list(tabs));
        }
        throw new Refusal(
                "ambiguous-sheet", file + " has data in the sheets " + list(filled) + "; choose one with --sheet");
    }

    /** Also lists the sheets. A name that was there before gets its sheet's number, so that it chooses one sheet. */
    private void forEachSheet(BiConsumer<Tab, Workbook.Sheet> action) {
        tabs.clear();
        Set<String> names = new HashSet<>();
        workbook.forEachSheet(sheet -> {
            if (tabs.size() == MAX_SHEETS) {
                throw tooManySheets(file);
            }
            String name = Refusal.brief(sheet.name());
            while (!names.add(name)) {
                name += " (" + (tabs.size() + 1) + ")";
            }
            Tab tab = new Tab(tabs.size(), name, sheet.visible());
            tabs.add(tab);
            action.accept(tab, sheet);
        });
    }

    private List<Row> top(Workbook.Sheet sheet, int rows) {
        final class EnoughRows extends RuntimeException {}
        List<Row> top = new ArrayList<>();
        try {
            sheet.content().accept(new Grid(file, true, row -> {
                top.add(row);
                if (top.size() == rows) {
                    throw new EnoughRows();
                }
            }));
            return top;
        } catch (EnoughRows enough) {
            return top;
        }
    }

    private static String list(List<Tab> tabs) {
        String names = tabs.stream()
                .limit(LISTED_SHEETS)
                .map(tab -> "\"" + tab.name() + "\"" + (tab.visible() ? "" : " (hidden)"))
                .collect(joining(", "));
        return tabs.isEmpty() ? "none" : names + (tabs.size() > LISTED_SHEETS ? " and more" : "");
    }
}
