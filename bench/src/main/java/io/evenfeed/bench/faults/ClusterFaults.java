package io.evenfeed.bench.faults;

import io.evenfeed.bench.rig.Brokers;
import io.evenfeed.bench.rig.Node;
import io.evenfeed.bench.rig.Wait;
import java.util.List;
import java.util.Random;

/** The faults that strike two dispatchers under the full workload. Each leaves two running, and the lines moving. */
record ClusterFaults(Trial trial, Brokers brokers, Random random, Findings findings) {
    void kill(boolean wipe) {
        Node victim = victim();
        long standstill = trial.standstill(victim::kill);
        findings.fault(wipe ? "kill -9, local state wiped" : "kill -9, local state kept", standstill);
        if (wipe) {
            trial.wipe(victim);
        }
        rejoin(victim);
    }

    void freeze() {
        Node victim = victim();
        findings.fault("SIGSTOP at a random moment, then SIGCONT", trial.standstill(() -> {
            victim.signal("STOP");
            trial.awaitFlow();
            victim.signal("CONT");
            Wait.millis(3000);
        }));
    }

    void rollingRestart() {
        for (Node dispatcher : running()) {
            stop(dispatcher);
            rejoin(dispatcher);
        }
    }

    /** From two to one, to three, and by way of one back to two. */
    void scale() {
        stop(victim());
        List<Node> spare =
                trial.dispatchers.stream().filter(node -> !node.shouldRun()).toList();
        findings.fault("From one instance to three", trial.standstill(() -> {
            spare.forEach(Node::start);
            spare.forEach(Node::awaitReady);
        }));
        stop(victim());
        Node last = victim();
        stop(last);
        rejoin(last);
    }

    void loseOneBroker() {
        Node broker = brokers.nodes().get(random.nextInt(brokers.nodes().size()));
        findings.fault("kill -9 of one broker", trial.standstill(broker::kill));
        broker.start().awaitReady();
        brokers.awaitInSync();
        trial.awaitFlow();
    }

    void loseAllBrokers() {
        findings.fault("kill -9 of all brokers, for a minute", trial.standstill(() -> {
            brokers.nodes().forEach(Node::kill);
            Wait.millis(60_000);
            brokers.nodes().forEach(Node::start);
            brokers.nodes().forEach(Node::awaitReady);
        }));
        brokers.awaitInSync();
    }

    void rejoin(Node dispatcher) {
        dispatcher.start().awaitReady();
        trial.awaitFlow();
    }

    private void stop(Node dispatcher) {
        findings.fault("SIGTERM, in a rolling restart or scaling in", trial.standstill(dispatcher::stop));
    }

    private Node victim() {
        Wait.millis(random.nextInt(1000));
        List<Node> running = running();
        return running.get(random.nextInt(running.size()));
    }

    private List<Node> running() {
        return trial.dispatchers.stream().filter(Node::shouldRun).toList();
    }
}
