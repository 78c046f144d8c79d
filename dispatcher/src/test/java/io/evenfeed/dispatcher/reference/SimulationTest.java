package io.evenfeed.dispatcher.reference;

import static org.assertj.core.api.Assertions.fail;

import org.junit.jupiter.api.Test;

/** The product does what the reference does. docs/development.md says how to run more histories, or one again. */
class SimulationTest {
    static final long HISTORIES_IN_THE_BUILD = 1000;

    @Test
    void theLineAgreesWithTheReferenceInEveryHistory() {
        long firstSeed = Long.getLong("simulation.seed", 0);
        long histories = Long.getLong("simulation.histories", HISTORIES_IN_THE_BUILD);

        new Comparison(new Rules(), ProductLine::new)
                .firstFailure(firstSeed, histories)
                .ifPresent(failure -> fail(failure.toString(), failure.cause()));
    }
}
