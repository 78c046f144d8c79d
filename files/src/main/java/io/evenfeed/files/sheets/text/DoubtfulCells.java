package io.evenfeed.files.sheets.text;

import io.evenfeed.files.bytes.UnclearCodePage;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.model.cycle.Refusal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the cells of delimited text. A value that has two readings, by its code page or by a quote that is not closed,
 * becomes {@link Cell.Faulty}, which is an error only where the value is used. That is done only below a row that
 * looks like a header. Anywhere else the value could itself be a header, so the file is refused.
 */
final class DoubtfulCells {
    private static final Cell OPEN_QUOTE = new Cell.Faulty("a text with a quote that is not closed");
    private static final Pattern NUMBER = Pattern.compile("[\\d.,]++");

    private final boolean quoting;
    private final @Nullable UnclearCodePage unclear;
    private final Supplier<Refusal> openQuote;
    /** The row without numbers that has the most filled cells so far. */
    private List<Cell> header = List.of();

    private long headerFilled;

    /** With {@code quoting}, the parser has already taken the quotes off the values. */
    DoubtfulCells(boolean quoting, @Nullable UnclearCodePage unclear, Supplier<Refusal> openQuote) {
        this.quoting = quoting;
        this.unclear = unclear;
        this.openQuote = openQuote;
    }

    List<Cell> cells(String[] values) {
        List<Cell> cells = new ArrayList<>(values.length);
        if (quoting && unclear == null) {
            for (String value : values) {
                cells.add(Cell.exported(value));
            }
            return cells;
        }
        long filled = Stream.of(values).filter(value -> !value.isBlank()).count();
        for (String value : values) {
            cells.add(cell(value, values.length, filled <= headerFilled));
        }
        if (filled > Math.max(1, headerFilled) && Stream.of(values).noneMatch(NUMBER.asMatchPredicate())) {
            header = cells;
            headerFilled = filled;
        }
        return cells;
    }

    private Cell cell(String value, int width, boolean belowHeader) {
        String text = value;
        if (!quoting && value.startsWith("\"")) {
            String unpaired = value.substring(1).replace("\"\"", "");
            if (!unpaired.contains("\"")) {
                // If the quote did enclose a tab or a line end, the row has another width than the header.
                if (!belowHeader || width != header.size()) {
                    throw openQuote.get();
                }
                return OPEN_QUOTE;
            }
            if (unpaired.indexOf('"') == unpaired.length() - 1 && value.endsWith("\"")) {
                text = value.substring(1, value.length() - 1).replace("\"\"", "\"");
            }
        }
        if (unclear == null) {
            return Cell.exported(text);
        }
        Optional<String> agreed = unclear.agreed(text);
        if (agreed.isEmpty() && !belowHeader) {
            throw unclear.refusal();
        }
        return agreed.isPresent() ? Cell.exported(agreed.get()) : new Cell.Faulty(unclear.describe(text));
    }
}
