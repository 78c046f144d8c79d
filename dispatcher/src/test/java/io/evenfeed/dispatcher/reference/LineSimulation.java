package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Mismatch.requireEqual;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Compares the product with the {@link ReferenceLine}, which predicts every unit, time and figure. */
final class LineSimulation extends Simulation {
    private final ReferenceLine reference;
    private final MonitorCheck monitor;
    private final LinesCheck lines;
    private final Invariants invariants = new Invariants();

    LineSimulation(Rules rules, ProductLine product, Transcript transcript) {
        super(product, transcript);
        reference = new ReferenceLine(rules, ProductLine::provenDraft, product::replannedAt);
        monitor = new MonitorCheck(reference);
        lines = new LinesCheck(reference, monitor);
    }

    @Override
    List<Unit> released() {
        return reference.units;
    }

    @Override
    void checkReceipt(Input input, ProductLine.Output output) {
        reference.catchingUp = catchingUp;
        requireEqual("outcome", reference.take(input, now), output.outcome());
        if (output.outcome().equals("accepted")) {
            invariants.noteInput(input);
        }
        if (!output.rejected()) {
            checkWarnings(input, output);
        }
    }

    @Override
    void checkStep(ProductLine.Output output) {
        reference.catchingUp = catchingUp;
        List<Unit> units = output.feed().stream().map(Json::unit).toList();
        units.forEach(unit -> transcript.add(now, () -> "  " + unit));
        invariants.check(output, reference.configuration.shifts, now);
        List<Unit> expected = reference.releaseDue(
                now,
                seq -> units.stream()
                        .filter(unit -> unit.seq() == seq)
                        .map(Unit::product)
                        .findAny());
        for (int i = 0; i < Math.max(expected.size(), units.size()); i++) {
            requireEqual(
                    "next unit", i < expected.size() ? expected.get(i) : null, i < units.size() ? units.get(i) : null);
        }
        output.monitor().forEach(record -> monitor.checkNew(record, now));
        monitor.checkStanding(now);
        output.line().ifPresent(record -> lines.checkNew(record, now));
        lines.checkStanding(now);
        requireEqual("search", reference.planning.wantedSearch(now), output.wantedSearch());
    }

    /**
     * Nothing may become due while the product sleeps, and its records must stay true. If
     * the clock has stepped back, the line may wait until it shows the time of the last step again.
     */
    @Override
    void sleepThrough(long time) {
        reference.catchingUp = catchingUp;
        now = Math.max(now, Math.min(time, lastStepAt));
        while (now >= lastStepAt) {
            reference.ends.firstDue(now).ifPresent(period -> {
                throw new Mismatch("the product sleeps at " + now + ", when " + period.name() + " has to end");
            });
            Period current = reference.current();
            Wait wait = current == null ? null : reference.waiting(current, now);
            if (current != null && wait == null) {
                throw new Mismatch("the product sleeps at " + now + ", when a unit of " + current.name() + " is due");
            }
            requireEqual("search at " + now, reference.planning.wantedSearch(now), runningSearch());
            monitor.checkStanding(now);
            lines.checkStanding(now);
            if (now == time) {
                return;
            }
            now = wait == null || wait.until() == null ? time : Math.min(time, wait.until());
        }
    }

    @Override
    void noteSearched(Map<String, Integer> counts) {
        reference.planning.takeSearched(ProductLine.searched(counts));
    }

    @Override
    void freeTheLine() {
        if (reference.lineHeld) {
            send(new Input.Resume(null));
        }
        List.copyOf(reference.heldBranches).forEach(branch -> send(new Input.Resume(branch)));
        if (reference.configuration.wasGiven) {
            pass(DAY);
            send(new Input.Configure(Settings.EMPTY, false, null));
        }
    }

    @Override
    void checkFinished() {
        requireEqual("unfinished period", null, reference.current());
    }

    private void checkWarnings(Input input, ProductLine.Output output) {
        int over = Optional.ofNullable(output.warnings().get("does-not-fit"))
                .map(Json::unitsIn)
                .orElse(0);
        requireEqual("units that do not fit, on the receipt", reference.unitsThatDoNotFit(now), over);
        boolean configured = input instanceof Input.Event event
                && event.fact() instanceof Input.Configure
                && !output.outcome().equals("duplicate");
        requireEqual(
                "the warning no-working-time",
                configured && reference.configuration.hasNoWorkingTimeAhead(now),
                output.warnings().containsKey("no-working-time"));
    }
}
