package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.client.json.Value.Member;
import io.evenfeed.dispatcher.cli.options.Converters;
import io.evenfeed.dispatcher.cli.options.CountArguments;
import io.evenfeed.dispatcher.cli.options.FileOptions;
import io.evenfeed.dispatcher.cli.options.FileReading;
import io.evenfeed.dispatcher.cli.options.OrderOptions;
import io.evenfeed.dispatcher.cli.options.RulesOption;
import io.evenfeed.dispatcher.cli.output.Format;
import io.evenfeed.dispatcher.cli.output.JsonLine;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.files.orders.FileOrder;
import io.evenfeed.files.sequences.ReleaseList;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.sequencing.Sequencer;
import io.evenfeed.model.sequencing.Sequencer.Goal;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "plan",
        description = "Sequence a period offline, as the dispatcher would.",
        footer = {
            "%nExamples:",
            "  evenfeed plan A=18 B=14 --explain",
            "  evenfeed plan A=12 B=8 C=10 --rules examples/rules.json"
        })
public final class PlanCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PRODUCT=COUNT", description = "How many units of each product.")
    private List<String> pairs = List.of();

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "Plan each order in a file: CSV, TSV, xlsx, JSON or JSON Lines; - is standard input.")
    private @Nullable String file;

    @Option(names = "--line", paramLabel = "NAME", description = "The line, where the file gives none.")
    private @Nullable String line;

    @Option(names = "--period", paramLabel = "NAME", description = "The period, where the file gives none.")
    private @Nullable String period;

    @Option(names = "--explain", description = "Show the steps of the Euclidean Sequencing Algorithm.")
    private boolean explain;

    @Option(
            names = "--effort",
            paramLabel = "TIMES",
            converter = Converters.Effort.class,
            description =
                    "For more than two products, or under rules: search so many times as long as the dispatcher. Default: 1.")
    private double effort = 1;

    @Option(
            names = "--variance-only",
            description =
                    "For more than two products: least variance, however far a product strays from its share. Not under rules.")
    private boolean varianceOnly;

    @Option(names = "--full", description = "Print all of a long sequence.")
    private boolean full;

    @Option(names = "--json", description = "Print a JSON object for each order, with the whole sequence.")
    private boolean json;

    @Option(
            names = "--format",
            paramLabel = "text|json|csv",
            description = "csv is a release list for a spreadsheet, with a row for each unit.")
    private @Nullable Format format;

    @Mixin
    private RulesOption rules;

    @Mixin
    private FileOptions files;

    @Override
    public Integer call() {
        Format chosen = format();
        String named = namedFile();
        PlanRules planRules = new PlanRules(rules.read(named, files.encoding()));
        List<FileOrder> orders = orders(named);
        planRules.check(orders, varianceOnly);
        PrintWriter out = spec.commandLine().getOut();
        ReleaseList list = chosen == Format.CSV ? new ReleaseList(out, planRules.columnsFor(orders)) : null;
        boolean hidesWorkOrders = false;
        for (int i = 0; i < orders.size(); i++) {
            FileOrder order = orders.get(i);
            List<Rule> applied = planRules.of(order);
            hidesWorkOrders |= applied.isEmpty() && order.order().workOrders() != null;
            PlanOutput output = plan(order.order(), applied);
            if (list != null) {
                list.add(order.line(), order.period(), output.sequence(), output.units());
            } else if (chosen == Format.JSON) {
                JsonLine.print(
                        out,
                        object -> output.write(object.text("line", order.line()).text("period", order.period())));
            } else {
                new Listing(out, full).heading(order.line(), order.period(), i == 0);
                output.print(out, full);
            }
            FileReading.printWarnings(spec, order);
            if (chosen != Format.JSON) {
                FileReading.printWarnings(spec, order.period(), output.warnings());
            }
        }
        if (hidesWorkOrders) {
            out.flush();
            spec.commandLine()
                    .getErr()
                    .println(
                            "note: a plan shows only products unless it has sequence rules; once the order is sent, 'evenfeed schedule' shows"
                                    + " each unit's work order and serial");
        }
        return ExitCode.OK;
    }

    private Format format() {
        if (format == Format.CSV && (json || explain)) {
            throw new ParameterException(spec.commandLine(), "--format csv goes with neither --json nor --explain");
        }
        return format != null ? format : json ? Format.JSON : Format.TEXT;
    }

    private @Nullable String namedFile() {
        if (pairs.isEmpty() == (file == null)) {
            throw new ParameterException(
                    spec.commandLine(), "Give either PRODUCT=COUNT, such as A=18 B=14, or --file FILE");
        }
        return file != null ? file : FileOptions.fileAmong(pairs);
    }

    private List<FileOrder> orders(@Nullable String named) {
        if (named == null) {
            return List.of(FileOrder.of(line, period, CountArguments.parse(pairs)));
        }
        List<Member> flags = new ArrayList<>();
        OrderOptions.add(flags, "line", line);
        OrderOptions.add(flags, "period", period);
        return files.toPlan(named, flags);
    }

    private PlanOutput plan(Order order, List<Rule> applied) {
        try (ProgressBar progress = new ProgressBar(spec.commandLine().getErr())) {
            if (!applied.isEmpty()) {
                return RuledPlanOutput.of(order, applied, effort, progress, explain);
            }
            Goal goal = varianceOnly ? Goal.VARIANCE_ONLY : Goal.WITHIN_ONE_UNIT;
            return new EvenPlanOutput(
                    order.counts(), Sequencer.plan(order.counts(), goal, effort, progress), !varianceOnly, explain);
        }
    }
}
