package io.evenfeed.dispatcher.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.dispatcher.wire.JsonObject;
import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Cycle;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.sequencing.Sequencer;
import io.evenfeed.model.sequencing.Sequencer.Goal;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.nio.charset.CharacterCodingException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "score", description = "Judge how even any sequence is.", footer = "%nExample: evenfeed score A B B A")
final class ScoreCommand implements Callable<Integer> {
    private static final String STANDARD_INPUT = "-";
    private static final int LONGEST_SEARCHED = 40;

    @Spec
    private CommandSpec spec;

    @Parameters(paramLabel = "PRODUCT", description = "The units in order: A B B A, or A,B,B,A, or ABBA.")
    private List<String> words = List.of();

    @Option(
            names = "--file",
            paramLabel = "FILE",
            description = "Read the units from UTF-8 text, a name a line or all on one line; - is standard input.")
    private @Nullable String file;

    @Option(names = "--full", description = "Print all products and gaps, however many.")
    private boolean full;

    @Option(names = "--json", description = "Print one JSON object.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        Cycle cycle = read();
        Figures scored = judged(cycle);
        Figures planned = Sequencer.plan(cycle.counts()).figures();
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLine.print(out, object -> write(object, cycle, scored, planned));
            return ExitCode.OK;
        }
        Listing listing = new Listing(out, full);
        listing.counts(cycle.counts());
        if (cycle.counts().total() > 0) {
            out.println();
            listing.gaps(cycle);
            out.println();
            Comparison.ofScore(cycle.counts(), scored, planned).print(out);
        }
        return ExitCode.OK;
    }

    private Cycle read() throws IOException {
        if (words.isEmpty() == (file == null)) {
            throw new ParameterException(spec.commandLine(), "Give either a sequence, such as A B B A, or --file FILE");
        }
        if (file != null || words.equals(List.of(STANDARD_INPUT))) {
            return read(file == null ? STANDARD_INPUT : file);
        }
        if (words.stream().allMatch(word -> word.matches(".+=\\d+"))) {
            spec.commandLine().getErr().println("evenfeed: each argument is read as one unit; for counts, use plan");
        }
        return CheckedUnits.cycle(
                words.size() == 1 ? new UnitReader(new StringReader(words.get(0))) : words.iterator());
    }

    private static Cycle read(String file) {
        boolean piped = file.equals(STANDARD_INPUT);
        String source = piped ? "standard input" : file;
        try (InputStream in = piped ? System.in : Files.newInputStream(Path.of(file))) {
            return CheckedUnits.cycle(new UnitReader(new InputStreamReader(in, UTF_8.newDecoder())));
        } catch (UncheckedIOException e) {
            throw unreadable(source, e.getCause());
        } catch (IOException e) {
            throw unreadable(source, e);
        }
    }

    private static Refusal unreadable(String source, @Nullable IOException error) {
        String cause = error == null ? "the read failed" : error.getMessage();
        if (error instanceof CharacterCodingException) {
            cause = "it is not UTF-8 text; save it as that";
        } else if (error instanceof NoSuchFileException) {
            cause = "there is no such file";
        } else if (error instanceof AccessDeniedException) {
            cause = "permission denied";
        }
        return new Refusal("invalid-file", "cannot read " + source + ": " + cause);
    }

    /** Above the lower bound, a short cycle is still optimal if an exact search finds none with less variance. */
    private static Figures judged(Cycle cycle) {
        Figures figures = cycle.figures();
        if (figures.optimal() || cycle.counts().total() > LONGEST_SEARCHED) {
            return figures;
        }
        Figures least = Sequencer.plan(cycle.counts(), Goal.VARIANCE_ONLY, 1, done -> {})
                .figures();
        boolean optimal = least.optimal() && least.variance().equals(figures.variance());
        return new Figures(figures.variance(), figures.lowerBound(), optimal, figures.maxDeviation());
    }

    private static void write(JsonObject object, Cycle cycle, Figures scored, Figures planned) {
        object.counts("counts", cycle.counts())
                .figures(scored)
                .fraction("batchVariance", Bounds.batch(cycle.counts()))
                .fraction("plannedVariance", planned.variance())
                .fraction("mean", cycle.mean())
                .object(
                        "gaps",
                        gaps -> cycle.counts()
                                .products()
                                .forEach(product -> gaps.object(
                                        product,
                                        sizes -> cycle.gaps(product)
                                                .forEach((gap, units) -> sizes.number(gap.toString(), units)))));
    }
}
