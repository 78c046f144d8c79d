package io.evenfeed.model.line;

import static io.evenfeed.model.line.Given.merge;
import static io.evenfeed.model.line.Given.serials;
import static io.evenfeed.model.line.Given.units;
import static io.evenfeed.model.line.Given.workOrders;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.Amendment;
import io.evenfeed.model.line.input.GivenWorkOrder;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineEvent.Fate;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.Outcome;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.input.Query;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.report.Alert;
import io.evenfeed.model.line.report.Answer;
import io.evenfeed.model.line.report.UnitView;
import io.evenfeed.model.line.state.Status;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

class WorkOrdersTest {
    private static final String NAME = TestLine.NAME;
    private static final Pace EVERY_SECOND = TestLine.takt(1000);

    private final TestLine line = new TestLine();

    @Test
    void aSerialThatAWithdrawnUnitTakesIsNotAlsoGivenToTheOrderThatWithdrewIt() {
        line.send(new Given().wipLimit(1).frozen(2).whole());
        line.send(Given.workOrders("p", Pace.NONE, Given.units("1", "A", 2)));
        line.send(Given.workOrders("q", Pace.NONE, Given.units("2", "A", 1)));
        line.send(Given.merge("q", Given.serials("2", "A", "S")));
        line.send(Given.workOrders("p", Pace.NONE, Given.units("1", "A", 1), Given.serials("3", "A", "S")));
        line.send(new Given().whole());
        line.runUntil(1000);

        assertThat(line.labels()).hasSize(3).containsOnlyOnce("S");
    }

    @Test
    void theProductsComeAsTheirCountsAloneGive() {
        TestLine plain = new TestLine();
        plain.order("p", 18, 14, Pace.NONE, null);
        line.send(workOrders("p", Pace.NONE, units("1", "A", 10), units("2", "B", 14), units("3", "A", 8)));
        assertThat(line.word()).isEqualTo(plain.word()).hasSize(32);
    }

    @Test
    void aProductsPlacesGoByPriorityThenDueTimeThenTheList() {
        line.send(workOrders(
                "p",
                Pace.NONE,
                ranked("last", null, null),
                ranked("due-late", null, 9000L),
                ranked("also-last", null, null),
                ranked("due-early", null, 8000L),
                ranked("second", 2, 1000L),
                ranked("first", -1, null)));
        assertThat(line.labels()).containsExactly("first", "second", "due-early", "due-late", "last", "also-last");
    }

    @Test
    void aRepeatChangesNothingAndAnotherWorkOrderWithTheSameCountsIsBuilt() {
        line.send(workOrders("p", Pace.NONE, units("1", "A", 2)));
        assertThat(line.send(workOrders("p", Pace.NONE, units("1", "A", 2)))).isEqualTo(Outcome.DUPLICATE);
        assertThat(line.send(workOrders("p", Pace.NONE, units("2", "A", 2)))).isEqualTo(Outcome.AMENDED);
        assertThat(line.labels()).containsExactly("1", "1", "2", "2");
        assertThat(line.alerts("p")).containsExactly(Alert.EXCESS);
    }

    @Test
    void aNewIdForReleasedSerialsBuildsNothingTwice() {
        line.send(workOrders("p", Pace.NONE, serials("old", "A", "S1", "S2")));
        line.send(workOrders("p", Pace.NONE, serials("new", "A", "S1", "S2", "S3")));
        assertThat(line.labels()).containsExactly("S1", "S2", "S3");
        assertThat(line.alerts("p")).isEmpty();
    }

    @Test
    void mergeChangesOneWorkOrderAndReleasedUnitsKeepTheirAttributes() {
        line.send(workOrders("p", EVERY_SECOND, coloured("red", 2), units("2", "A", 1)));
        line.send(merge(
                "p",
                new GivenWorkOrder("1", null, null, null, null, null, Map.of("colour", "blue")),
                units("3", "A", 1)));
        assertThat(line.warnings).extracting(Warning::code).containsExactly(Warning.Code.TOO_LATE);
        line.runUntil(9000);
        assertThat(line.labels()).containsExactly("1", "1", "2", "3");
        assertThat(line.feed)
                .extracting(unit -> unit.named().workOrder().attributes().get("colour"))
                .containsExactly("red", "blue", null, null);
    }

