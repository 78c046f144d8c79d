package io.evenfeed.bench.faults;

import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.bench.check.Audit;
import io.evenfeed.bench.faults.SimulatedPlant.PacedUnit;
import io.evenfeed.bench.rig.JavaProcess;
import io.evenfeed.bench.rig.Json;
import io.evenfeed.bench.rig.Wait;
import io.evenfeed.dispatcher.topology.AtLeastOnce;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;

/** The faults that each need a separate deployment. */
record Scenarios(Path folder, String servers, Random random, FaultReport report) {
    private static final int SLOW_TAKT_SECONDS = 15;

    Deployment deployment(String prefix, int partitions, List<WorkloadLine> workload) {
        return new Deployment(
                folder,
                servers,
                prefix,
                partitions,
                Deployment.withLightJvm("-jar", JavaProcess.JAR, "run", "--bootstrap-servers=" + servers),
                workload);
    }

    /**
     * Freezes a dispatcher that has taken over a paced period and has consumed nothing, not even a tick. Kafka
     * therefore has no offset by which to fence it. When it continues, its punctuator finds a unit due that its
     * successor has already released.
     */
    void freezeAnIdleSuccessor(int round) {
        String prefix = "frozen-" + round;
        try (Deployment deployment = deployment(prefix, 1, List.of())) {
            ObjectNode order = order("slow", 7, 5);
            deployment.plant.send(order.deepCopy().put("taktSeconds", SLOW_TAKT_SECONDS));
            Wait.until("the first unit is out", () -> deployment.plant.units("slow") > 0);
            JavaProcess frozen = deployment.dispatchers.get(0);
            frozen.stop();
            frozen.start().awaitReady().signal("STOP");
            long due = System.currentTimeMillis();
            long before = deployment.plant.units("slow");
            deployment.dispatchers.get(1).start();
            Wait.until("the successor releases", () -> deployment.plant.units("slow") > before);
            report.fault("SIGSTOP of an instance that has consumed nothing", System.currentTimeMillis() - due);
            frozen.signal("CONT");
            Wait.millis(3000);
            deployment.plant.send(order.put("revision", 2));
            report.audited(prefix, deployment.plant.finish(true));
            deployment.dispatchers.forEach(JavaProcess::requireNoUnexpectedExit);
        }
    }

    void holdAndCutDuringOutages(int rounds) {
        String prefix = "outages";
        try (Deployment deployment = deployment(prefix, 2, Deployment.workload(2, random.nextLong()))) {
            deployment.plant.addConfiguredLines(random.nextLong());
            Outages outages = new Outages(this, deployment, prefix);
            for (int round = 0; round < rounds; round++) {
                EnumSet.allOf(Outages.Kind.class).forEach(outages::inject);
            }
            report.audited(prefix, deployment.plant.finish(true));
        }
    }

    void killWithEmbeddedBroker(int times) {
        int port = JavaProcess.freePort();
        List<String> launch = Deployment.withLightJvm("-jar", JavaProcess.JAR, "run", "--kafka-port=" + port);
        try (Deployment deployment = new Deployment(
                folder, "127.0.0.1:" + port, "embedded", 2, launch, Deployment.workload(2, random.nextLong()))) {
            deployment.plant.addConfiguredLines(random.nextLong());
            JavaProcess run = deployment.dispatchers.get(0);
            for (int i = 0; i < times; i++) {
                deployment.awaitReleases();
                Wait.millis(random.nextInt(2000));
                report.fault("kill -9 of `run` with the embedded broker, and a restart", deployment.standstill(() -> {
                    run.kill();
                    run.start().awaitReady();
                }));
            }
            report.audited("embedded broker", deployment.plant.finish(true));
        }
    }

    void interruptTenMillionUnits() {
        List<WorkloadLine> paced = List.of(new WorkloadLine("paced", WorkloadLine.Kind.PACED, random.nextLong()));
        List<String> launch = List.of("-Xmx512m", "-jar", JavaProcess.JAR, "run", "--bootstrap-servers=" + servers);
        try (Deployment deployment = new Deployment(folder, servers, "large", 1, launch, paced)) {
            deployment.awaitReleases();
            deployment.plant.send(order("large", 6_180_339, 3_819_661));
            long delay = longestDelayUntil(deployment, 5_000_000);
            JavaProcess dispatcher = deployment.dispatchers.get(0);
            report.fault("kill -9 half way through 10,000,000 units, and a restart", deployment.standstill(() -> {
                dispatcher.kill();
                dispatcher.start();
            }));
            delay = Math.max(delay, longestDelayUntil(deployment, 10_000_000));
            report.note("Beside the 10,000,000 units, a paced line was held up by at most " + delay + " ms.");
            report.audited("ten million", deployment.plant.finish(true));
        }
    }

    /** This is the control. The checker must find repeats when the same topology runs without exactly-once. */
    void killWithoutExactlyOnce() {
        List<String> launch = Deployment.withLightJvm(
                "-cp", JavaProcess.CLASS_PATH, AtLeastOnce.class.getName(), "--bootstrap-servers=" + servers);
        try (Deployment deployment = new Deployment(folder, servers, "control", 1, launch, List.of())) {
            deployment.plant.send(order("line", 300_000, 200_001));
            for (int kill = 1; kill <= 3; kill++) {
                long units = 100_000L * kill + 5_000;
                Wait.until("units flow", () -> deployment.plant.units("line") > units);
                deployment.dispatchers.get(0).kill();
                deployment.dispatchers.get(0).start().awaitReady();
            }
            Wait.until("all units are out", () -> deployment.plant.units("line") > 500_000);
            Audit audit = deployment.plant.finish(false);
            audit.violations().stream()
                    .filter(violation -> violation.startsWith("seq"))
                    .findFirst()
                    .ifPresentOrElse(
                            caught -> report.note(
                                    "Without exactly-once the checker fails, as it should: " + caught + "."),
                            () -> report.violation("control: the checker found no repeat without exactly-once"));
        }
    }

    /** Measures by the units' {@code releasedAt}, because the plant's consumer falls behind on so many units. */
    private static long longestDelayUntil(Deployment deployment, long units) {
        long since = System.currentTimeMillis();
        for (long step = units - 4_000_000; step <= units; step += 1_000_000) {
            long reached = step;
            Wait.until(reached + " units are out", () -> deployment.plant.units("large") >= reached);
        }
        return deployment.longestDelay(since, PacedUnit::releasedAt);
    }

    private static ObjectNode order(String line, int a, int b) {
        ObjectNode order = Json.order(line, "p").put("revision", 1);
        order.putObject("counts").put("A", a).put("B", b);
        return order;
    }
}
