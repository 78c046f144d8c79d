package io.evenfeed.dispatcher.cli.serve;

import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.dispatcher.cli.output.Columns;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.dispatcher.simulated.SampleLine;
import io.evenfeed.model.line.input.LineEvent;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Prints the demo's progress. It only appends, so its output also suits a log file. */
final class DemoDisplay {
    private static final int LATEST_UNITS = 16;

    private final PrintWriter out;

    DemoDisplay(PrintWriter out) {
        this.out = out;
    }

    void introduce(List<SampleLine> plant) {
        out.println();
        Columns.print(
                out,
                plant.stream()
                        .map(line -> List.of(line.name(), line.description()))
                        .toList(),
                column -> false);
        out.println("Ctrl-C stops.");
        out.println();
    }

    void announce(String text) {
        out.println("* " + Printable.of(text));
    }

    /** Prints scrap, holds and resumes, and skips ordinary arrivals and completions. */
    void event(LineEvent event) {
        if (event instanceof LineEvent.Hold
                || event instanceof LineEvent.Resume
                || (event instanceof LineEvent.OfUnit unit && unit.fate() == LineEvent.Fate.SCRAPPED)) {
            announce(LineCommand.describe(event).replaceAll(" +", " "));
        }
    }

    void show(List<PeriodView> lines) {
        if (lines.isEmpty()) {
            return;
        }
        List<List<String>> rows = new ArrayList<>();
        rows.add(
                List.of("line", "period", "released", "in flight", "variance", "in batches", "latest units", "alerts"));
        lines.forEach(line -> rows.add(row(line)));
        out.println();
        Columns.print(out, rows, column -> column >= 2 && column <= 5);
    }

    private static List<String> row(PeriodView line) {
        List<String> latest = line.detail().latest();
        String initials = latest.stream()
                .skip(Math.max(0, latest.size() - LATEST_UNITS))
                .map(product -> Character.toString(product.codePointAt(0)))
                .collect(Collectors.joining());
        return List.of(
                line.line(),
                line.period(),
                line.released() + "/" + line.units(),
                Long.toString(line.inFlight()),
                String.format(Locale.ROOT, "%.2f", line.variance()),
                String.format(Locale.ROOT, "%.2f", line.batchVariance()),
                Printable.of(initials),
                String.join(" ", line.alerts()));
    }
}