    @Test
    void countsOfZeroCancelWorkOrdersAndOtherCountsAreRefusedOnceThePeriodHasBegun() {
        line.send(workOrders("p", EVERY_SECOND, units("1", "A", 5)));
        assertRefused(() -> line.order("p", 5, 0, EVERY_SECOND, null), "invalid-work-order");
        assertRefused(() -> line.send(Amendment.of(Order.of(NAME, "p", TestLine.counts(0, 1)))), "invalid-work-order");
        line.order("p", 0, 0, EVERY_SECOND, null);
        line.runUntil(9000);
        assertThat(line.labels()).containsExactly("1");
        assertThat(line.monitor("p").status()).isEqualTo(Status.COMPLETE);
    }

    @Test
    void aSerialMovesToAnotherPeriodOnlyOnceTheFirstHasGivenItUp() {
        line.send(workOrders("p", EVERY_SECOND, serials("1", "A", "S1", "S2")));
        assertRefused(() -> line.send(workOrders("q", Pace.NONE, serials("2", "A", "S2"))), "duplicate-serial");
        line.send(workOrders("p", EVERY_SECOND, units("1", "A", 0)));
        assertRefused(() -> line.send(workOrders("q", Pace.NONE, serials("2", "A", "S1"))), "duplicate-serial");
        line.send(workOrders("q", Pace.NONE, serials("2", "A", "S2")));
        assertThat(line.labels()).containsExactly("S1", "S2");
    }

    @Test
    void aReplacementTakesASpareSerialWhileThereIsOne() {
        line.send(workOrders(
                "p", Pace.NONE, new GivenWorkOrder("1", "A", 1, List.of("S1", "spare"), null, null, Map.of())));
        assertThat(line.send(new LineEvent.OfSerial(NAME, Fate.SCRAPPED, "S1"))).isEqualTo(Outcome.ACCEPTED);
        assertThat(line.send(bySeq(Fate.SCRAPPED, 1))).isEqualTo(Outcome.DUPLICATE);
        line.send(bySeq(Fate.SCRAPPED, 2));
        assertThat(line.labels()).containsExactly("S1", "spare", "1");
        assertThat(line.feed).extracting(unit -> unit.named().replaces()).containsExactly(0L, 1L, 2L);
    }

    @Test
    void aSeqAloneFindsAPlainUnitAfterReplanningAndAcrossPeriods() {
        line.order("p", 3, 2, Pace.NONE, null);
        line.order("q", 0, 2, Pace.NONE, null);
        line.order("p", 3, 4, Pace.NONE, null);
        line.order("r", 1, 0, Pace.NONE, null);
        for (long seq = 1; seq <= 10; seq++) {
            line.send(bySeq(Fate.SCRAPPED, seq));
            TestLine.Unit scrap = line.feed.get((int) seq - 1);
            TestLine.Unit replacement = line.feed.get(line.feed.size() - 1);
            assertThat(replacement.period() + replacement.product()).isEqualTo(scrap.period() + scrap.product());
        }
        assertThat(line.feed).hasSize(20);
    }

    @Test
    void aUnitIsForgottenWithItsPeriodAndItsSerialIsThenFree() {
        line.send(workOrders("p", Pace.NONE, serials("1", "A", "S1")));
        line.now = 91 * Given.DAY;
        line.order("q", 1, 0, Pace.NONE, null);
        assertRefused(() -> line.send(bySeq(Fate.COMPLETED, 1)), "unit-forgotten");
        assertThat(line.send(workOrders("r", Pace.NONE, serials("1", "A", "S1"))))
                .isEqualTo(Outcome.ACCEPTED);
    }

