package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Mismatch.requireEqual;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Runs one history on the product and on the reference, and throws a {@link Mismatch} when they first disagree. */
final class Simulation {
    /** More ticks than this at one time mean that the product wakes without end. */
    private static final int MOST_TICKS_AT_ONCE = 10;

    private static final long DAY = 86_400_000;

    private record Search(Map<String, Integer> counts, long doneAt) {}

    private final ProductLine product;
    private final ReferenceLine reference;
    private final MonitorCheck monitor;
    private final LinesCheck lines;
    private final Invariants invariants = new Invariants();
    private final Transcript transcript;
    private @Nullable Search search;
    private long searchTime;
    private long now;
    private long lastStepAt = Long.MIN_VALUE;

    Simulation(Rules rules, ProductLine product, Transcript transcript) {
        this.product = product;
        this.transcript = transcript;
        reference = new ReferenceLine(rules, ProductLine::provenDraft, product::replannedAt);
        monitor = new MonitorCheck(reference);
        lines = new LinesCheck(reference, monitor);
    }

    void run(List<Action> history) {
        history.forEach(this::perform);
        finish();
    }

    private void perform(Action action) {
        if (action instanceof Action.Send send) {
            send(send.input());
        } else if (action instanceof Action.ReportUnit report) {
            send(new Input.Event(factOf(report), report.id()));
        } else if (action instanceof Action.Pass pass) {
            pass(pass.millis());
        } else if (action instanceof Action.Jump jump) {
            transcript.add(now, () -> "the clock jumps by " + jump.millis() + " ms");
            now += jump.millis();
        } else if (action instanceof Action.Restart) {
            transcript.add(now, () -> "restart");
            product.restart();
            search = null;
        } else if (action instanceof Action.CatchUp) {
            transcript.add(now, () -> "catching up begins");
            reference.catchingUp = true;
        } else if (action instanceof Action.SearchTime time) {
            searchTime = time.millis();
        }
    }

    /** With no hold, no settings and no unit in flight, every period finishes, and then the product sleeps. */
    private void finish() {
        transcript.add(now, () -> "the history is over, and the line runs out");
        if (reference.lineHeld) {
            send(new Input.Event(new Input.Resume(null), null));
        }
        List.copyOf(reference.heldBranches).forEach(branch -> send(new Input.Event(new Input.Resume(branch), null)));
        if (reference.configuration.wasGiven) {
            pass(DAY);
            send(new Input.Event(new Input.Configure(Settings.EMPTY, false, null), null));
        }
        for (int released = -1; released < reference.units.size(); ) {
            released = reference.units.size();
            if (reference.inFlight() > 0) {
                send(new Input.Event(new Input.Cleared(released), null));
            }
            pass(365 * DAY);
        }
        requireEqual("unfinished period", null, reference.current());
        requireEqual("wake-up time of a finished line", OptionalLong.empty(), product.wakeAt());
    }

    private Input.Fact factOf(Action.ReportUnit report) {
        int released = reference.units.size();
        int seq = Math.max(1, released - report.back());
        if (report.type().equals("cleared")) {
            return new Input.Cleared(seq);
        }
        Optional<Unit> unit = seq <= released ? Optional.of(reference.units.get(seq - 1)) : Optional.empty();
        return new Input.UnitFact(
                report.type(),
                seq,
                Objects.requireNonNullElse(
                        report.period(), unit.map(Unit::period).orElse("p0")),
                Objects.requireNonNullElse(
                        report.product(), unit.map(Unit::product).orElse("A")));
    }

    private void send(Input input) {
        String json = Json.write(input);
        transcript.add(now, () -> json);
        ProductLine.Output output = product.send(json, input instanceof Input.Event, !reference.catchingUp, now);
        requireEqual("outcome", reference.take(input, now), output.outcome());
        transcript.add(now, () -> "  " + output.outcome());
        if (!output.rejected()) {
            invariants.noteInput(input);
            checkWarnings(input, output);
            compare(output);
        }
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

    /** The product gets a tick only when it asked for one. The reference is asked at its own times too. */
    private void pass(long millis) {
        long end = now + millis;
        reference.catchingUp = false;
        int ticksAtOnce = 0;
        while (true) {
            long wakeAt = Math.min(
                    product.wakeAt().orElse(Long.MAX_VALUE), search == null ? Long.MAX_VALUE : search.doneAt());
            if (wakeAt > now) {
                sleepThrough(Math.min(end, wakeAt - 1));
                ticksAtOnce = 0;
                if (wakeAt > end) {
                    return;
                }
                now = wakeAt;
            }
            if (++ticksAtOnce > MOST_TICKS_AT_ONCE) {
                throw new Mismatch("the product asks for one tick after another");
            }
            wake();
        }
    }

    /**
     * The product sleeps up to and including this time, so nothing may become due, and its records must stay true. If
     * the clock has stepped back, the line may wait until it shows the time of the last step again.
     */
    private void sleepThrough(long time) {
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
            requireEqual(
                    "search at " + now,
                    reference.planning.wantedSearch(now),
                    Optional.ofNullable(search).map(Search::counts));
            monitor.checkStanding(now);
            lines.checkStanding(now);
            if (now == time) {
                return;
            }
            now = wait == null || wait.until() == null ? time : Math.min(time, wait.until());
        }
    }

    private void wake() {
        if (search == null || search.doneAt() > now) {
            ProductLine.Output output = product.tick(now);
            compare(output);
            if (output.feed().isEmpty()
                    && output.monitor().isEmpty()
                    && product.wakeAt().orElse(Long.MAX_VALUE) <= now) {
                throw new Mismatch("a tick does nothing but ask for another");
            }
            return;
        }
        Map<String, Integer> counts = search.counts();
        search = null;
        transcript.add(now, () -> "the search for " + counts + " is done");
        reference.planning.takeSearched(ProductLine.searched(counts));
        compare(product.answerSearch(counts, now));
    }

    private void compare(ProductLine.Output output) {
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
        if (!output.wantedSearch().equals(Optional.ofNullable(search).map(Search::counts))) {
            search = output.wantedSearch()
                    .map(counts -> new Search(counts, now + searchTime))
                    .orElse(null);
        }
        lastStepAt = now;
    }
}
