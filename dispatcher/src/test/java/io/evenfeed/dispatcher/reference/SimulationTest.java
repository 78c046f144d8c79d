package io.evenfeed.dispatcher.reference;

import static org.assertj.core.api.Assertions.fail;

import org.junit.jupiter.api.Test;

/** The product does what the reference does. docs/development.md says how to run more histories, or one again. */
class SimulationTest {
    static final long HISTORIES_IN_THE_BUILD = 800;
    static final long LEDGER_HISTORIES_IN_THE_BUILD = 200;

    @Test
    void theLineAgreesWithTheReferenceInEveryHistory() {
        check(Comparison.withReferenceLine(new Rules(), ProductLine::new), HISTORIES_IN_THE_BUILD);
    }

    @Test
    void workOrdersAndTheFrozenZoneAgreeWithTheLedgerInEveryHistory() {
        check(Comparison.withLedger(new LedgerRules()), LEDGER_HISTORIES_IN_THE_BUILD);
    }

    private static void check(Comparison comparison, long usualHistories) {
        comparison
                .firstFailure(Long.getLong("simulation.seed", 0), Long.getLong("simulation.histories", usualHistories))
                .ifPresent(failure -> fail(failure.toString(), failure.cause()));
    }
}
