package io.evenfeed.files.reading;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * The user's options for reading a table. They decide what the file leaves ambiguous.
 *
 * @param decimal the decimal mark, which settles {@code 1.000}
 * @param dateOrder settles {@code 03/04/2026}
 * @param columns each as {@code ROLE=HEADER}
 * @param noTotals no row is a total, whatever it is called
 */
public record TableOptions(
        ReadOptions options,
        @Nullable Decimal decimal,
        @Nullable DateOrder dateOrder,
        List<String> columns,
        boolean noTotals,
        RowOptions rows) {
    public static final TableOptions DEFAULT =
            new TableOptions(ReadOptions.NONE, null, null, List.of(), false, RowOptions.DEFAULT);

    public enum Decimal {
        POINT,
        COMMA
    }

    public enum DateOrder {
        DMY,
        MDY,
        YMD
    }

    public record Mapping(ColumnRole role, String header) {}

    public List<Mapping> mappings() {
        return columns.stream().map(TableOptions::mapping).toList();
    }

    private static Mapping mapping(String text) {
        String[] parts = text.split("=", 2);
        ColumnRole role = parts.length == 2 ? ColumnRole.called(parts[0]) : null;
        if (role == null) {
            throw Diagnostics.invalid("--column is " + Refusal.brief(text)
                    + "; write ROLE=HEADER, where ROLE is one of "
                    + Arrays.stream(ColumnRole.values()).map(ColumnRole::word).collect(Collectors.joining(", ")));
        }
        return new Mapping(role, Names.strip(parts[1]));
    }
}