    @Test
    void aSerialThatIsNotReleasedCannotBeConfirmed() {
        line.send(workOrders("p", EVERY_SECOND, serials("1", "A", "S1", "S2")));
        assertRefused(() -> line.send(new LineEvent.OfSerial(NAME, Fate.COMPLETED, "S2")), "unknown-unit");
        assertRefused(() -> line.send(new LineEvent.OfSerial(NAME, Fate.COMPLETED, "S9")), "unknown-unit");
    }

    @Test
    void otherUnitsAndPeriodsGoPastAHeldWorkOrderAtTheSameTakt() {
        line.send(workOrders("p", EVERY_SECOND, units("1", "A", 3), units("2", "A", 2)));
        line.send(workOrders("q", EVERY_SECOND, units("3", "A", 1)));
        line.send(new LineEvent.Hold(NAME, null, "1"));
        line.runUntil(10_000);
        assertThat(line.labels()).containsExactly("1", "2", "2", "3");
        assertThat(line.times()).containsExactly(0L, 1000L, 2000L, 3000L);
        assertThat(line.alerts("p")).contains(Alert.HELD);
        line.send(new LineEvent.Resume(NAME, null, "1"));
        line.runUntil(20_000);
        assertThat(line.labels()).containsExactly("1", "2", "2", "3", "1", "1");
    }

    @Test
    void aLineWithoutWorkOrdersIgnoresTheFieldOfAHold() {
        line.order("p", 2, 0, EVERY_SECOND, null);
        line.send(new LineEvent.Hold(NAME, null, "1"));
        assertThat(line.warnings).extracting(Warning::code).containsExactly(Warning.Code.FIELD_IGNORED);
        assertThat(line.state.holds().line()).isTrue();
    }

    @Test
    void anExpeditedWorkOrderComesNextEvenFromALaterPeriod() {
        line.order("p", 3, 0, EVERY_SECOND, null);
        line.send(workOrders("q", EVERY_SECOND, units("1", "B", 1), serials("rush", "B", "R1", "R2")));
        assertThat(line.send(new LineEvent.Expedite(NAME, "rush"))).isEqualTo(Outcome.ACCEPTED);
        assertThat(line.send(new LineEvent.Expedite(NAME, "rush"))).isEqualTo(Outcome.DUPLICATE);
        line.runUntil(20_000);
        assertThat(line.labels()).containsExactly("A", "R1", "R2", "A", "A", "1");
        assertRefused(() -> line.send(new LineEvent.Expedite(NAME, "none")), "unknown-work-order");
    }

    @Test
    void carriedUnitsKeepTheirIdentityAndFollowACutOfTheirOrder() {
        line.send(new Given().takt(1).atEnd(LineSettings.AtEnd.CARRY).whole());
        Order first = workOrders("p", EVERY_SECOND, serials("1", "A", "S1", "S2", "S3", "S4", "S5"));
        line.send(new Order(
                NAME,
                "p",
                first.counts(),
                null,
                new Pace(TestLine.ZERO, null, TestLine.at(5000), List.of()),
                null,
                null,
                first.workOrders(),
                null));
        line.send(new LineEvent.Hold(NAME, null));
        line.order("q", 1, 0, new Pace(TestLine.at(9000), null, null, List.of()), null);
        line.runUntil(6000);
        line.send(merge("p", new GivenWorkOrder("1", null, 3, List.of("S1", "S3", "S5"), null, null, Map.of())));
        line.send(new LineEvent.Resume(NAME, null));
        line.runUntil(20_000);
        assertThat(line.labels()).containsExactly("S1", "S3", "S5", "A");
        assertThat(line.feed).extracting(TestLine.Unit::period).containsExactly("p", "q", "q", "q");
        assertThat(line.monitor("p").transfers().carriedOut().total()).isEqualTo(2);
    }

