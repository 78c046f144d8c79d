package io.evenfeed.files.sheets;

import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;

/** Excel's own limits, so that whatever it saves is within them. They hold for every format. */
public final class SheetLimits {
    public static final int MAX_COLUMNS = 16_384;
    public static final int MAX_CELL_LENGTH = 32_767;
    public static final int MAX_ROWS = 1_048_576;

    private SheetLimits() {}

    public static Refusal tooWide(String name, long row) {
        return Limits.passed("row %d of %s has more than the limit of %,d columns", row, name, MAX_COLUMNS);
    }

    public static Refusal cellTooLong() {
        return Limits.passed("a cell of the workbook has more than the limit of %,d characters", MAX_CELL_LENGTH);
    }
}
