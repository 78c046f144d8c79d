package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.client.input.OrderMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.dispatcher.cli.options.CountArguments;
import io.evenfeed.dispatcher.cli.options.FileOptions;
import io.evenfeed.dispatcher.cli.options.FileReading;
import io.evenfeed.dispatcher.cli.options.OrderOptions;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.files.orders.FileOrder;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderInput;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** {@code submit} and {@code amend}, which differ in whether an order is whole or only changes a period. */
public abstract class OrderCommand implements Callable<Integer> {
    /** Bounds the memory that unanswered orders take. */
    private static final int SENT_AT_ONCE = 20_000;

    private static final String ARGUMENTS =
            "Counts such as A=18 B=14, or a file: CSV, TSV, a workbook, JSON or JSON Lines; - is standard input.";

    @Spec
    private CommandSpec spec;

    @Option(names = "--dry-run", description = "Show what was understood and send nothing. Needs no broker.")
    private boolean dryRun;

    @Option(
            names = "--write-profile",
            paramLabel = "FILE",
            description = "With --dry-run: keep the options that read the file, for --profile.")
    private @Nullable String profileToWrite;

    @Mixin
    private OrderOptions fields;

    @Mixin
    private FileOptions files;

    @Mixin
    private InputSender sender;

    @Command(
            name = "submit",
            description =
                    "Send orders, wait for the dispatcher's answer, and report it. An order for a known period restates it whole.",
            footer = {
                "%nExamples:",
                "  evenfeed submit --line line-1 --period early A=18 B=14",
                "  evenfeed submit --line line-1 --date 2026-03-02 --shift early A=180 B=120",
                "  evenfeed submit examples/orders.csv --dry-run"
            },
            modelTransformer = ClientOptions.Help.class)
    public static final class Submit extends OrderCommand {
        @Parameters(arity = "1..*", paramLabel = "FILE|PRODUCT=COUNT", description = ARGUMENTS)
        private List<String> arguments = new ArrayList<>();

        @Override
        public Integer call() {
            return run(arguments);
        }

        @Override
        OrderInput fromFlags(Fields message) {
            return OrderMessage.read(message);
        }

        @Override
        List<FileOrder> fromFile(FileOptions options, String file, List<Member> flags) {
            return options.toSend(file, flags);
        }

        @Override
        OrderInput toSend(OrderInput read) {
            return read;
        }
    }

    @Command(
            name = "amend",
            description = "Change a known period. What is left out stays as it was, products too. Counts are totals.",
            footer = {
                "%nExamples:",
                "  evenfeed amend --line line-1 --period early A=20",
                "  evenfeed amend --line line-1 --period early --takt 45"
            },
            modelTransformer = ClientOptions.Help.class)
    public static final class Amend extends OrderCommand {
        @Parameters(arity = "0..*", paramLabel = "FILE|PRODUCT=COUNT", description = ARGUMENTS)
        private List<String> arguments = new ArrayList<>();

        @Override
        public Integer call() {
            return run(arguments);
        }

        @Override
        List<FileOrder> fromFile(FileOptions options, String file, List<Member> flags) {
            return options.toAmend(file, flags);
        }

        @Override
        OrderInput toSend(OrderInput read) {
            return read instanceof Order whole ? Amendment.of(whole) : read;
        }

        @Override
        OrderInput fromFlags(Fields message) {
            Amendment amendment = OrderMessage.readAmendment(message);
            Order given = amendment.given();
            Order changes = ShiftPeriods.isNamedByShift(given) ? given.withShift(null) : given;
            if (changes.equals(Order.of(given.line(), given.period(), Counts.NONE))) {
                throw new Refusal("usage", "nothing to change; give counts such as A=20, or a flag such as --takt");
            }
            return amendment;
        }
    }

    /** Reads the order of the flags and the counts. */
    abstract OrderInput fromFlags(Fields message);

    abstract List<FileOrder> fromFile(FileOptions options, String file, List<Member> flags);

    /** What is sent for an order that was read. */
    abstract OrderInput toSend(OrderInput read);

    final int run(List<String> arguments) {
        String file = FileOptions.fileAmong(arguments);
        if (profileToWrite != null && (!dryRun || file == null)) {
            throw new Refusal(
                    "invalid-file", "--write-profile keeps the options that read a file; give a file and --dry-run");
        }
        List<FileOrder> orders = file == null
                ? List.of(new FileOrder(
                        fromFlags(fields.message(CountArguments.parse(arguments), files.encoding())), List.of()))
                : fromFile(files, file, fields.given(file, files.encoding()));
        if (dryRun) {
            DryRun shown = new DryRun(spec.commandLine().getOut(), sender.json());
            for (FileOrder order : orders) {
                shown.show(toSend(order.input()));
                FileReading.printWarnings(spec, order);
            }
            if (profileToWrite != null) {
                files.writeProfile(profileToWrite);
                spec.commandLine().getErr().println(Printable.of("wrote the profile " + profileToWrite));
            }
            spec.commandLine()
                    .getErr()
                    .println("dry run: " + Listing.amount(orders.size(), "order") + ", nothing sent");
            return ExitCode.OK;
        }
        int status = ExitCode.OK;
        for (int from = 0; from < orders.size(); from += SENT_AT_ONCE) {
            List<FileOrder> some = List.copyOf(orders.subList(from, Math.min(orders.size(), from + SENT_AT_ONCE)));
            status = Math.max(status, send(some, orders.size() - from - some.size()));
        }
        return status;
    }

    private int send(List<FileOrder> orders, int left) {
        List<OrderInput> inputs =
                orders.stream().map(order -> toSend(order.input())).toList();
        // The receipts come in the order of the inputs.
        Iterator<FileOrder> answered = orders.iterator();
        try {
            return sender.sendAndPassOn(
                    ShiftPeriods.named(inputs, sender.cluster()),
                    (input, receipt) ->
                            sender.report(input, described(input), withWarningsOf(answered.next(), receipt)));
        } catch (Failure failure) {
            if (left > 0) {
                spec.commandLine().getErr().println("not sent: the last " + Listing.amount(left, "order"));
            }
            throw failure;
        }
    }

    private static Receipt withWarningsOf(FileOrder order, Receipt receipt) {
        return new Receipt(
                receipt.request(),
                receipt.outcome(),
                receipt.status(),
                receipt.reason(),
                receipt.message(),
                Stream.concat(order.warnings().stream().map(WarningMessage::of), receipt.warnings().stream())
                        .toList(),
                receipt.unit(),
                receipt.answer());
    }

    private static String described(OrderInput input) {
        Order order = input.given();
        return order.line() + ", period " + order.period()
                + (input instanceof Order ? ", " + Listing.amount(order.counts().total(), "unit") : "")
                + (order.workOrders() == null
                        ? ""
                        : ", " + Listing.amount(order.workOrders().size(), "work order"))
                + (order.sequenceRules() == null
                        ? ""
                        : ", " + Listing.amount(order.rules().size(), "rule"));
    }
}
