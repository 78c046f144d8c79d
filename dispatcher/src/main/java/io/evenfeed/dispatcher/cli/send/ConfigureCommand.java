package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.client.input.EventMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.client.json.WallTimes;
import io.evenfeed.dispatcher.cli.lines.LinesTopic;
import io.evenfeed.dispatcher.cli.lines.SettingsText;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.dispatcher.cli.options.FileReading;
import io.evenfeed.dispatcher.cli.options.OrderOptions;
import io.evenfeed.dispatcher.cli.options.SettingsOptions;
import io.evenfeed.dispatcher.cli.options.TableFlags;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.settings.SettingsCheck;
import io.evenfeed.files.settings.SettingsFile;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineSettings;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
        name = "configure",
        description =
                "Give a line its settings, or a whole plant from a file. They are restated whole, so what is left out is removed, unless --merge is given.",
        footer = {
            "%nExamples:",
            "  evenfeed configure --line line-1 --takt 90 --at-end carry --zone Europe/Rome \\",
            "      --shift 'early MON-FRI 06:00-14:00 break 10:00-10:30' --shift 'late MON-FRI 14:00-22:00'",
            "  evenfeed configure --line line-1 --merge --wip-limit 8",
            "  evenfeed configure examples/plant.json --dry-run"
        },
        modelTransformer = ClientOptions.Help.class)
public final class ConfigureCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(
            arity = "0..1",
            paramLabel = "FILE",
            description = "Settings as JSON or JSON Lines; - is standard input.")
    private @Nullable String argument;

    @Option(names = "--file", paramLabel = "FILE", description = "The same as FILE.")
    private @Nullable String file;

    @Option(names = "--line", paramLabel = "NAME", description = "The line. With a file: only this one of its lines.")
    private @Nullable String line;

    @Mixin
    private SettingsOptions settings;

    @Option(
            names = "--merge",
            description =
                    "Keep what is not given. --shift, --closed, --extra and --rules each replace their whole list, and 'none' empties it.")
    private boolean merge;

    @Option(names = "--clear", description = "Remove all of the line's settings.")
    private boolean clear;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "The higher revision wins; without one, the later settings.")
    private @Nullable String revision;

    @Option(
            names = "--dry-run",
            description = "Show the settings and the next week's working time, and send nothing. Needs no broker.")
    private boolean dryRun;

    @Option(
            names = "--from",
            paramLabel = "DATE",
            description = "With --dry-run: the week's first day. Default: today.")
    private @Nullable String from;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = TableFlags.Encoding.class,
            description = "The file's, such as windows-1252. Default: detected.")
    private @Nullable Charset encoding;

    @Mixin
    private InputSender sender;

    @Override
    public Integer call() {
        if (from != null && !dryRun) {
            throw usage("--from only chooses the week that --dry-run shows; settings apply as soon as they are sent");
        }
        if (argument != null && file != null) {
            throw usage("give one file, with or without --file");
        }
        LocalDate firstDay = from == null ? null : WallTimes.date("--from", new Value.Text(from));
        String named = argument != null ? argument : file;
        List<LineEvent.Configure> events = named == null ? List.of(fromFlags()) : fromFile(named);
        if (!dryRun) {
            return send(events);
        }
        PrintWriter err = spec.commandLine().getErr();
        new SettingsDryRun(spec.commandLine().getOut(), err, sender.json(), Instant.now(), firstDay).show(events);
        err.println("dry run: " + Listing.amount(events.size(), "line") + ", nothing sent");
        return ExitCode.OK;
    }

    private LineEvent.Configure fromFlags() {
        if (line == null) {
            throw usage("give --line and its settings, such as --line line-1 --takt 90, or a file");
        }
        List<Member> given = settings.given(encoding);
        if (clear && (merge || !given.isEmpty())) {
            throw usage("--clear removes all settings, so it goes with neither a setting nor --merge");
        }
        if (!clear && given.isEmpty()) {
            throw usage("no setting is given; give one such as --takt 90, or --clear to remove them all");
        }
        if (!merge) {
            settings.requireWholeCalendar();
        }
        List<Member> members = besideSettings();
        members.add(new Member("settings", new Value.Members(given)));
        Fields fields = Fields.of("the flags", new Value.Members(members));
        return SettingsCheck.of(EventMessage.configure(Names.of("--line", line), fields));
    }

    private List<LineEvent.Configure> fromFile(String name) {
        if (clear || !settings.given(encoding).isEmpty()) {
            throw usage(Refusal.brief(name) + " is taken for a file; give the settings either in a file or as flags"
                    + (line == null ? ", with --line for the line" : ""));
        }
        List<LineEvent.Configure> events = FileReading.read(
                        spec,
                        name,
                        source -> SettingsFile.read(source, new ReadOptions(encoding, null, null), besideSettings()),
                        SettingsFile::notes)
                .events();
        if (line == null) {
            return events;
        }
        String wanted = Names.of("--line", line);
        List<LineEvent.Configure> chosen =
                events.stream().filter(event -> event.line().equals(wanted)).toList();
        if (chosen.isEmpty()) {
            throw usage("--line is " + wanted + ", but the file has no settings for that line");
        }
        if (events.size() > 1) {
            spec.commandLine()
                    .getErr()
                    .println("note: --line leaves out " + Listing.amount(events.size() - 1, "other line"));
        }
        return chosen;
    }

    private List<Member> besideSettings() {
        List<Member> members = new ArrayList<>();
        OrderOptions.add(members, "line", line);
        OrderOptions.add(members, "revision", revision);
        OrderOptions.add(members, "merge", merge ? "true" : null);
        return members;
    }

    private int send(List<LineEvent.Configure> events) {
        Map<String, LineSettings> before = LinesTopic.settingsIfReadable(
                sender.cluster(), events.stream().map(LineEvent.Configure::line).collect(Collectors.toSet()));
        return sender.sendAndPassOn(events, (event, receipt) -> {
            sender.report(
                    event,
                    event.line() + ", " + SettingsText.summary(event.settings())
                            + (event.merge() ? ", all else as it was" : ""),
                    receipt);
            if (receipt.outcome().equals("amended")) {
                RemovedSettings.by(event, before.getOrDefault(event.line(), LineSettings.NONE))
                        .ifPresent(note -> spec.commandLine().getErr().println(Printable.of("note: " + note)));
            }
        });
    }

    private static Refusal usage(String message) {
        return new Refusal("usage", message);
    }
}
