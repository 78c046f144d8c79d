package io.evenfeed.files.sheets.workbook;

import io.evenfeed.model.cycle.Refusal;
import java.util.function.Consumer;

/** A file of sheets, in any format. */
public interface Workbook extends AutoCloseable {
    /** A sheet whose {@code content} fills a grid. That can be used once, and only while the sheet is being handed over. */
    record Sheet(String name, boolean visible, Consumer<Grid> content) {}

    /** Hands over the sheets in their order. The action may leave a sheet unread, or break off its content. */
    void forEachSheet(Consumer<Sheet> action);

    /** Whether one list may go on in the next sheet without a header, as on the pages of a report. */
    default boolean maySplitLists() {
        return false;
    }

    @Override
    default void close() {}

    static Refusal damaged(String name, String how) {
        return new Refusal("damaged-file", name + " is damaged: " + how + "; save it again as .xlsx or CSV");
    }
}
