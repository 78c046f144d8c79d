package io.evenfeed.client.output;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.pacing.Wait;
import io.evenfeed.model.line.report.Alert;
import io.evenfeed.model.line.report.RecentFigures;
import io.evenfeed.model.line.report.Report;
import io.evenfeed.model.line.report.WorkOrderTallies;
import io.evenfeed.model.line.state.Adherence;
import io.evenfeed.model.line.state.Holds;
import io.evenfeed.model.line.state.Plan;
import io.evenfeed.model.line.state.Ruling;
import io.evenfeed.model.line.state.Transfers;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A monitor record and its key. */
public final class MonitorMessage {
    /** With the longest names, each map of products takes 256 KB, and a Kafka record may take 1 MB. */
    private static final int LARGEST_WITH_DETAIL = 600 * 1024;

    private MonitorMessage() {}

    public static String key(String line, String period) {
        return escaped(line) + "/" + escaped(period);
    }

    public static String lineOf(String key) {
        int slash = key.indexOf('/');
        return unescaped(slash < 0 ? key : key.substring(0, slash));
    }

    public static String periodOf(String key) {
        return unescaped(key.substring(key.indexOf('/') + 1));
    }

    public static byte[] write(Report report) {
        byte[] whole = JsonObject.bytes(json -> unitLists(detail(summary(json, report), report), report));
        if (whole.length > LARGEST_WITH_DETAIL) {
            whole = JsonObject.bytes(json -> detail(summary(json, report), report));
        }
        return whole.length <= LARGEST_WITH_DETAIL ? whole : JsonObject.bytes(json -> summary(json, report));
    }

    private static JsonObject summary(JsonObject json, Report report) {
        Order order = report.order();
        Trace arrivals = report.feedback().arrivals();
        json.text("line", order.line())
                .text("period", order.period())
                .word("status", report.status())
                .number("revision", order.revision())
                .counts("counts", order.counts())
                .counts("released", report.released())
                .figures(report.figures())
                .fraction("batchVariance", report.batchVariance())
                .object(
                        "observed",
                        observed -> observed.number("units", arrivals.units())
                                .fraction("variance", arrivals.variance())
                                .fraction("lowerBound", Bounds.integer(arrivals.counts())))
                .texts(
                        "alerts",
                        report.alerts().stream().sorted().map(Alert::code).toList())
                .time("start", report.start())
                .time("end", order.end());
        WarningMessage.write(json, WarningMessage.of(report.warnings()));
        OrderedShift shift = order.shift();
        if (shift != null) {
            json.text("date", shift.date()).text("shift", shift.name());
        }
        writeWaiting(json, report.reasonToWait());
        writeRecent(json, report.recent());
        writeUnitTotals(json, report);
        Ruling ruling = report.ruling();
        if (ruling != null) {
            json.object("violations", byRule -> ruling.violations().forEach(byRule::number));
        }
        if (report.provisional()) {
            json.flag("provisional", true);
        }
        Report.Forecast forecast = report.forecast();
        if (forecast != null) {
            json.fraction("taktSeconds", forecast.taktMillis().times(Fraction.of(1, 1000)))
                    .time("expectedEnd", forecast.expectedEnd())
                    .fraction("lateSeconds", Fraction.of(forecast.lateness().toMillis(), 1000));
        }
        return json.number("wipLimit", report.wipLimit())
                .number("inFlight", report.inFlight())
                .number("lastSeq", report.seq())
                .flag("lineHeld", report.holds().line())
                .time("at", report.at());
    }

    private static JsonObject detail(JsonObject json, Report report) {
        json.texts(
                        "heldBranches",
                        report.holds().branches().stream().sorted(Names.ORDER).toList())
                .counts("confirmed", report.feedback().confirmed())
                .counts("scrapped", report.feedback().scrapped())
                .texts("latest", report.latest())
                .texts("next", report.next())
                .counts("left", report.left());
        Transfers transfers = report.transfers();
        if (!transfers.isEmpty()) {
            json.counts("carriedIn", transfers.carriedIn())
                    .counts("carriedOut", transfers.carriedOut())
                    .counts("shortfall", transfers.shortfall());
        }
        writeHeldWorkOrders(json, report.holds());
        return json;
    }

    private static void unitLists(JsonObject json, Report report) {
        Ruling ruling = report.ruling();
        if (ruling != null) {
            writeMarks(json, ruling, report.released().total());
        }
        if (report.workOrders() != null) {
            json.objects("workOrders", report.workOrders().shown(), AnswerMessage::writeProgress);
        }
        if (report.coming() != null) {
            json.objects("coming", report.coming(), AnswerMessage::writeUnit);
        }
    }

    /** For the units that {@code latest} and {@code next} can show. */
    private static void writeMarks(JsonObject json, Ruling ruling, int released) {
        List<Integer> marked = IntStream.range(released - Plan.UNITS_SHOWN, released + Plan.UNITS_SHOWN)
                .filter(position -> !ruling.brokenAt(position).isEmpty())
                .boxed()
                .toList();
        json.objects(
                "marks",
                marked,
                (mark, position) -> mark.number("position", position + 1).texts("violates", ruling.brokenAt(position)));
    }

    private static void writeUnitTotals(JsonObject json, Report report) {
        WorkOrderTallies.Summary workOrders = report.workOrders();
        if (workOrders != null) {
            json.object(
                    "workOrderTotals",
                    totals -> totals.number("total", workOrders.total()).number("finished", workOrders.finished()));
        }
        Adherence adherence = report.feedback().adherence();
        if (adherence.arrived() > 0) {
            json.object(
                    "adherence",
                    order -> order.number("arrived", adherence.arrived())
                            .number("outOfOrder", adherence.outOfOrder())
                            .number("furthestBehind", adherence.furthestBehind()));
        }
        json.number("frozen", AnswerMessage.unlessZero(report.frozen()));
    }

    static void writeHeldWorkOrders(JsonObject json, Holds holds) {
        if (!holds.workOrders().isEmpty()) {
            json.texts(
                    "heldWorkOrders",
                    holds.workOrders().stream().sorted(Names.ORDER).toList());
        }
    }

    static void writeWaiting(JsonObject json, @Nullable Wait wait) {
        if (wait != null) {
            json.object(
                    "waiting",
                    waiting -> waiting.text("reason", wait.code())
                            .time("until", wait.until().orElse(null)));
        }
    }

    static void writeRecent(JsonObject json, @Nullable RecentFigures recent) {
        if (recent != null) {
            json.object(
                    "recent",
                    figures -> figures.number("units", recent.units())
                            .fraction("variance", recent.variance())
                            .fraction("lowerBound", recent.lowerBound())
                            .fraction("maxDeviation", recent.maxDeviation()));
        }
    }

    private static String escaped(String name) {
        return name.replace("%", "%25").replace("/", "%2F");
    }

    private static String unescaped(String part) {
        return part.replace("%2F", "/").replace("%25", "%");
    }
}
