package io.evenfeed.bench.rules;

import io.evenfeed.bench.rules.days.Day;
import io.evenfeed.bench.rules.days.DayReader;
import io.evenfeed.bench.rules.days.GeneratedDay;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** Solves each day with one solver after the other, and prints the results beside their targets. */
@Command(name = "rules", description = "Compare Evenfeed under sequence rules with Timefold and OR-Tools CP-SAT.")
public final class Rules implements Callable<Integer> {
    private enum Part {
        DAYS,
        GROWTH
    }

    @Spec
    private CommandSpec spec;

    @Option(
            names = "--days",
            paramLabel = "FILE",
            description =
                    "JSON Lines, each with set, name, counts and sequenceRules. Default: 59 days of CSPLib's problem 001 (CC BY 4.0).")
    private @Nullable Path file;

    @Option(names = "--sets", split = ",", paramLabel = "SET", description = "The sets of days to solve. Default: all.")
    private List<String> sets = new ArrayList<>();

    @Option(
            names = "--every",
            paramLabel = "N",
            description = "Solve every Nth day of each set, from its first. Default: 1.")
    private int every = 1;

    @Option(
            names = "--solvers",
            split = ",",
            paramLabel = "SOLVER",
            description = "Any of ${COMPLETION-CANDIDATES}. TENTH is Evenfeed in a tenth of --seconds. Default: all.")
    private Set<Contender> solvers = EnumSet.allOf(Contender.class);

    @Option(
            names = "--seconds",
            description = "The time of Timefold and CP-SAT for a day, from 0.1 to 600. Default: 5.")
    private double seconds = 5;

    @Option(
            names = "--only",
            split = ",",
            paramLabel = "PART",
            description = "Any of ${COMPLETION-CANDIDATES}. Default: both.")
    private Set<Part> parts = EnumSet.allOf(Part.class);

    @Override
    public Integer call() {
        if (every < 1) {
            throw refused("--every is " + every + "; it must be at least 1");
        }
        if (!(seconds >= 0.1 && seconds <= 600)) {
            throw refused("--seconds is " + seconds + "; it must be from 0.1 to 600");
        }
        PrintWriter out = spec.commandLine().getOut();
        if (parts.contains(Part.DAYS)) {
            compare(out, chosen(read()), EnumSet.copyOf(solvers));
            out.println();
        }
        if (parts.contains(Part.GROWTH)) {
            Contender.EVENFEED.warmUp(GeneratedDay.of(1));
            Growth.measure(out);
        }
        return 0;
    }

    private void compare(PrintWriter out, List<Day> days, Set<Contender> contenders) {
        for (Day day : List.of(GeneratedDay.of(1), days.get(0))) {
            contenders.forEach(contender -> contender.warmUp(day));
        }
        DayTables tables = new DayTables(out, contenders);
        tables.printHeading();
        List<SolvedDay> solved = new ArrayList<>();
        for (Day day : days) {
            Map<Contender, Result> results = new EnumMap<>(Contender.class);
            for (Contender contender : contenders) {
                // No solver should pay for collecting the garbage of the one before it.
                System.gc();
                results.put(contender, Result.of(day, contender.solve(day, seconds)));
            }
            solved.add(new SolvedDay(day, results));
            tables.printDay(solved.get(solved.size() - 1));
        }
        tables.printTotals(solved);
        List<Contender> rivals = Stream.of(Contender.TIMEFOLD, Contender.CPSAT)
                .filter(contenders::contains)
                .toList();
        if (contenders.contains(Contender.TENTH) && !rivals.isEmpty()) {
            tables.printStandings(solved, rivals);
        }
        new Targets(out, solved).print(seconds);
    }

    private List<Day> read() {
        try {
            return file == null ? DayReader.csplib() : DayReader.read(Files.readString(file));
        } catch (IOException e) {
            throw refused("cannot read " + file + ": " + e);
        } catch (Refusal refusal) {
            throw refused(file + ", " + refusal.getMessage());
        }
    }

    private List<Day> chosen(List<Day> days) {
        if (days.isEmpty()) {
            throw refused(file + " has no days");
        }
        List<String> known = days.stream().map(Day::set).distinct().toList();
        for (String set : sets) {
            if (!known.contains(set)) {
                throw refused("there is no set " + set + "; the days have " + String.join(", ", known));
            }
        }
        Map<String, Integer> seen = new HashMap<>();
        List<Day> chosen = new ArrayList<>();
        for (Day day : days) {
            int index = seen.merge(day.set(), 1, Integer::sum) - 1;
            if (index % every == 0 && (sets.isEmpty() || sets.contains(day.set()))) {
                chosen.add(day);
            }
        }
        return chosen;
    }

    private ParameterException refused(String message) {
        return new ParameterException(spec.commandLine(), message);
    }
}
