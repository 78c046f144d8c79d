package io.evenfeed.dispatcher.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;

class BoardTest {
    private final Board board = new Board();
    private int second;

    @Test
    void aLineShowsThePeriodItWorksOnElseTheOneItIsStoppedBeforeElseTheLastItFinished() {
        see("tomorrow", "queued", 900, "");
        assertThat(current()).isEqualTo("tomorrow");
        see("early", "releasing", 100, "");
        see("late", "queued", 200, "");
        assertThat(current()).isEqualTo("early");
        see("early", "complete", 100, "");
        assertThat(current()).isEqualTo("early");
        see("late", "queued", 200, "\"held\"");
        assertThat(current()).isEqualTo("late");
        see("late", "complete", 200, "");
        see("early", "complete", 100, "");

        assertThat(current()).as("a late event for an older period").isEqualTo("late");
        assertThat(board.line("l").orElseThrow().queued())
                .extracting(LineView.Queued::period)
                .containsExactly("tomorrow");
    }

    @Test
    void historyStaysBoundedAndEndsWithTheNewestFigures() {
        for (int i = 0; i < 5_000; i++) {
            see("p" + i, "complete", i, "");
        }

        List<LineView.Sample> history = board.line("l").orElseThrow().history();
        assertThat(history)
                .hasSizeBetween(48, 96)
                .extracting(LineView.Sample::at)
                .isSorted();
        assertThat(history.get(history.size() - 1).period()).isEqualTo("p4999");
    }

    @Test
    void recordsOfOtherWritersAreSkippedAndAddNoLabel() {
        List.of("", "[", "{}", "{\"line\":1,\"period\":1,\"status\":1,\"start\":1}")
                .forEach(board::seeMonitor);
        board.seeRejected("{\"reason\":\"new-1\",\"message\":\"m\",\"at\":\"2026-03-02T05:00:00Z\"}", true);

        assertThat(board.lines()).isEmpty();
        assertThat(board.rejectionCounts()).containsEntry("other", 1L).doesNotContainKey("new-1");
    }

    @Test
    void aForgottenPeriodsWarningEnds() {
        board.seeMonitor("""
                {"line":"l/1","period":"a/b","status":"complete","start":"2026-03-02T05:00:00Z","at":"2026-03-02T05:00:00Z",
                 "warnings":[{"code":"period-reused","message":"m"}]}""");
        assertThat(board.lines().get(0).warnings()).hasSize(1);
        board.seeForgotten("l%2F1/a%2Fb");
        assertThat(board.lines().get(0).warnings()).isEmpty();
    }

    @Test
    void aHoldOfAnUnknownLineIsShownFromTheTopicUntilItsResumeOrAnOrder() {
        String held = """
                {"line":"l","warnings":[{"code":"unknown-line","message":"m"}],"lastSeq":0,"lineHeld":true,
                 "at":"2026-03-02T05:00:00Z"}""";
        board.seeLine(held);
        assertThat(board.lines()).extracting(LineView::lineHeld).containsExactly(true);
        assertThat(board.warningsOfUnknownLines()).extracting(LineWarning::line).containsExactly("l");

        board.seeForgottenLine("l");
        assertThat(board.lines()).isEmpty();

        board.seeLine(held);
        see("early", "releasing", 0, "");
        assertThat(board.warningsOfUnknownLines()).isEmpty();
        assertThat(board.lines().get(0).warnings()).isEmpty();
    }

    @Test
    void equalCalendarsAreKeptOnceAndRecordsThatRepeatTheMonitorNotAtAll() {
        for (int takt = 1; takt <= 2; takt++) {
            board.seeLine("""
                    {"line":"l%d","settings":{"taktSeconds":%d,"calendar":{"zone":"Asia/Tokyo"}},"at":"2026-03-02T05:00:00Z"}""".formatted(takt, takt));
        }
        board.seeLine("""
                {"line":"\\"settings\\":","period":"p","lastSeq":0,"at":"2026-03-02T05:00:00Z"}""");

        assertThat(board.lines()).extracting(LineView::name).containsExactlyInAnyOrder("l1", "l2");
        assertThat(record("l1").calendarJson())
                .isNotNull()
                .isSameAs(record("l2").calendarJson());
        assertThat(record("l2").settings().orElseThrow().takt()).hasSeconds(2);
    }

    @Test
    void theRecentFiguresAreThoseOfTheNewestRecord() {
        see("early", "releasing", 0, "");
        board.seeMonitor("""
                {"line":"l","period":"late","status":"queued","start":"2026-03-02T05:00:00Z","at":"2026-03-02T05:00:00Z",
                 "recent":{"units":40,"variance":0.5,"lowerBound":0.25,"maxDeviation":0.75}}""");

        assertThat(Objects.requireNonNull(board.lines().get(0).periods())
                        .newest()
                        .recent())
                .isEqualTo(new PeriodView.Recent(40, 0.5, 0.25, 0.75));
    }

    @Test
    void progressStaysBoundedAndKeepsTheCornersOfAStop() {
        for (int period = 0; period < 150; period++) {
            progress("p" + period, 1, period % 2 == 0);
        }
        for (int units = 1; units <= 5_000; units++) {
            second += units == 1_001 ? 600 : 0;
            progress("long", units, false);
        }

        Activity activity = board.line("l").orElseThrow().activity();
        assertThat(activity.holds()).hasSize(32);
        assertThat(activity.runs()).hasSize(100);
        assertThat(activity.runs().get(99).released())
                .hasSize(130)
                .extracting(Activity.Point::units)
                .contains(1L, 1_000L, 1_001L, 5_000L);
    }

    @Test
    void onlyAHundredLinesWithoutSettingsAreFollowedAndOnlyOnceOpened() {
        String record = """
                {"line":"l%d","period":"p","status":"releasing","released":{"A":%d},"start":"%3$s","at":"%3$s"}""";
        for (int line = 0; line <= 100; line++) {
            board.seeMonitor(record.formatted(line, 1, Instant.ofEpochSecond(1)));
            board.seeMonitor(record.formatted(line, 2, Instant.ofEpochSecond(2)));
            assertThat(board.line("l" + line)).isPresent();
            board.seeMonitor(record.formatted(line, 3, Instant.ofEpochSecond(3)));
        }

        assertThat(board.line("l1").orElseThrow().activity().runs().get(0).released())
                .extracting(Activity.Point::units)
                .containsExactly(2L, 3L);
        assertThat(board.line("l0").orElseThrow().activity().runs().get(0).released())
                .extracting(Activity.Point::units)
                .containsExactly(3L);
    }

    private LineRecord record(String line) {
        return Objects.requireNonNull(board.line(line).orElseThrow().record());
    }

    private void progress(String period, int released, boolean held) {
        board.seeMonitor("""
                {"line":"l","period":"%s","shift":"s","status":"releasing","released":{"A":%d},"lineHeld":%b,
                 "start":"%4$s","at":"%4$s"}""".formatted(period, released, held, Instant.ofEpochSecond(second++)));
    }

    private String current() {
        return Objects.requireNonNull(board.lines().get(0).periods()).current().period();
    }

    private void see(String period, String status, int start, String alerts) {
        board.seeMonitor("""
                {"line":"l","period":"%s","status":"%s","start":"%s","released":{"A":%d},"alerts":[%s],"at":"%s"}""".formatted(
                        period,
                        status,
                        Instant.ofEpochSecond(start),
                        status.equals("queued") ? 0 : 1,
                        alerts,
                        Instant.ofEpochSecond(second++)));
    }
}
