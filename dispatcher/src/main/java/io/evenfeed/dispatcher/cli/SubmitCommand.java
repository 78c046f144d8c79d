package io.evenfeed.dispatcher.cli;

import io.evenfeed.dispatcher.failure.Failure;
import io.evenfeed.dispatcher.files.FileOrder;
import io.evenfeed.model.line.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "submit",
        description = "Send orders, wait for the dispatcher's answer, and report it.",
        footer = {
            "%nExamples:",
            "  evenfeed submit --line line-1 --period early A=18 B=14",
            "  evenfeed submit examples/orders.csv --dry-run"
        },
        modelTransformer = ClientOptions.Help.class)
final class SubmitCommand implements Callable<Integer> {
    /** Bounds the memory that unanswered orders take. */
    private static final int SENT_AT_ONCE = 20_000;

    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "1..*",
            paramLabel = "FILE|PRODUCT=COUNT",
            description =
                    "Counts such as A=18 B=14, or a file: CSV, TSV, xlsx, JSON or JSON Lines; - is standard input.")
    private List<String> arguments = new ArrayList<>();

    @Option(names = "--dry-run", description = "Show what was understood and send nothing. Needs no broker.")
    private boolean dryRun;

    @Mixin
    private OrderOptions fields;

    @Mixin
    private FileOptions files;

    @Mixin
    private Sending sending;

    @Override
    public Integer call() {
        String file = FileOptions.among(arguments);
        List<FileOrder> orders = file == null
                ? List.of(new FileOrder(fields.order(CountArguments.parse(arguments))))
                : files.toSend(file, fields.given());
        if (dryRun) {
            DryRun shown = new DryRun(spec.commandLine().getOut(), sending.json());
            orders.forEach(order -> shown.show(order.order()));
            spec.commandLine()
                    .getErr()
                    .println("dry run: " + Listing.amount(orders.size(), "order") + ", nothing sent");
            return ExitCode.OK;
        }
        int status = ExitCode.OK;
        for (int from = 0; from < orders.size(); from += SENT_AT_ONCE) {
            List<Order> some = orders.subList(from, Math.min(orders.size(), from + SENT_AT_ONCE)).stream()
                    .map(FileOrder::order)
                    .toList();
            status = Math.max(status, send(some, orders.size() - from - some.size()));
        }
        return status;
    }

    private int send(List<Order> orders, int left) {
        try {
            return sending.send(orders, SubmitCommand::described);
        } catch (Failure failure) {
            if (left > 0) {
                spec.commandLine().getErr().println("not sent: the last " + Listing.amount(left, "order"));
            }
            throw failure;
        }
    }

    private static String described(Order order) {
        return order.line() + ", period " + order.period() + ", "
                + Listing.amount(order.counts().total(), "unit");
    }
}
