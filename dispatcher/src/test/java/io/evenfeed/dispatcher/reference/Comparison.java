package io.evenfeed.dispatcher.reference;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;

/** Compares an oracle with a product under seeded histories. A test can put a fault into either. */
record Comparison(LongFunction<List<Action>> histories, Function<Transcript, Simulation> simulation) {
    static Comparison withReferenceLine(Rules rules, Supplier<ProductLine> product) {
        return new Comparison(
                HistoryGenerator::history, transcript -> new LineSimulation(rules, product.get(), transcript));
    }

    static Comparison withLedger(LedgerRules rules) {
        return new Comparison(
                LedgerHistoryGenerator::history,
                transcript -> new LedgerSimulation(rules, new ProductLine(), transcript));
    }

    /** The cause is a {@link Mismatch}, or what the product threw. */
    record Failure(long seed, List<Action> history, RuntimeException cause, Transcript transcript) {
        @Override
        public String toString() {
            return "The history of seed " + seed + " fails. Shrunk to " + history.size() + " actions, it is:\n"
                    + transcript + cause;
        }
    }

    /** The first of so many histories that fails, shrunk. */
    Optional<Failure> firstFailure(long firstSeed, long count) {
        for (long seed = firstSeed; seed < firstSeed + count; seed++) {
            Optional<Failure> failure = run(seed, histories.apply(seed));
            if (failure.isPresent()) {
                return failure.map(this::shrunk);
            }
        }
        return Optional.empty();
    }

    Optional<Failure> run(long seed, List<Action> history) {
        Transcript transcript = new Transcript();
        try {
            simulation.apply(transcript).run(history);
            return Optional.empty();
        } catch (RuntimeException e) {
            return Optional.of(new Failure(seed, history, e, transcript));
        }
    }

    private Failure shrunk(Failure failure) {
        List<Action> history = Shrinker.shrink(
                failure.history(), shorter -> run(failure.seed(), shorter).isPresent());
        return run(failure.seed(), history).orElseThrow();
    }
}
