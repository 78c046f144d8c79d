package io.evenfeed.files.orders;

import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.layout.HeaderSearch;
import io.evenfeed.files.layout.Table;
import io.evenfeed.files.orders.OrderFlags.Purpose;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.sheets.formats.Sheets;
import java.util.List;
import java.util.Optional;

/**
 * The orders in a file, which was checked whole. Reading throws {@link BadFile} with all that is wrong in the file, or
 * a {@link Refusal} if one thing stopped it, and nothing else.
 *
 * @param orders in the order of the file, one for each line and period
 * @param notes what was assumed or left out, for the user to see
 */
public record OrderFile(List<FileOrder> orders, List<String> notes) {
    /** Orders for the dispatcher. The {@code flags} are fields of a message, and supply what the file lacks. */
    public static OrderFile toSend(Source source, TableOptions tableOptions, List<Member> flags) {
        return read(source, tableOptions, flags, Purpose.SUBMIT);
    }

    /** The same, for orders that will be sent with {@code merge}. */
    public static OrderFile toAmend(Source source, TableOptions tableOptions, List<Member> flags) {
        return read(source, tableOptions, flags, Purpose.AMEND);
    }

    /** Orders to sequence offline, for which line, period, dates and zone may be missing. */
    public static OrderFile toPlan(Source source, TableOptions tableOptions, List<Member> flags) {
        return read(source, tableOptions, flags, Purpose.PLAN);
    }

    private static OrderFile read(Source source, TableOptions tableOptions, List<Member> flags, Purpose purpose) {
        Diagnostics diagnostics = new Diagnostics();
        Orders orders = new Orders(new OrderFlags(flags, purpose), diagnostics);
        diagnostics.check(() -> {
            if (source.kind() == Source.Kind.JSON) {
                new JsonOrders(source, tableOptions, diagnostics).readInto(orders);
            } else {
                TableOrders.read(table(source, tableOptions, diagnostics), tableOptions, orders, diagnostics);
            }
        });
        if (orders.list().isEmpty()) {
            throw Diagnostics.invalid("the file holds no orders");
        }
        return new OrderFile(orders.list(), diagnostics.notes());
    }

    private static Table table(Source source, TableOptions tableOptions, Diagnostics diagnostics) {
        ReadOptions options = tableOptions.options();
        Optional<String> sheet = options.sheet() == null
                ? Sheets.onlySheetMatching(
                        source, options, Table.TOP_ROWS, top -> HeaderSearch.findsOrders(top, tableOptions.mappings()))
                : Optional.empty();
        sheet.ifPresent(name -> diagnostics.note("the only sheet read, as no other has a header of orders", name));
        return Table.of(source, sheet.map(options::withSheet).orElse(options));
    }
}
