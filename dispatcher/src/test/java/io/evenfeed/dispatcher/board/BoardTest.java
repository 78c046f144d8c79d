package io.evenfeed.dispatcher.board;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Instant;
import java.util.List;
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

    private String current() {
        return board.lines().get(0).current().period();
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
