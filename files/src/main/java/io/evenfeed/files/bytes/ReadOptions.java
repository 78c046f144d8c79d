package io.evenfeed.files.bytes;

import java.nio.charset.Charset;
import org.jspecify.annotations.Nullable;

/**
 * What the user said with --encoding, --separator and --sheet. What is null is worked out from the file.
 *
 * @param savedResults whether a formula's saved result counts even if the workbook was never calculated
 */
public record ReadOptions(
        @Nullable Charset encoding,
        @Nullable Character separator,
        @Nullable String sheet,
        boolean savedResults) {
    public static final ReadOptions NONE = new ReadOptions(null, null, null);

    public ReadOptions(@Nullable Charset encoding, @Nullable Character separator, @Nullable String sheet) {
        this(encoding, separator, sheet, false);
    }

    public ReadOptions withSheet(String name) {
        return new ReadOptions(encoding, separator, name, savedResults);
    }
}
