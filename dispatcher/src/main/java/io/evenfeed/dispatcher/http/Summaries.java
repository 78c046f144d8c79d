package io.evenfeed.dispatcher.http;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.output.WarningMessage;
import io.evenfeed.dispatcher.board.LineView;
import io.evenfeed.dispatcher.board.LineWarning;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.dispatcher.board.Rejection;
import io.evenfeed.model.line.report.Alert;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Writes the JSON that the overview and a line's page share. */
final class Summaries {
    /** The gravest first. */
    static final List<String> ALERTS =
            Alert.gravestFirst().stream().map(Alert::code).toList();

    static final String NO_ORDER = "no-order";

    private static final int REJECTIONS_SHOWN = 10;

    private Summaries() {}

    /** A line that has had no order has the status {@code no-order}, and none of a period's fields. */
    static void line(JsonObject json, LineView line) {
        json.text("line", line.name())
                .text("status", status(line))
                .texts(
                        "alerts",
                        line.alerts().stream()
                                .sorted(Comparator.comparingInt(ALERTS::indexOf))
                                .toList())
                .flag("lineHeld", line.lineHeld())
                .flag("hasSettings", line.hasSettings())
                .object(
                        "shortfall",
                        units -> units.number("lastPeriod", line.shortfall().lastPeriod())
                                .number("lastDay", line.shortfall().lastDay()))
                .time("at", line.at());
        LineView.Periods periods = line.periods();
        if (periods != null) {
            periods(json, periods);
        }
        WarningMessage.write(json, line.warnings());
    }

    static String status(LineView line) {
        LineView.Periods periods = line.periods();
        return periods == null ? NO_ORDER : periods.current().status();
    }

    static JsonObject books(JsonObject json, PeriodView.Books books) {
        return json.number("scrapped", books.scrapped())
                .number("carriedIn", books.carriedIn())
                .number("carriedOut", books.carriedOut())
                .number("shortfall", books.shortfall());
    }

    private static void periods(JsonObject json, LineView.Periods periods) {
        PeriodView period = periods.current();
        json.text("period", period.period())
                .time("start", period.start())
                .time("end", period.end())
                .number("units", period.units())
                .number("released", period.released())
                .object("books", books -> books(books, period.books()))
                .number("variance", period.variance())
                .number("lowerBound", period.lowerBound())
                .flag("optimal", period.optimal())
                .number("batchVariance", period.batchVariance())
                .number("maxDeviation", period.maxDeviation())
                .number("arrived", period.observed().units())
                .number(
                        "observedVariance",
                        period.observed().units() == 0
                                ? null
                                : period.observed().variance())
                .number("lateSeconds", period.lateSeconds())
                .number("violations", period.violations())
                .number("inFlight", periods.newest().inFlight())
                .number("queuedPeriods", periods.queued());
        int heldWorkOrders = periods.newest().unitFigures().heldWorkOrders();
        if (heldWorkOrders > 0) {
            json.object(
                    "holds", holds -> holds.number("workOrders", heldWorkOrders).flag("branch", period.branchHeld()));
        }
        PeriodView.Waiting waiting = periods.waiting();
        if (waiting != null) {
            json.object("waiting", why -> why.text("reason", waiting.reason()).time("until", waiting.until()));
        }
        PeriodView.Recent recent = periods.newest().recent();
        if (recent != null) {
            json.object(
                    "recent",
                    figures -> figures.number("units", recent.units())
                            .number("variance", recent.variance())
                            .number("lowerBound", recent.lowerBound())
                            .number("maxDeviation", recent.maxDeviation()));
        }
    }

    static void warningsOfUnknownLines(JsonObject json, Stream<LineWarning> newestFirst) {
        json.objects(
                "unknownLineWarnings",
                newestFirst.limit(REJECTIONS_SHOWN).toList(),
                (row, given) -> row.text("line", given.line())
                        .text("code", given.warning().code())
                        .text("message", given.warning().message())
                        .time("at", given.at()));
    }

    static void rejections(JsonObject json, Stream<Rejection> newestFirst) {
        json.objects(
                "rejections",
                newestFirst.limit(REJECTIONS_SHOWN).toList(),
                (row, rejection) -> row.text("line", rejection.line())
                        .text("reason", rejection.reason())
                        .text("message", rejection.message())
                        .text("topic", rejection.topic())
                        .number("partition", rejection.partition())
                        .number("offset", rejection.offset())
                        .time("at", rejection.at()));
    }
}
