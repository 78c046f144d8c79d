package io.evenfeed.dispatcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.dispatcher.failure.Failure;
import io.evenfeed.dispatcher.files.FileOrder;
import io.evenfeed.dispatcher.wire.OrderMessage;
import io.evenfeed.model.line.Order;
import io.evenfeed.model.line.Pace;
import java.io.PrintWriter;
import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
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
            orders.forEach(order -> show(order.order()));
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

    private void show(Order order) {
        PrintWriter out = spec.commandLine().getOut();
        if (sending.json()) {
            out.println(Printable.of(new String(OrderMessage.write(order), UTF_8)));
            return;
        }
        out.print(Printable.of(order.line() + ", period " + order.period() + ", "));
        new Listing(out, true).counts(order.counts());
        Pace pace = order.pace();
        Duration takt = pace.takt();
        detail("revision", order.revision());
        detail("start", pace.start());
        detail("end", pace.end());
        if (takt != null) {
            detail(
                    "takt",
                    BigDecimal.valueOf(takt.toNanos(), 9).stripTrailingZeros().toPlainString() + " s");
        }
        pace.breaks().forEach(pause -> detail("break", pause.start() + " to " + pause.end()));
        detail("wip limit", order.wipLimit());
    }

    private void detail(String label, @Nullable Object value) {
        if (value != null) {
            spec.commandLine().getOut().println("  " + label + " " + value);
        }
    }

    private static String described(Order order) {
        return order.line() + ", period " + order.period() + ", "
                + Listing.amount(order.counts().total(), "unit");
    }
}
