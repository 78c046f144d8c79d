package io.evenfeed.dispatcher.reference;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The histories of the build are enough to catch each seeded fault, and the report is short enough to read. */
class SeededFaultsTest {
    private static final int MOST_ACTIONS_SHOWN = 10;

    @ParameterizedTest
    @EnumSource
    void aSeededFaultIsCaughtAndShrunk(SeededFault fault) {
        requireCaught(
                fault.comparison(),
                Comparison.withReferenceLine(new Rules(), ProductLine::new),
                SimulationTest.HISTORIES_IN_THE_BUILD);
    }

    @ParameterizedTest
    @EnumSource
    void aSeededFaultInWorkOrdersIsCaughtAndShrunk(SeededLedgerFault fault) {
        requireCaught(
                Comparison.withLedger(fault.rules()),
                Comparison.withLedger(new LedgerRules()),
                SimulationTest.LEDGER_HISTORIES_IN_THE_BUILD);
    }

    private static void requireCaught(Comparison faulty, Comparison sound, long histories) {
        Comparison.Failure failure =
                faulty.firstFailure(0, histories).orElseThrow(() -> new AssertionError("no history catches the fault"));

        assertThat(failure.cause()).as("%s", failure).isInstanceOf(Mismatch.class);
        assertThat(failure.history()).as("%s", failure).hasSizeLessThanOrEqualTo(MOST_ACTIONS_SHOWN);
        assertThat(sound.run(failure.seed(), failure.history()))
                .as("the same history without the fault")
                .isEmpty();
    }
}
