package io.evenfeed.dispatcher.cli.ask;

import io.evenfeed.dispatcher.cli.output.Table;
import java.io.PrintWriter;
import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The units and work orders of answers, for a person. */
record AnswerTables(PrintWriter out, ZoneId zone) {
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("uuuu-MM-dd HH:mm:ss", Locale.ENGLISH);

    void printComing(List<AnsweredUnit> units) {
        print(new Table<>(units).column("SEQ", AnsweredUnit::seq).column("FROZEN", unit -> yesIf(unit.frozen())));
    }

    void printFound(List<AnsweredUnit> units) {
        print(new Table<>(units).column("SEQ", AnsweredUnit::seq).column("STATE", AnsweredUnit::state));
    }

    void printProgress(List<AnsweredWorkOrder> workOrders) {
        new Table<>(workOrders)
                .column("PERIOD", AnsweredWorkOrder::period)
                .column("CARRIED FROM", AnsweredWorkOrder::carriedFrom)
                .column("PRODUCT", AnsweredWorkOrder::product)
                .column("QUANTITY", AnsweredWorkOrder::quantity)
                .column("RELEASED", AnsweredWorkOrder::released)
                .column("COMPLETED", AnsweredWorkOrder::completed)
                .column("SCRAPPED", AnsweredWorkOrder::scrapped)
                .column("LEFT", AnsweredWorkOrder::left)
                .column("CARRIED OUT", AnsweredWorkOrder::carriedOut)
                .column("DROPPED", AnsweredWorkOrder::dropped)
                .column("PRIORITY", AnsweredWorkOrder::priority)
                .column("HELD", workOrder -> yesIf(workOrder.held()))
                .column("EXPEDITED", workOrder -> yesIf(workOrder.expedited()))
                .column(withZone("DUE"), workOrder -> time(workOrder.dueAt()))
                .column(withZone("LAST UNIT"), workOrder -> time(workOrder.expectedAt()))
                .print(out, "");
    }

    private void print(Table<AnsweredUnit> firstColumns) {
        firstColumns
                .column("HELD", unit -> yesIf(unit.held()))
                .column(withZone("EXPECTED"), unit -> time(unit.expectedAt()))
                .column("PERIOD", AnsweredUnit::period)
                .column("PRODUCT", AnsweredUnit::product)
                .column("WORK ORDER", AnsweredUnit::workOrder)
                .column("SERIAL", AnsweredUnit::serial)
                .column("REPLACES", AnsweredUnit::replaces)
                .column("VIOLATES", unit -> Table.names(unit.violates()))
                .column("ATTRIBUTES", unit -> Table.pairs(unit.attributes()))
                .print(out, "");
    }

    private String withZone(String heading) {
        return heading + " (" + (zone.equals(ZoneOffset.UTC) ? "UTC" : zone.getId()) + ")";
    }

    private @Nullable String time(@Nullable Instant time) {
        return time == null ? null : TIME.format(time.atZone(zone));
    }

    private static @Nullable String yesIf(boolean condition) {
        return condition ? "yes" : null;
    }
}
