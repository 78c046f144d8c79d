package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.reading.TableOptions;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that say how a file is read. A {@link Profile} keeps them. */
public final class TableFlags {
    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description = "What a column of the file holds: product=Artikel, ignore=Notes. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The file's decimal mark, which settles 1.000.")
    private TableOptions.@Nullable Decimal decimal;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a date such as 03/04/2026.")
    private TableOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--no-totals", description = "No row is a total, even if it is called Total.")
    private boolean noTotals;

    @Option(
            names = "--where",
            paramLabel = "COLUMN=VALUE",
            description = "Only the rows with this value, or with != those without it. Repeatable.")
    private List<String> where = new ArrayList<>();

    @Option(
            names = "--hidden",
            paramLabel = "read|skip",
            description = "For hidden and filtered rows and columns. Default: an error, if they matter.")
    private RowOptions.@Nullable Choice hidden;

    @Option(
            names = "--subtotals",
            paramLabel = "read|skip",
            description = "For rows that may be the sum of those above. Default: an error, unless it is clear.")
    private RowOptions.@Nullable Choice subtotals;

    @Option(
            names = "--blank-quantity",
            paramLabel = "zero|skip",
            description = "For a product with a blank quantity. Default: an error.")
    private RowOptions.@Nullable BlankQuantity blankQuantity;

    @Option(names = "--ignore-headings", description = "Add rows up across headings such as Late shift.")
    private boolean ignoreHeadings;

    @Option(
            names = "--work-orders",
            description = "Make work orders of the rows, from their order numbers and serials.")
    private boolean workOrders;

    @Option(names = "--row-per-unit", description = "The table has no quantity: each row is one unit.")
    private boolean rowPerUnit;

    @Option(
            names = "--saved-results",
            description = "Use a formula's saved 0 even if the workbook was never calculated.")
    private boolean savedResults;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of a workbook.")
    private @Nullable String sheet;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            converter = Separator.class,
            description = "Between cells, such as ; or tab. Default: detected.")
    private @Nullable Character separator;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encoding.class,
            description = "Such as windows-1252. Default: detected.")
    private @Nullable Charset encoding;

    static final class Separator implements ITypeConverter<Character> {
        private static final Map<String, String> NAMED =
                Map.of("tab", "\t", "\\t", "\t", "comma", ",", "semicolon", ";", "pipe", "|", "space", " ");

        @Override
        public Character convert(String text) {
            String separator = NAMED.getOrDefault(text.toLowerCase(Locale.ROOT), text);
            if (!separator.matches("[\\t\\p{Print}&&[^\"\\p{Alnum}]]")) {
                throw Converters.invalid(text, "a separator, such as ; or tab");
            }
            return separator.charAt(0);
        }
    }

    public static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException unknown) {
                throw Converters.invalid(text, "an encoding, such as UTF-8 or windows-1252");
            }
        }
    }

    TableOptions options() {
        return new TableOptions(
                new ReadOptions(encoding, separator, sheet, savedResults),
                decimal,
                dateOrder,
                columns,
                noTotals,
                new RowOptions(where, hidden, subtotals, blankQuantity, ignoreHeadings, workOrders, rowPerUnit));
    }
}
