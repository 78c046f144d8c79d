package io.evenfeed.bench.speed;

import io.evenfeed.bench.rig.Brokers;
import io.evenfeed.bench.rig.FirstRelease;
import io.evenfeed.bench.rig.RunFolder;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.Callable;
import org.openjdk.jmh.runner.RunnerException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** Prints the tables of the performance page. A missed target is shown in its row and does not fail the command. */
@Command(name = "speed", description = "Measure the jar on a real broker, each figure beside its baseline.")
public final class Speed implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(names = "--only", split = ",", description = "Run only these: ${COMPLETION-CANDIDATES}. Default: all.")
    private Set<SpeedPart> parts = EnumSet.allOf(SpeedPart.class);

    @Option(names = "--against-first-release", description = "Compare with the first release instead of the baselines.")
    private boolean againstFirstRelease;

    @Mixin
    private FirstRelease firstRelease = new FirstRelease();

    @Override
    public Integer call() throws IOException, RunnerException {
        PrintWriter out = spec.commandLine().getOut();
        Comparison comparison = againstFirstRelease
                ? new AgainstFirstRelease(parts, firstRelease.require(), new ComparisonTable(out))
                : new AgainstBaselines(parts, new TargetTable(out));
        if (SpeedPart.needBroker(parts)) {
            measureOnBroker(comparison);
        }
        if (parts.contains(SpeedPart.ITERATION)) {
            comparison.iteration();
        }
        if (parts.contains(SpeedPart.PLAN)) {
            comparison.plan();
        }
        comparison.printSummary();
        return 0;
    }

    private void measureOnBroker(Comparison comparison) throws IOException {
        Path folder = RunFolder.forRun("speed");
        try (Brokers broker = new Brokers(folder, 1, List.of("-Xmx1g"))) {
            AppStarter starter = new AppStarter(folder, broker.servers());
            if (SpeedPart.shareApps(parts)) {
                comparison.sharedApps(starter);
            }
            if (parts.contains(SpeedPart.SERIALS)) {
                comparison.serials(starter);
            }
            if (parts.contains(SpeedPart.LINES)) {
                comparison.manyLines(starter);
            }
        }
        RunFolder.delete(folder);
    }
}
