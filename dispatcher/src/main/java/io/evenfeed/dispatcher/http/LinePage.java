package io.evenfeed.dispatcher.http;

import io.evenfeed.client.input.SettingsMessage;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.board.Activity;
import io.evenfeed.dispatcher.board.Board;
import io.evenfeed.dispatcher.board.LineRecord;
import io.evenfeed.dispatcher.board.LineView;
import io.evenfeed.dispatcher.board.LineWarning;
import io.evenfeed.dispatcher.board.PeriodDetail;
import io.evenfeed.dispatcher.board.Rejection;
import io.evenfeed.dispatcher.board.RuleFigures;
import io.evenfeed.dispatcher.board.UnitFigures;
import io.evenfeed.dispatcher.board.UnitLists;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.GivenSettings;
import io.evenfeed.model.line.input.LineSettings;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** {@code /api/line}: all that is known of one line. An unknown line is no error: it may have rejections, or come later. */
record LinePage(
        String name,
        LineView.@Nullable Detail detail,
        @Nullable LineSettings settings,
        @Nullable Timeline timeline,
        @Nullable String similarLine,
        List<Rejection> rejections,
        List<LineWarning> warnings) {

    private static final int ENDED_SHORT_SHOWN = 10;

    static LinePage of(Board board, Map<String, String> query) {
        String name = query.get("name");
        if (name == null) {
            throw new Refusal("missing-field", "name is missing; ask for /api/line?name=LINE");
        }
        LineView.Detail detail = board.line(name).orElse(null);
        LineSettings settings = detail == null ? null : detail.settings();
        return new LinePage(
                name,
                detail,
                settings,
                detail == null
                        ? null
                        : Timeline.of(detail, settings == null ? null : settings.calendar(), query, board.now()),
                detail == null || detail.line().periods() != null
                        ? null
                        : board.lineSimilarTo(name).orElse(null),
                board.rejections(),
                board.warningsOfUnknownLines());
    }

    void write(JsonObject json) {
        json.flag("known", detail != null && detail.line().periods() != null).text("similarLine", similarLine);
        if (detail != null) {
            line(json, detail);
        }
        if (settings != null) {
            GivenSettings given = GivenSettings.of(settings);
            json.object("settings", fields -> SettingsMessage.write(fields, given));
        }
        if (timeline != null) {
            json.object("timeline", timeline::write);
        }
        Summaries.warningsOfUnknownLines(json, warnings.stream().filter(warning -> name.equals(warning.line())));
        Summaries.rejections(json, rejections.stream().filter(rejection -> name.equals(rejection.line())));
    }

    private static void line(JsonObject json, LineView.Detail detail) {
        Summaries.line(json, detail.line());
        LineView.Periods periods = detail.line().periods();
        if (periods == null) {
            LineRecord record = detail.record();
            json.texts("heldBranches", record == null ? List.<String>of() : record.heldBranches());
            return;
        }
        current(json, periods);
        unitsAndWorkOrders(json, periods);
        json.objects(
                "queued",
                detail.queued(),
                (row, queued) -> row.text("period", queued.period())
                        .time("start", queued.start())
                        .number("units", queued.units()));
        json.objects(
                "history",
                detail.history(),
                (row, sample) -> row.number("at", sample.at())
                        .number("planned", sample.variance())
                        .number("observed", Double.isNaN(sample.observed()) ? null : sample.observed())
                        .number("batch", sample.batch()));
        List<Activity.Run> endedShort = detail.activity().runs().stream()
                .filter(run -> run.books().givenUp() > 0)
                .toList();
        json.objects(
                "endedShort",
                endedShort.subList(Math.max(0, endedShort.size() - ENDED_SHORT_SHOWN), endedShort.size()),
                (row, run) -> Summaries.books(row.text("period", run.period()).time("end", run.end()), run.books()));
    }

    /** A line with neither work orders nor a frozen zone gets none of these fields. */
    private static void unitsAndWorkOrders(JsonObject json, LineView.Periods line) {
        UnitLists upcoming = line.upcoming();
        if (upcoming != null) {
            JsonCopies.objects(json, "coming", upcoming.coming());
        }
        long frozen = line.newest().unitFigures().frozen();
        json.number("frozen", frozen == 0 ? null : frozen);
        if (line.hasWorkOrders()) {
            json.flag("hasWorkOrders", true)
                    .texts("heldWorkOrders", line.newest().detail().heldWorkOrders());
        }
        UnitFigures.WorkOrders totals = line.current().unitFigures().workOrders();
        if (totals != null) {
            JsonCopies.objects(json, "workOrders", line.current().lists().workOrders())
                    .object(
                            "workOrderTotals",
                            sums -> sums.number("total", totals.total()).number("finished", totals.finished()));
        }
        UnitFigures.Adherence adherence = line.current().unitFigures().adherence();
        if (adherence != null) {
            json.object(
                    "adherence",
                    order -> order.number("arrived", adherence.arrived())
                            .number("outOfOrder", adherence.outOfOrder())
                            .number("furthestBehind", adherence.furthestBehind()));
        }
    }

    /** A period's record can be older than the line's newest, and cannot always say which products were cleared. */
    private static @Nullable Long inFlight(PeriodDetail.Product product, LineView.Periods line) {
        Long units = product.inFlight();
        return units == null ? null : Math.min(units, line.newest().inFlight());
    }

    private static void current(JsonObject json, LineView.Periods line) {
        PeriodDetail period = line.current().detail();
        json.flag("provisional", period.provisional())
                .number("taktSeconds", period.taktSeconds())
                .number("wipLimit", period.wipLimit())
                .time("expectedEnd", period.expectedEnd())
                .texts("latest", period.latest())
                .texts("next", period.next());
        RuleFigures rules = period.rules();
        if (rules != null) {
            RuleFields.write(json, rules);
        }

        Set<String> held = line.newest().detail().heldBranches();
        long units = period.products().stream()
                .mapToLong(PeriodDetail.Product::units)
                .sum();
        long released = line.current().released();
        json.objects(
                "products",
                period.products(),
                (row, product) -> Summaries.books(row.text("name", product.name()), product.books())
                        .number("units", product.units())
                        .number("released", product.released())
                        .number("ordered", product.ordered())
                        .number("inFlight", inFlight(product, line))
                        .number(
                                "deviation",
                                (double) (product.released() * units - released * product.units())
                                        / (double) Math.max(1, units))
                        .flag("held", held.contains(product.name())));
    }
}
