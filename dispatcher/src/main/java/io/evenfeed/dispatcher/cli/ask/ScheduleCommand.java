package io.evenfeed.dispatcher.cli.ask;

import io.evenfeed.dispatcher.cli.lines.LineRecord;
import io.evenfeed.dispatcher.cli.lines.LinesTopic;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.dispatcher.cli.options.Converters;
import io.evenfeed.dispatcher.cli.options.RequestOptions;
import io.evenfeed.dispatcher.cli.output.Format;
import io.evenfeed.dispatcher.cli.output.JsonLine;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.input.Query;
import java.io.PrintWriter;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

@Command(
        name = "schedule",
        description = "List a line's coming units with their expected times. Only the frozen ones are certain.",
        footer = {
            "%nExamples:",
            "  evenfeed schedule --line line-1",
            "  evenfeed schedule --line line-1 --units 1500 --format csv > schedule.csv"
        },
        modelTransformer = ClientOptions.Help.class)
public final class ScheduleCommand implements Runnable {
    /** A list is kept in memory whole, and a unit's attributes can take 4 KB. */
    private static final int MOST_UNITS = 10_000;

    @Spec
    private CommandSpec spec;

    @Option(names = "--line", required = true, paramLabel = "NAME", description = "The line.")
    private String line = "";

    @Option(
            names = "--units",
            paramLabel = "N",
            converter = Units.class,
            description = "How many units to list, up to " + MOST_UNITS + ". Default: 50.")
    private int wanted = 50;

    @Option(names = "--json", description = "Print a JSON object for each unit.")
    private boolean json;

    @Option(
            names = "--format",
            paramLabel = "text|json|csv",
            description = "csv is for a spreadsheet, with a column for each attribute.")
    private @Nullable Format format;

    @Mixin
    private RequestOptions request;

    static final class Units implements ITypeConverter<Integer> {
        @Override
        public Integer convert(String text) {
            return (int) Converters.wholeNumber(text, 1, MOST_UNITS);
        }
    }

    private record ComingUnits(List<AnsweredUnit> units, boolean more) {}

    @Override
    public void run() {
        if (format == Format.CSV && json) {
            throw new ParameterException(spec.commandLine(), "--format csv does not go with --json");
        }
        String name = Names.of("--line", line);
        ComingUnits coming = ask(name);
        Optional<LineRecord> record = LinesTopic.recordIfReadable(request.cluster(), name);
        PrintWriter out = spec.commandLine().getOut();
        Format chosen = format != null ? format : json ? Format.JSON : Format.TEXT;
        if (chosen == Format.CSV) {
            ScheduleCsv.write(out, name, coming.units());
        } else if (chosen == Format.JSON) {
            coming.units().forEach(unit -> JsonLine.print(out, object -> unit.write(object.text("line", name))));
        } else if (!coming.units().isEmpty()) {
            new AnswerTables(out, record.map(LineRecord::zone).orElse(ZoneOffset.UTC)).printComing(coming.units());
        }
        out.flush();
        if (coming.units().isEmpty()) {
            note("line " + name + " has no unit to come");
        } else if (coming.more()) {
            note("more units follow; "
                    + (wanted < MOST_UNITS ? "raise --units to list them" : "this list is at its limit"));
        }
        record.ifPresent(this::noteStops);
    }

    /** One answer is limited in units and in bytes, so each further question starts behind the last unit so far. */
    private ComingUnits ask(String name) {
        List<AnsweredUnit> units = new ArrayList<>();
        long fromSeq = 0;
        while (true) {
            int asked = Math.min(Query.MOST_UNITS, wanted - units.size());
            LineAnswer answer = LineAnswer.to(new Query.Coming(name, fromSeq, asked), request);
            units.addAll(answer.units());
            if (!answer.more() || answer.units().isEmpty() || units.size() >= wanted) {
                return new ComingUnits(units, answer.more());
            }
            fromSeq = Objects.requireNonNull(units.get(units.size() - 1).seq()) + 1;
        }
    }

    private void noteStops(LineRecord record) {
        if (record.lineHeld()) {
            note("the line is held, and the list assumes that it resumes now");
        } else if ("limit".equals(record.waitReason())) {
            note("the line is at its WIP limit, and the list assumes that it goes on now");
        }
        if (!record.heldBranches().isEmpty() || !record.heldWorkOrders().isEmpty()) {
            note("held units are left out unless they are frozen; 'evenfeed lines' shows the holds");
        }
    }

    private void note(String text) {
        spec.commandLine().getErr().println(Printable.of("note: " + text));
    }
}
