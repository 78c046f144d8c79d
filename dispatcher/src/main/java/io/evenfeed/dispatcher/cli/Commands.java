package io.evenfeed.dispatcher.cli;

import io.evenfeed.dispatcher.cli.ask.FindCommand;
import io.evenfeed.dispatcher.cli.ask.ScheduleCommand;
import io.evenfeed.dispatcher.cli.lines.LinesCommand;
import io.evenfeed.dispatcher.cli.offline.PlanCommand;
import io.evenfeed.dispatcher.cli.offline.ScoreCommand;
import io.evenfeed.dispatcher.cli.offline.SimulateCommand;
import io.evenfeed.dispatcher.cli.send.ConfigureCommand;
import io.evenfeed.dispatcher.cli.send.ConfirmCommand;
import io.evenfeed.dispatcher.cli.send.ExpediteCommand;
import io.evenfeed.dispatcher.cli.send.HoldCommand;
import io.evenfeed.dispatcher.cli.send.OrderCommand;
import io.evenfeed.dispatcher.cli.send.ThawCommand;
import io.evenfeed.dispatcher.cli.serve.BrokerCommand;
import io.evenfeed.dispatcher.cli.serve.DemoCommand;
import io.evenfeed.dispatcher.cli.serve.LineCommand;
import io.evenfeed.dispatcher.cli.serve.RunCommand;
import io.evenfeed.dispatcher.cli.tail.TailCommand;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;

/** The {@code evenfeed} command, and its subcommands, in picocli. */
@Command(
        name = "evenfeed",
        description = "An evenly interleaved feed for production lines that fork.",
        synopsisSubcommandLabel = "COMMAND",
        footer = "%nEvery option can also be set as EVENFEED_<OPTION>, such as EVENFEED_DATA_DIR; the flag wins."
                + "%nExit status: 0 done, 2 bad input or usage, 1 anything else.")
final class Commands {
    private static final int HELP_WIDTH = 100;

    static {
        // Picocli otherwise spends part of every start on converters and Groovy closures that no option uses.
        System.setProperty("picocli.converters.excludes", "java\\.(sql|time)\\..*");
        System.setProperty("picocli.disable.closures", "true");
    }

    private Commands() {}

    static int run(Map<String, String> environment, PrintWriter out, PrintWriter err, String... args) {
        return run(commands(), environment, out, err, args);
    }

    /** In the order of the help. These are lambdas because a constructor reference would load its class at once. */
    private static Map<String, Supplier<Object>> commands() {
        Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
        commands.put("demo", () -> new DemoCommand());
        commands.put("run", () -> new RunCommand());
        commands.put("broker", () -> new BrokerCommand());
        commands.put("configure", () -> new ConfigureCommand());
        commands.put("submit", () -> new OrderCommand.Submit());
        commands.put("amend", () -> new OrderCommand.Amend());
        commands.put("hold", () -> new HoldCommand.Hold());
        commands.put("resume", () -> new HoldCommand.Resume());
        commands.put("expedite", () -> new ExpediteCommand());
        commands.put("thaw", () -> new ThawCommand());
        commands.put("confirm", () -> new ConfirmCommand());
        commands.put("schedule", () -> new ScheduleCommand());
        commands.put("find", () -> new FindCommand());
        commands.put("lines", () -> new LinesCommand());
        commands.put("tail", () -> new TailCommand());
        commands.put("plan", () -> new PlanCommand());
        commands.put("score", () -> new ScoreCommand());
        commands.put("simulate", () -> new SimulateCommand());
        commands.put("line", () -> new LineCommand());
        return commands;
    }

    static int run(
            Map<String, Supplier<Object>> commands,
            Map<String, String> environment,
            PrintWriter out,
            PrintWriter err,
            String... args) {
        CommandLine cli = commandLine(commands, args.length == 0 ? "" : args[0]);
        Arguments arguments = Arguments.of(cli, args, environment);
        ErrorReporter errors = new ErrorReporter(err, arguments);
        cli.setOut(out).setErr(err);
        try {
            if (args.length == 0) {
                cli.usage(err);
                return ExitCode.USAGE;
            }
            try {
                return cli.getExecutionStrategy().execute(cli.parseArgs(arguments.words()));
            } finally {
                out.flush();
            }
        } catch (RuntimeException | OutOfMemoryError error) {
            return errors.report(error);
        } finally {
            err.flush();
        }
    }

    /**
     * Loads only the named command, so that the offline ones never load Kafka. If none is named, the help needs them
     * all.
     */
    private static CommandLine commandLine(Map<String, Supplier<Object>> commands, String named) {
        CommandLine cli = withHelp(new Commands());
        commands.forEach((name, command) -> {
            if (name.equals(named) || !commands.containsKey(named)) {
                cli.addSubcommand(name, withHelp(command.get()));
            }
        });
        return cli.setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(30);
    }

    private static CommandLine withHelp(Object command) {
        CommandLine cli = new CommandLine(command);
        CommandSpec spec = cli.getCommandSpec();
        if (!spec.mixinStandardHelpOptions()) {
            spec.mixinStandardHelpOptions(true);
        }
        String version = Commands.class.getPackage().getImplementationVersion();
        spec.version("evenfeed " + Objects.requireNonNullElse(version, "(not packaged)"));
        spec.usageMessage().sortOptions(false).abbreviateSynopsis(true);
        return cli;
    }
}