    @Test
    void laterSerialsReachCarriedUnitsThatWaitAndTheSenderHearsOfThoseThatAreGone() {
        line.order("p", 2, 0, EVERY_SECOND, null);
        line.send(workOrders("q", EVERY_SECOND, coloured("red", 3)));
        line.send(new LineEvent.Expedite(NAME, "1"));
        line.runUntil(1000);
        line.send(merge(
                "q", new GivenWorkOrder("1", null, null, List.of("S1", "S2"), null, null, Map.of("colour", "blue"))));
        assertThat(line.warnings).extracting(Warning::code).containsExactly(Warning.Code.TOO_LATE);
        line.runUntil(9000);
        assertThat(line.labels()).containsExactly("A", "1", "S1", "S2", "A");
    }

    @Test
    void aWorkOrderThatWillMissItsDueTimeGetsAWarning() {
        line.order("before", 10, 0, EVERY_SECOND, null);
        line.send(workOrders("p", EVERY_SECOND, ranked("in-time", 1, 10_000L), ranked("late", 2, 10_500L)));
        assertThat(line.warnings)
                .extracting(Warning::message)
                .containsExactly(
                        "work order late is due at 2026-03-02T05:00:10.500Z, but its last unit is expected at 2026-03-02T05:00:11Z");
        assertThat(line.monitor("p").warnings()).isEqualTo(line.warnings);
    }

    @Test
    void findSaysWhatBecameOfEachUnit() {
        line.send(workOrders("p", EVERY_SECOND, serials("1", "A", "S1", "S2", "S3", "S4")));
        line.runUntil(2000);
        line.send(bySeq(Fate.COMPLETED, 1));
        line.send(bySeq(Fate.SCRAPPED, 2));
        Answer answer = line.ask(new Query.Find(NAME, null, "1"));
        assertThat(answer.units())
                .extracting(unit -> unit.state().name())
                .containsExactly("COMPLETED", "SCRAPPED", "RELEASED", "PLANNED", "PLANNED");
        assertThat(answer.workOrders())
                .singleElement()
                .satisfies(progress -> assertThat(List.of(
                                progress.released(), progress.completed(), progress.scrapped(), progress.left()))
                        .containsExactly(3, 1, 1, 2));
        assertThat(line.ask(new Query.Find(NAME, "S4", null)).units())
                .singleElement()
                .extracting(UnitView::expectedAt)
                .isEqualTo(TestLine.at(3000));
        assertThat(line.ask(new Query.Find(NAME, "S9", null)).units()).isEmpty();
    }

    @Test
    void limitsAreRefused() {
        assertRefused(() -> workOrders("p", Pace.NONE, units("1", "A", 60_000), units("2", "B", 40_001)), "over-limit");
        assertRefused(() -> workOrders("p", Pace.NONE, coloured("x".repeat(4096), 1)), "over-limit");
        assertRefused(
                () -> workOrders("p", Pace.NONE, serials("1", "A", "S"), serials("2", "A", "S")), "duplicate-serial");
        line.send(workOrders("p", EVERY_SECOND, units("1", "A", 100_000)));
        assertRefused(() -> line.send(merge("p", units("2", "A", 1))), "over-limit");
    }

    private static LineEvent bySeq(Fate fate, long seq) {
        return new LineEvent.OfUnit(NAME, fate, seq, null, null);
    }

    private static GivenWorkOrder ranked(String id, @Nullable Integer priority, @Nullable Long dueAt) {
        return new GivenWorkOrder(id, "A", 1, null, priority, dueAt == null ? null : TestLine.at(dueAt), Map.of());
    }

    private static GivenWorkOrder coloured(String colour, int quantity) {
        return new GivenWorkOrder("1", "A", quantity, null, null, null, Map.of("colour", colour));
    }

    private static void assertRefused(Runnable input, String reason) {
        assertThatThrownBy(input::run)
                .isInstanceOfSatisfying(
                        Refusal.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
    }
}
