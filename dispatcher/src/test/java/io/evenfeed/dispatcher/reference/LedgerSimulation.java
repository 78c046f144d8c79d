package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Mismatch.require;
import static io.evenfeed.dispatcher.reference.Mismatch.requireEqual;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Compares the product with the {@link Ledger}, on a line with work orders or a frozen zone. */
final class LedgerSimulation extends Simulation {
    private final Ledger ledger;
    private final LedgerOrders orders;
    private final LedgerEvents events;
    private final PacingCheck pacing;
    private final ScheduleCheck schedule;
    private final ProgressCheck progress;

    /** If the clock has stepped back, the line may wait until it shows this time again. */
    private long latestStepAt = Long.MIN_VALUE;

    LedgerSimulation(LedgerRules rules, ProductLine product, Transcript transcript) {
        super(product, transcript);
        ledger = new Ledger(rules);
        orders = new LedgerOrders(ledger);
        events = new LedgerEvents(ledger);
        pacing = new PacingCheck(ledger);
        schedule = new ScheduleCheck(ledger, pacing);
        progress = new ProgressCheck(ledger, events);
    }

    @Override
    List<Unit> released() {
        return ledger.released;
    }

    /** An event may also name the serial of a unit that is only announced. */
    @Override
    Input.Fact factOf(Action.ReportUnit report) {
        int seq = Math.max(1, released().size() - report.back());
        NamedUnit unit =
                seq <= ledger.places.size() ? ledger.places.get(seq - 1).named() : null;
        return report.naming() == Action.Naming.SERIAL
                        && !report.type().equals("cleared")
                        && unit != null
                        && unit.serial != null
                ? new Input.SerialFact(report.type(), unit.serial, null)
                : super.factOf(report);
    }

    @Override
    void checkReceipt(Input input, ProductLine.Output output) {
        boolean isIgnored = input instanceof Input.Event event
                && event.fact() instanceof Input.WorkOrderFact
                && !ledger.hasHadWorkOrders;
        Set<NamedUnit> outdated = outdatedUnits();
        requireEqual("outcome", take(input), output.outcome());
        if (!output.rejected()) {
            pacing.noteDisturbance();
            requireEqual(
                    "the warning field-ignored", isIgnored, output.warnings().containsKey("field-ignored"));
            require(
                    outdated.containsAll(outdatedUnits()) || output.warnings().containsKey("too-late"),
                    "a change that a released or announced unit cannot follow has no warning too-late");
        }
    }

    @Override
    void checkStep(ProductLine.Output output) {
        output.schedule().forEach(record -> transcript.add(now, () -> "  " + record));
        output.feed().forEach(record -> transcript.add(now, () -> "  " + record));
        schedule.check(output, catchingUp, now);
        output.monitor().forEach(record -> progress.checkNew(record, now));
        output.line()
                .filter(record -> record.has("period"))
                .ifPresent(record -> requireEqual(
                        "whether the line waits for a hold",
                        pacing.isHeld(now),
                        record.at("/waiting/reason").asText().equals("held")));
        latestStepAt = Math.max(latestStepAt, now);
        if (!catchingUp && ledger.zone().size() < ledger.rules.zoneSize(ledger.frozenUnits())) {
            ledger.queue
                    .next(now)
                    .ifPresent(period -> require(
                            progress.isDraft(period) || ledger.queue.waitsForNextPeriod(period, now),
                            "the frozen zone is not full, although period " + period + " has a free unit"));
        }
    }

    @Override
    void sleepThrough(long time) {
        now = Math.max(now, time);
        if (now < latestStepAt || ledger.periods.isEmpty()) {
            return;
        }
        ledger.queue.firstDue(now).ifPresent(period -> {
            throw new Mismatch("the product sleeps at " + now + ", when " + period + " has to end");
        });
        pacing.current(now)
                .filter(period -> !progress.isDraft(period))
                .ifPresent(period -> pacing.checkSleep(period, product.wakeAt().isPresent(), now));
        progress.checkStanding(now);
    }

    @Override
    void noteJump() {
        pacing.noteDisturbance();
    }

    /** The frozen zone stays, so that the last units are announced too. */
    @Override
    void freeTheLine() {
        send(new Input.Resume(null));
        List.copyOf(ledger.heldBranches).forEach(branch -> send(new Input.Resume(branch)));
        List.copyOf(ledger.heldWorkOrders).forEach(id -> send(new Input.WorkOrderFact("resume", id, null)));
        pass(DAY);
        send(new Input.Configure(
                Settings.EMPTY.withFrozenUnits(ledger.configuration.settings.frozenUnits()), false, null));
    }

    /** Each unit that is wanted is in the ledger once, so with none left each wanted serial was released or dropped. */
    @Override
    void checkFinished() {
        ledger.periods.forEach(
                period -> requireEqual("units that " + period + " never releases", Map.of(), ledger.left(period)));
    }

    private String take(Input input) {
        try {
            return input instanceof Input.Event event ? events.take(event.fact(), now) : orders.take(input, now);
        } catch (Rejection rejection) {
            return String.valueOf(rejection.getMessage());
        }
    }

    /** The released and announced units whose work order now has other attributes. */
    private Set<NamedUnit> outdatedUnits() {
        return ledger.places.stream()
                .map(Ledger.Place::named)
                .filter(Objects::nonNull)
                .filter(unit -> unit.origin
                        .workOrder(unit.id())
                        .filter(each -> !each.attributes().equals(unit.workOrder.attributes()))
                        .isPresent())
                .collect(Collectors.toSet());
    }
}
