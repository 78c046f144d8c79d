package io.evenfeed.files.sheets.workbook;

import io.evenfeed.files.sheets.Cell;
import io.evenfeed.model.cycle.Limits;
import java.util.ArrayList;
import java.util.List;

/** The table of texts that the cells of all sheets refer to by number. */
public final class SharedTexts {
    private static final int MAX_TEXTS = 1_000_000;
    private static final int MAX_LENGTH = 20_000_000;

    private final String file;
    private final List<String> texts = new ArrayList<>();
    private long length;

    public SharedTexts(String file) {
        this.file = file;
    }

    public void add(String text) {
        texts.add(text);
        length += text.length();
        if (texts.size() > MAX_TEXTS || length > MAX_LENGTH) {
            throw Limits.passed(
                    "%s has more than the limit of %,d different texts, or %,d characters in them; save the sheet as CSV",
                    file, MAX_TEXTS, MAX_LENGTH);
        }
    }

    public Cell get(int index) {
        return index >= 0 && index < texts.size()
                ? new Cell.Text(texts.get(index))
                : new Cell.Faulty("a text that is missing from the workbook");
    }
}
