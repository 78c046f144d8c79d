package io.evenfeed.dispatcher.store;

import io.evenfeed.model.line.Alert;
import io.evenfeed.model.line.Order;
import io.evenfeed.model.line.Pace;
import io.evenfeed.model.line.Period;
import io.evenfeed.model.line.Place;
import io.evenfeed.model.line.Plan;
import io.evenfeed.model.line.Schedule;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A period's order, feedback and standing as bytes. */
final class PeriodFormat {
    /** The stored code of an alert is its index here; add to the end only. */
    private static final List<Alert> ALERTS =
            List.of(Alert.LATE, Alert.HELD, Alert.STALLED, Alert.EXCESS, Alert.UNEVEN);

    /** The small part of a period that changes with every release. */
    record Standing(
            long orderedAt,
            Place place,
            Period.Progress progress,
            @Nullable Schedule schedule,
            Period.Reported reported) {
        static Standing of(Period period) {
            return new Standing(
                    period.orderedAt(), period.place(), period.progress(), period.schedule(), period.reported());
        }

        Period with(Order order, Plan plan, Period.Feedback feedback) {
            return new Period(order, plan, feedback, orderedAt, place, progress, schedule, reported);
        }
    }

    private PeriodFormat() {}

    static void writeOrder(Encoder out, Order order) {
        Pace pace = order.pace();
        PlanFormat.writeCounts(out.text(order.line()).text(order.period()), order.counts());
        out.optional(order.revision(), Encoder::number)
                .optional(pace.start(), PeriodFormat::writeTime)
                .optional(pace.takt(), (o, takt) -> o.number(takt.toNanos()))
                .optional(pace.end(), PeriodFormat::writeTime)
                .list(pace.breaks(), (o, pause) -> writeTime(writeTime(o, pause.start()), pause.end()))
                .optional(order.wipLimit(), (o, limit) -> o.number(limit));
    }

    static Order readOrder(Decoder in) {
        return new Order(
                in.text(),
                in.text(),
                PlanFormat.readCounts(in),
                in.optional(Decoder::number),
                new Pace(
                        in.optional(PeriodFormat::readTime),
                        in.optional(i -> Duration.ofNanos(i.number())),
                        in.optional(PeriodFormat::readTime),
                        in.list(i -> new Pace.Break(readTime(i), readTime(i)))),
                in.optional(Decoder::integer));
    }

    static void writeFeedback(Encoder out, Period.Feedback feedback) {
        PlanFormat.writeTrace(out, feedback.arrivals());
        PlanFormat.writeCounts(out, feedback.gone());
        PlanFormat.writeCounts(out, feedback.scrapped());
    }

    static Period.Feedback readFeedback(Decoder in) {
        return new Period.Feedback(PlanFormat.readTrace(in), PlanFormat.readCounts(in), PlanFormat.readCounts(in));
    }

    static void writeStanding(Encoder out, Standing standing) {
        Period.Progress progress = standing.progress();
        LineFormat.writePlace(out.number(standing.orderedAt()), standing.place());
        out.number(progress.units())
                .number(progress.firstSeq())
                .number(progress.lastSeq())
                .number(progress.unbrokenFrom())
                .optional(
                        standing.schedule(),
                        (o, schedule) -> writeAnchor(writeAnchor(o, schedule.promised()), schedule.actual()))
                .number(standing.reported().at())
                .list(
                        ALERTS.stream()
                                .filter(standing.reported().alerts()::contains)
                                .toList(),
                        (o, alert) -> o.number(ALERTS.indexOf(alert)));
    }

    static Standing readStanding(Decoder in) {
        return new Standing(
                in.number(),
                LineFormat.readPlace(in),
                new Period.Progress(in.integer(), in.number(), in.number(), in.integer()),
                in.optional(i -> new Schedule(readAnchor(i), readAnchor(i))),
                new Period.Reported(in.number(), Set.copyOf(in.list(i -> ALERTS.get(i.integer())))));
    }

    private static Encoder writeAnchor(Encoder out, Schedule.Anchor anchor) {
        return out.number(anchor.time()).number(anchor.position());
    }

    private static Schedule.Anchor readAnchor(Decoder in) {
        return new Schedule.Anchor(in.number(), in.integer());
    }

    private static Encoder writeTime(Encoder out, Instant time) {
        return out.number(time.toEpochMilli());
    }

    private static Instant readTime(Decoder in) {
        return Instant.ofEpochMilli(in.number());
    }
}
