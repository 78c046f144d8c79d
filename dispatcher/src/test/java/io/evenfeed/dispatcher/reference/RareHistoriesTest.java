package io.evenfeed.dispatcher.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

/** Histories that only thousands of seeds come upon. In each, work order w of p1 is carried into p0. */
class RareHistoriesTest {
    private static final WorkOrder W = WorkOrder.named("w").withProduct("A");
    private static final Action EXPEDITE = event(new Input.WorkOrderFact("expedite", "w", null));
    private static final Action HOLD = event(new Input.Hold(null));
    private static final Action RESUME = event(new Input.Resume(null));
    private static final Action OTHER_ORDER =
            order("p0", Pace.NONE, WorkOrder.named("other").withProduct("B"));
    private static final Action SCRAP_THE_FIRST = event(new Input.UnitFact("scrapped", 1, null, null));

    @Test
    void aSerialThatIsListedLaterReachesACarriedUnit() {
        requireAgreement(HOLD, OTHER_ORDER, order(W), EXPEDITE, order(W.withSerials(List.of("s1"))));
    }

    @Test
    void aChangeIsTooLateForACarriedUnitThatIsReleased() {
        requireAgreement(
                HOLD, OTHER_ORDER, order(W), EXPEDITE, RESUME, order(W.withAttributes(Map.of("colour", "red"))));
    }

    @Test
    void theReplacementForACarriedUnitStillNamesItWhenItIsOrderedAgain() {
        requireAgreement(
                HOLD,
                OTHER_ORDER,
                order(W),
                EXPEDITE,
                RESUME,
                HOLD,
                SCRAP_THE_FIRST,
                order(W.withQuantity(0)),
                order(W));
    }

    @Test
    void aCarriedReplacementDoesNotTakeTheSerialOfAWithdrawnUnit() {
        Settings settings = new Settings(null, null, null, "carry", null, null, 1);
        requireAgreement(
                event(new Input.Configure(settings, false, null)),
                order("p1", Pace.NONE.withRate(null, 2000L), W.withSerials(List.of("s1", "s2"))),
                HOLD,
                SCRAP_THE_FIRST,
                OTHER_ORDER,
                new Action.Pass(2000),
                event(new Input.Thaw()));
    }

    private static void requireAgreement(Action... history) {
        assertThat(Comparison.withLedger(new LedgerRules()).run(0, List.of(history)))
                .isEmpty();
    }

    private static Action order(WorkOrder item) {
        return order("p1", Pace.NONE, item);
    }

    private static Action order(String period, Pace pace, WorkOrder item) {
        return new Action.Send(
                new Input.Listed(new Input.Order(period, Map.of(), null, pace, null, null), List.of(item), false));
    }

    private static Action event(Input.Fact fact) {
        return new Action.Send(new Input.Event(fact, null));
    }
}
