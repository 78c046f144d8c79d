package io.evenfeed.bench.faults;

import io.evenfeed.bench.rig.Checkout;
import io.evenfeed.bench.rig.Exit;
import io.evenfeed.bench.rig.JavaProcess;
import io.evenfeed.bench.rig.Wait;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.apache.kafka.clients.admin.Admin;
import org.apache.kafka.clients.admin.MemberDescription;

/** Upgrades from the first release's jar to this one, under the workload. */
record Upgrades(Path folder, Checkout firstRelease, Random random, FaultReport report) {
    /** The workload runs this long on each combination of releases, so that there are amendments and confirmations. */
    private static final long WORKLOAD_MILLIS = 4000;

    /**
     * Stops {@code run} with its embedded broker, and starts this release on the same data folder. In between, the
     * first release's {@code broker} command serves that folder, so that unread inputs are on the topics at the start.
     */
    void stopAndStart() {
        int port = JavaProcess.freePort();
        String kafka = "--kafka-port=" + port;
        try (Deployment deployment = deployFirstRelease("127.0.0.1:" + port, "upgrade", 2, kafka)) {
            HalfReleasedPeriods periods = HalfReleasedPeriods.start(deployment.plant);
            HoldAndCut holdAndCut = HoldAndCut.start(deployment.plant, 1);
            runWorkload(deployment);
            report.fault("Upgrade: stop and start, with the embedded broker", deployment.standstill(() -> {
                OldInstance.stop(deployment.dispatchers.get(0));
                JavaProcess broker = deployment.replace(0, launch(firstRelease, "broker", kafka));
                broker.start().awaitReady();
                holdAndCut.send();
                OldInstance.stop(broker);
                deployment
                        .replace(0, launch(Checkout.current(), "run", kafka))
                        .start()
                        .awaitReady();
            }));
            holdAndCut.finish();
            finish(deployment, periods, "upgrade by stop and start");
        }
    }

    /** Follows the runbook: stop one instance, start this release on its folder, wait until it is ready, and go on. */
    void rolling(String servers) {
        rollingUpgrade(servers, "rolling", false);
    }

    /**
     * Also stops the first upgraded instance again. The old instance then gets converted partitions, and has to end.
     */
    void rollingWithInterruption(String servers) {
        rollingUpgrade(servers, "interrupted", true);
    }

    private void rollingUpgrade(String servers, String prefix, boolean interrupt) {
        String kafka = "--bootstrap-servers=" + servers;
        String name = interrupt ? "interrupted rolling upgrade" : "rolling upgrade";
        try (Deployment deployment = deployFirstRelease(servers, prefix, 4, kafka);
                Admin admin = Admin.create(Map.of("bootstrap.servers", servers))) {
            JavaProcess lastOld = deployment.dispatchers.get(1).start().awaitReady();
            HalfReleasedPeriods periods = HalfReleasedPeriods.start(deployment.plant);
            Wait.until("both old instances have lines", () -> twoInstancesHaveLines(admin, prefix));
            runWorkload(deployment);

            lastOld.allowExit(OldInstance::metNewFormat);
            upgradeInstance(deployment, 0, kafka);
            // An instance can be ready before it has any lines, and the two releases have to work side by side.
            Wait.until("both releases have lines", () -> lastOld.hasExited() || twoInstancesHaveLines(admin, prefix));
            runWorkload(deployment);
            if (interrupt) {
                restartNewInstanceAfterOldOneEnds(deployment, lastOld);
            }
            Exit exit = upgradeInstance(deployment, 1, kafka);
            report.note(
                    OldInstance.metNewFormat(exit)
                            ? "In the " + name + ", an old instance ended with status 1 and \"" + exit.error() + "\"."
                            : "In the " + name + ", no old instance ended by itself.");
            finish(deployment, periods, name);
        }
    }

    /** Returns how the old instance ended. */
    private Exit upgradeInstance(Deployment deployment, int index, String kafka) {
        long began = System.currentTimeMillis();
        Exit exit = OldInstance.stop(deployment.dispatchers.get(index));
        deployment
                .replace(index, launch(Checkout.current(), "run", kafka))
                .start()
                .awaitReady();
        report.fault("Upgrade: one instance of two, in a rolling upgrade", deployment.standstillSince(began));
        return exit;
    }

    private void restartNewInstanceAfterOldOneEnds(Deployment deployment, JavaProcess old) {
        JavaProcess upgraded = deployment.dispatchers.get(0);
        report.fault("Upgrade: SIGTERM of the only new instance, and a restart", deployment.standstill(() -> {
            upgraded.stop();
            Wait.until("the old instance ends on the new format", old::hasExited);
            upgraded.start().awaitReady();
        }));
    }

    private Deployment deployFirstRelease(String servers, String prefix, int partitions, String kafka) {
        return new Deployment(
                folder,
                servers,
                prefix,
                partitions,
                launch(firstRelease, "run", kafka),
                Deployment.workload(partitions, random.nextLong()));
    }

    /** Only now is every instance new, so only now may a line get settings. */
    private void finish(Deployment deployment, HalfReleasedPeriods periods, String name) {
        deployment.plant.addConfiguredLines(random.nextLong());
        runWorkload(deployment);
        periods.finish();
        report.audited(name, deployment.plant.finish(true));
        deployment.dispatchers.forEach(JavaProcess::requireNoUnexpectedExit);
    }

    private static void runWorkload(Deployment deployment) {
        Wait.millis(WORKLOAD_MILLIS);
        deployment.awaitReleases();
    }

    private static boolean twoInstancesHaveLines(Admin admin, String prefix) {
        Collection<MemberDescription> members = admin.describeConsumerGroups(List.of(prefix))
                .all()
                .toCompletionStage()
                .toCompletableFuture()
                .join()
                .values()
                .iterator()
                .next()
                .members();
        return members.size() == 2
                && members.stream()
                        .allMatch(member -> member.assignment().topicPartitions().stream()
                                .anyMatch(partition -> partition.topic().equals(prefix + ".inbox")));
    }

    private static List<String> launch(Checkout checkout, String command, String kafka) {
        return Deployment.withLightJvm("-jar", checkout.jar().toString(), command, kafka);
    }
}
