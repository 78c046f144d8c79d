package io.evenfeed.bench.faults;

import io.evenfeed.bench.check.Audit;
import io.evenfeed.bench.check.Coverage;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Collects the faults, standstills and violations of a run. Only a violation fails the run; times never do. */
final class FaultReport {
    private final PrintWriter progress;
    private final Map<String, List<Long>> standstills = new LinkedHashMap<>();
    private final List<String> notes = new ArrayList<>();
    private final List<String> violations = new ArrayList<>();
    private final List<String> partsNotRun = new ArrayList<>();
    private long inputs;
    private long units;
    private Coverage coverage = Coverage.NONE;

    FaultReport(PrintWriter progress) {
        this.progress = progress;
    }

    void fault(String kind, long standstillMillis) {
        standstills.computeIfAbsent(kind, absent -> new ArrayList<>()).add(standstillMillis);
        progress.printf(Locale.ROOT, "fault %d: %s, %.1f s%n", faults(), kind, standstillMillis / 1000.0);
    }

    void audited(String deployment, Audit audit) {
        inputs += audit.inputs();
        units += audit.units();
        coverage = coverage.plus(audit.coverage());
        audit.violations().forEach(violation -> violation(deployment + ": " + violation));
        progress.println("checked " + deployment + ": " + audit.violations().size() + " violations");
    }

    void violation(String text) {
        violations.add(text);
    }

    void requireCoverage() {
        if (!coverage.isComplete()) {
            violation("workload: it should have units that are carried, dropped, replaced and withdrawn, and serials");
        }
    }

    void note(String text) {
        notes.add(text);
    }

    void notRun(String part, String reason) {
        partsNotRun.add(part + ": " + reason);
    }

    boolean passed() {
        return violations.isEmpty();
    }

    void print(PrintWriter out) {
        out.println("| Fault | Times | Longest standstill of a line, median | Worst |");
        out.println("|---|--:|--:|--:|");
        standstills.forEach((kind, millis) -> {
            List<Long> sorted = millis.stream().sorted().toList();
            out.printf(
                    Locale.ROOT,
                    "| %s | %d | %.1f s | %.1f s |%n",
                    kind,
                    sorted.size(),
                    sorted.get(sorted.size() / 2) / 1000.0,
                    sorted.get(sorted.size() - 1) / 1000.0);
        });
        out.println();
        notes.forEach(out::println);
        out.printf(
                Locale.ROOT,
                "At the ends of periods, %,d units were carried and %,d were dropped.%n",
                coverage.carried(),
                coverage.dropped());
        out.printf(
                Locale.ROOT,
                "%,d units had a serial, %,d replaced a scrapped unit, and %,d announcements were withdrawn.%n",
                coverage.serials(),
                coverage.replacements(),
                coverage.withdrawn());
        partsNotRun.forEach(part -> out.println("NOT RUN " + part));
        violations.forEach(violation -> out.println("VIOLATION " + violation));
        out.printf(
                Locale.ROOT,
                "%d faults, %,d inputs, %,d units, %d violations%s%n",
                faults(),
                inputs,
                units,
                violations.size(),
                partsNotRun.isEmpty() ? "" : ", " + partsNotRun.size() + " parts NOT RUN");
    }

    private int faults() {
        return standstills.values().stream().mapToInt(List::size).sum();
    }
}
