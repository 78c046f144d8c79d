package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.orders.FileOrder;
import io.evenfeed.files.reading.BadFile;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Warning;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;

/** Runs the reader of a file for a command, and prints the file's notes and errors. */
public final class FileReading {
    private static final List<String> SENDING_COMMANDS = List.of("submit", "amend", "configure");

    private FileReading() {}

    /** For a command that gets no receipt to show the order's warnings with. */
    public static void printWarnings(CommandSpec command, FileOrder order) {
        printWarnings(
                command,
                order.period(),
                order.warnings().stream().map(Warning::message).toList());
    }

    public static void printWarnings(CommandSpec command, @Nullable String period, List<String> messages) {
        String place = period == null ? "" : "period " + period + ": ";
        for (String message : messages) {
            command.commandLine().getOut().flush();
            command.commandLine().getErr().println(Printable.of("warning: " + place + message));
        }
    }

    public static <T> T read(
            CommandSpec command, String file, Function<Source, T> reader, Function<T, List<String>> notes) {
        PrintWriter err = command.commandLine().getErr();
        try {
            T read = reader.apply(Source.of(file));
            notes.apply(read).forEach(note -> err.println(Printable.of("note: " + note)));
            return read;
        } catch (BadFile bad) {
            bad.errors().forEach(error -> err.println(Printable.of(error)));
            throw new Refusal(
                    "invalid-file",
                    String.format(
                            Locale.ROOT,
                            "%s has %,d error%s%s%s",
                            file.equals("-") ? "standard input" : file,
                            bad.count(),
                            bad.count() == 1 ? "" : "s",
                            bad.count() > bad.errors().size()
                                    ? ", of which " + bad.errors().size() + " are shown"
                                    : "",
                            SENDING_COMMANDS.contains(command.name()) ? "; nothing was sent" : ""));
        }
    }
}
