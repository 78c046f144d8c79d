package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.dispatcher.cli.options.FileOptions;
import io.evenfeed.dispatcher.cli.options.FileReading;
import io.evenfeed.dispatcher.cli.options.RulesOption;
import io.evenfeed.dispatcher.cli.output.JsonLine;
import io.evenfeed.dispatcher.cli.output.Listing;
import io.evenfeed.files.sequences.SequenceFile;
import io.evenfeed.files.sequences.Units;
import io.evenfeed.model.cycle.Ugliness;
import io.evenfeed.model.rules.Rule;
import java.io.PrintWriter;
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
        name = "score",
        description = "Judge how even any sequence is, and how it keeps sequence rules.",
        footer = "%nExample: evenfeed score A B B A")
public final class ScoreCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PRODUCT", description = "The units in order: A B B A, or A,B,B,A, or ABBA.")
    private List<String> words = List.of();

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "Read a release list, a column of names, JSON or plain text; - is standard input.")
    private @Nullable String file;

    @Option(names = "--full", description = "Print all products, gaps and violations, however many.")
    private boolean full;

    @Option(names = "--json", description = "Print a JSON object for each sequence.")
    private boolean json;

    @Mixin
    private RulesOption rules;

    @Mixin
    private FileOptions files;

    @Override
    public Integer call() {
        String named = namedFile();
        List<Rule> given = rules.read(named, files.encoding());
        List<SequenceFile.Entry> entries = named == null ? List.of(fromWords()) : files.toScore(named);
        if (!given.isEmpty()) {
            entries.forEach(entry ->
                    AppliedRules.checkSize(entry.period(), entry.units().length()));
        }
        for (int i = 0; i < entries.size(); i++) {
            show(entries.get(i), ScoreOutput.of(entries.get(i).units(), given), i == 0);
        }
        if (ScoreOutput.needsAttributes(given)) {
            note("score reads only products, so a rule with where selects nothing; 'evenfeed plan --file' counts"
                    + " the violations of its own plan");
        }
        return ExitCode.OK;
    }

    private void show(SequenceFile.Entry entry, ScoreOutput output, boolean first) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLine.print(
                    out,
                    object -> output.write(object.text("line", entry.line()).text("period", entry.period())));
        } else {
            new Listing(out, full).heading(entry.line(), entry.period(), first);
            output.print(out, full);
            if (output.report() != null) {
                FileReading.printWarnings(spec, entry.period(), output.report().warningMessages());
            }
        }
        if (output.bjorklund() != null && output.bjorklund().ugliness().isEmpty()) {
            note("ugliness is left out; it is computed for up to " + Listing.amount(Ugliness.MOST_UNITS, "unit"));
        }
    }

    private @Nullable String namedFile() {
        if (words.isEmpty() == (file == null)) {
            throw new ParameterException(spec.commandLine(), "Give either a sequence, such as A B B A, or --file FILE");
        }
        boolean wordIsFile = words.size() == 1 && (words.get(0).equals("-") || FileOptions.hasFileEnding(words.get(0)));
        return wordIsFile ? words.get(0) : file;
    }

    private SequenceFile.Entry fromWords() {
        if (words.stream().allMatch(word -> word.matches(".+=\\d+"))) {
            spec.commandLine().getErr().println("evenfeed: each argument is read as one unit; for counts, use plan");
        }
        return new SequenceFile.Entry(null, null, Units.of(words));
    }

    private void note(String text) {
        spec.commandLine().getOut().flush();
        spec.commandLine().getErr().println("note: " + text);
    }
}
