package io.evenfeed.dispatcher.cli.ask;

import io.evenfeed.dispatcher.cli.lines.LineRecord;
import io.evenfeed.dispatcher.cli.lines.LinesTopic;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.dispatcher.cli.options.RequestOptions;
import io.evenfeed.dispatcher.cli.output.JsonLine;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Query;
import java.io.PrintWriter;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
        name = "find",
        description = "Say what has become of a serial or a work order.",
        footer = {
            "%nExamples:",
            "  evenfeed find --line line-1 --serial S-2",
            "  evenfeed find --line line-1 --work-order 4711"
        },
        modelTransformer = ClientOptions.Help.class)
public final class FindCommand implements Runnable {
    @Spec
    private CommandSpec spec;

    @Option(names = "--line", required = true, paramLabel = "NAME", description = "The line.")
    private String line = "";

    @Option(names = "--serial", paramLabel = "SERIAL", description = "The unit.")
    private @Nullable String serial;

    @Option(names = "--work-order", paramLabel = "ID", description = "Instead of --serial: a work order and its units.")
    private @Nullable String workOrder;

    @Option(names = "--json", description = "Print the answer as one JSON object.")
    private boolean json;

    @Mixin
    private RequestOptions request;

    @Override
    public void run() {
        if ((serial == null) == (workOrder == null)) {
            throw new Refusal("usage", "give either --serial or --work-order");
        }
        Query.Find query = new Query.Find(
                Names.of("--line", line),
                serial == null ? null : Names.of("--serial", serial),
                workOrder == null ? null : Names.of("--work-order", workOrder));
        LineAnswer answer = LineAnswer.to(query, request);
        if (answer.isEmpty()) {
            throw notFound(query);
        }
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLine.print(
                    out,
                    object -> object.text("line", query.line())
                            .objects("workOrders", answer.workOrders(), (item, progress) -> progress.write(item))
                            .objects("units", answer.units(), (item, unit) -> unit.write(item))
                            .flag("more", answer.more()));
        } else {
            print(out, query.line(), answer);
        }
    }

    private void print(PrintWriter out, String name, LineAnswer answer) {
        AnswerTables tables = new AnswerTables(
                out,
                LinesTopic.recordIfReadable(request.cluster(), name)
                        .map(LineRecord::zone)
                        .orElse(ZoneOffset.UTC));
        if (!answer.workOrders().isEmpty()) {
            tables.printProgress(answer.workOrders());
            out.print(answer.units().isEmpty() ? "" : System.lineSeparator());
        }
        if (!answer.units().isEmpty()) {
            tables.printFound(answer.units());
        }
        if (answer.more()) {
            out.flush();
            spec.commandLine()
                    .getErr()
                    .println("note: one answer holds only the first "
                            + Listing.amount(answer.units().size(), "unit") + "; --serial finds any other");
        }
    }

    private static Refusal notFound(Query.Find query) {
        return query.serial() != null
                ? new Refusal(
                        "unknown-unit",
                        "line " + query.line() + " has no unit with serial " + query.serial()
                                + "; it is not ordered, or is cancelled, a spare, or of a forgotten period")
                : new Refusal(
                        "unknown-work-order",
                        "line " + query.line() + " has no work order " + query.workOrder()
                                + "; it is not ordered, or is cancelled, or of a forgotten period");
    }
}
