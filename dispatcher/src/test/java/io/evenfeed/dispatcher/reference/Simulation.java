package io.evenfeed.dispatcher.reference;

import static io.evenfeed.dispatcher.reference.Mismatch.requireEqual;
import static java.util.Objects.requireNonNullElse;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;

/** Runs one history on the product. A subclass has the oracle, and throws a {@link Mismatch} when they first disagree. */
abstract class Simulation {
    static final long DAY = 86_400_000;

    /** More ticks than this at one time mean that the product wakes without end. */
    private static final int MOST_TICKS_AT_ONCE = 10;

    private record Search(Map<String, Integer> counts, long doneAt) {}

    final ProductLine product;
    final Transcript transcript;
    long now;
    long lastStepAt = Long.MIN_VALUE;
    boolean catchingUp;

    private @Nullable Search search;
    private long searchTime;
    private boolean countsAsWorkOrders;

    Simulation(ProductLine product, Transcript transcript) {
        this.product = product;
        this.transcript = transcript;
    }

    /** The units that the oracle has released. */
    abstract List<Unit> released();

    /** Gives the oracle an input that the product has just answered. */
    abstract void checkReceipt(Input input, ProductLine.Output output);

    abstract void checkStep(ProductLine.Output output);

    /** The product sleeps up to and including this time. Moves the clock there. */
    abstract void sleepThrough(long time);

    /** Ends every hold, and takes away whatever else could stop the line. */
    abstract void freeTheLine();

    abstract void checkFinished();

    void noteJump() {}

    void noteSearched(Map<String, Integer> counts) {}

    /** With no hold, no settings and no unit in flight, every period finishes, and then the product sleeps. */
    final void run(List<Action> history) {
        history.forEach(this::perform);
        transcript.add(now, () -> "the history is over, and the line runs out");
        freeTheLine();
        for (int units = -1; units < released().size(); ) {
            units = released().size();
            if (units > 0) {
                send(new Input.Cleared(units));
            }
            pass(365 * DAY);
        }
        checkFinished();
        requireEqual("wake-up time of a finished line", OptionalLong.empty(), product.wakeAt());
    }

    final Optional<Map<String, Integer>> runningSearch() {
        return Optional.ofNullable(search).map(Search::counts);
    }

    final void send(Input.Fact fact) {
        send(new Input.Event(fact, null));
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
            noteJump();
        } else if (action instanceof Action.Restart) {
            transcript.add(now, () -> "restart");
            product.restart();
            search = null;
        } else if (action instanceof Action.CatchUp) {
            transcript.add(now, () -> "catching up begins");
            catchingUp = true;
        } else if (action instanceof Action.SearchTime time) {
            searchTime = time.millis();
        } else if (action instanceof Action.SendCountsAsWorkOrders) {
            countsAsWorkOrders = true;
        }
    }

    Input.Fact factOf(Action.ReportUnit report) {
        int seq = Math.max(1, released().size() - report.back());
        if (report.type().equals("cleared")) {
            return new Input.Cleared(seq);
        } else if (report.naming() != Action.Naming.SEQ_PERIOD_AND_PRODUCT) {
            return new Input.UnitFact(
                    report.type(), seq, report.period(), report.period() == null ? report.product() : null);
        }
        Optional<Unit> unit = seq <= released().size() ? Optional.of(released().get(seq - 1)) : Optional.empty();
        return new Input.UnitFact(
                report.type(),
                seq,
                requireNonNullElse(report.period(), unit.map(Unit::period).orElse("p0")),
                requireNonNullElse(report.product(), unit.map(Unit::product).orElse("A")));
    }

    private void send(Input input) {
        String json = Json.write(countsAsWorkOrders ? WorkOrderGenerator.inPlaceOfCounts(input) : input);
        transcript.add(now, () -> json);
        ProductLine.Output output = product.send(json, input instanceof Input.Event, !catchingUp, now);
        transcript.add(now, () -> "  " + output.outcome());
        checkReceipt(input, output);
        if (!output.rejected()) {
            compare(output);
        }
    }

    /** The product gets a tick only when it asked for one. The oracle is asked at its own times too. */
    final void pass(long millis) {
        long end = now + millis;
        catchingUp = false;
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

    private void wake() {
        if (search == null || search.doneAt() > now) {
            ProductLine.Output output = product.tick(now);
            compare(output);
            if (output.feed().isEmpty()
                    && output.schedule().isEmpty()
                    && output.monitor().isEmpty()
                    && product.wakeAt().orElse(Long.MAX_VALUE) <= now) {
                throw new Mismatch("a tick does nothing but ask for another");
            }
            return;
        }
        Map<String, Integer> counts = search.counts();
        search = null;
        transcript.add(now, () -> "the search for " + counts + " is done");
        noteSearched(counts);
        compare(product.answerSearch(counts, now));
    }

    private void compare(ProductLine.Output output) {
        checkStep(output);
        if (!output.wantedSearch().equals(runningSearch())) {
            search = output.wantedSearch()
                    .map(counts -> new Search(counts, now + searchTime))
                    .orElse(null);
        }
        lastStepAt = now;
    }
}
