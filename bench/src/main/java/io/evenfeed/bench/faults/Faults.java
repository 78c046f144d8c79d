package io.evenfeed.bench.faults;

import io.evenfeed.bench.rig.Brokers;
import io.evenfeed.bench.rig.Checkout;
import io.evenfeed.bench.rig.FirstRelease;
import io.evenfeed.bench.rig.JavaProcess;
import io.evenfeed.bench.rig.RunFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The fault suite. It fails, and keeps its logs, if a guarantee is broken or a process ends by itself. */
@Command(name = "faults", description = "Crash, freeze and upgrade dispatchers, and check every unit.")
public final class Faults implements Callable<Integer> {
    /** How often each part runs in the whole suite and in the short form. */
    enum Part {
        KILL(8, 1),
        WIPE(8, 1),
        FREEZE(4, 0),
        ROLL(5, 0),
        SCALE(14, 0),
        BROKER(3, 0),
        BLACKOUT(1, 0),
        OUTAGE(4, 1),
        IDLE(2, 1),
        EMBEDDED(8, 1),
        LARGE(1, 0),
        CONTROL(1, 0),
        UPGRADE(1, 1),
        ROLLING_UPGRADE(1, 1),
        INTERRUPTED_UPGRADE(1, 0);

        private final int timesInWholeSuite;
        private final int timesInShortForm;

        Part(int timesInWholeSuite, int timesInShortForm) {
            this.timesInWholeSuite = timesInWholeSuite;
            this.timesInShortForm = timesInShortForm;
        }
    }

    @Spec
    private CommandSpec spec;

    @Option(names = "--seed", description = "The seed of the workload and the faults. Default: 1.")
    private long seed = 1;

    @Option(names = "--short", description = "Run each of the quicker faults once, as CI does.")
    private boolean shortForm;

    @Option(names = "--once", split = ",", description = "Run only these, once each: ${COMPLETION-CANDIDATES}.")
    private Set<Part> once = EnumSet.noneOf(Part.class);

    @Option(names = "--at-most", paramLabel = "N", description = "Run no part more than N times.")
    private int maxTimes = Integer.MAX_VALUE;

    @Mixin
    private FirstRelease firstRelease = new FirstRelease();

    @Override
    public Integer call() throws IOException {
        PrintWriter err = spec.commandLine().getErr();
        FaultReport report = new FaultReport(err);
        Optional<Checkout> release = findFirstRelease(report);
        Path folder = RunFolder.forRun("faults");
        Random random = new Random(seed);
        Optional<Upgrades> upgrades = release.map(checkout -> new Upgrades(folder, checkout, random, report));
        try (Brokers brokers = new Brokers(folder, 3, Deployment.LIGHT_JVM)) {
            Scenarios scenarios = new Scenarios(folder, brokers.servers(), random, report);
            underWorkload(scenarios, brokers);
            inSeparateDeployments(scenarios);
            if (times(Part.ROLLING_UPGRADE) > 0) {
                upgrades.ifPresent(upgrade -> upgrade.rolling(brokers.servers()));
            }
            if (times(Part.INTERRUPTED_UPGRADE) > 0) {
                upgrades.ifPresent(upgrade -> upgrade.rollingWithInterruption(brokers.servers()));
            }
            brokers.nodes().forEach(JavaProcess::kill);
            if (times(Part.EMBEDDED) > 0) {
                scenarios.killWithEmbeddedBroker(times(Part.EMBEDDED));
            }
            if (times(Part.UPGRADE) > 0) {
                upgrades.ifPresent(Upgrades::stopAndStart);
            }
        } catch (IllegalStateException e) {
            report.violation(String.valueOf(e.getMessage()));
        }
        if (once.isEmpty() && maxTimes > 0) {
            report.requireCoverage();
        }
        report.print(spec.commandLine().getOut());
        if (!report.passed()) {
            err.println("The logs and the brokers' data are in " + folder);
            return 1;
        }
        RunFolder.delete(folder);
        return 0;
    }

    /** Only the short form goes on without the first release, and it reports each part that it leaves out. */
    private Optional<Checkout> findFirstRelease(FaultReport report) throws IOException {
        List<Part> upgrades = EnumSet.range(Part.UPGRADE, Part.INTERRUPTED_UPGRADE).stream()
                .filter(part -> times(part) > 0)
                .toList();
        if (upgrades.isEmpty()) {
            return Optional.empty();
        }
        if (!shortForm || !once.isEmpty()) {
            return Optional.of(firstRelease.require());
        }
        Optional<Checkout> release = firstRelease.find();
        if (release.isEmpty()) {
            upgrades.forEach(part -> report.notRun(part.name(), FirstRelease.UNAVAILABLE));
        }
        return release;
    }

    private void inSeparateDeployments(Scenarios scenarios) {
        if (times(Part.OUTAGE) > 0) {
            scenarios.holdAndCutDuringOutages(times(Part.OUTAGE));
        }
        for (int round = 0; round < times(Part.IDLE); round++) {
            scenarios.freezeAnIdleSuccessor(round);
        }
        if (times(Part.LARGE) > 0) {
            scenarios.interruptTenMillionUnits();
        }
        if (times(Part.CONTROL) > 0) {
            scenarios.killWithoutExactlyOnce();
        }
    }

    private void underWorkload(Scenarios scenarios, Brokers brokers) {
        List<Part> parts = new ArrayList<>();
        EnumSet.range(Part.KILL, Part.BLACKOUT).forEach(part -> parts.addAll(Collections.nCopies(times(part), part)));
        Collections.shuffle(parts, scenarios.random());
        if (parts.isEmpty()) {
            return;
        }
        try (Deployment deployment = scenarios.deployment("plant", 4, Deployment.workload(4, seed))) {
            deployment.plant.addConfiguredLines(seed);
            ClusterFaults faults = new ClusterFaults(deployment, brokers, scenarios.random(), scenarios.report());
            faults.rejoin(deployment.dispatchers.get(1));
            for (Part part : parts) {
                switch (part) {
                    case KILL, WIPE -> faults.kill(part == Part.WIPE);
                    case FREEZE -> faults.freeze();
                    case ROLL -> faults.rollingRestart();
                    case SCALE -> faults.scale();
                    case BROKER -> faults.loseOneBroker();
                    default -> faults.loseAllBrokers();
                }
            }
            scenarios.report().audited("two dispatchers", deployment.plant.finish(true));
        }
    }

    private int times(Part part) {
        if (!once.isEmpty()) {
            return once.contains(part) ? 1 : 0;
        }
        return Math.min(maxTimes, shortForm ? part.timesInShortForm : part.timesInWholeSuite);
    }
}
