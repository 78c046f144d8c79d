package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.line.calendar.Span;
import io.evenfeed.model.line.input.Order;
import io.evenfeed.model.line.input.OrderedShift;
import io.evenfeed.model.line.input.Pace;
import io.evenfeed.model.line.state.Adherence;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.Timing;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** A period's order, progress and feedback. */
public final class PeriodFormat {
    private PeriodFormat() {}

    public static Stored.Order write(Order order) {
        Stored.Order.Builder out = Stored.Order.newBuilder()
                .setLine(order.line())
                .setPeriod(order.period())
                .addAllProducts(order.counts().products());
        for (int count : order.counts().toArray()) {
            out.addCounts(count);
        }
        Pace pace = order.pace();
        Optional.ofNullable(order.revision()).ifPresent(out::setRevision);
        Optional.ofNullable(pace.start()).map(Instant::toEpochMilli).ifPresent(out::setStart);
        Optional.ofNullable(pace.takt()).map(Duration::toNanos).ifPresent(out::setTaktNanos);
        Optional.ofNullable(pace.end()).map(Instant::toEpochMilli).ifPresent(out::setEnd);
        Optional.ofNullable(order.wipLimit()).ifPresent(out::setWipLimit);
        Optional.ofNullable(order.shift()).map(PeriodFormat::write).ifPresent(out::setShift);
        Optional.ofNullable(order.sequenceRules()).map(RulesFormat::write).ifPresent(out::setSequenceRules);
        for (Pace.Break pause : pace.breaks()) {
            out.addBreaks(Stored.Order.Break.newBuilder()
                    .setStart(pause.start().toEpochMilli())
                    .setEnd(pause.end().toEpochMilli()));
        }
        return out.build();
    }

    public static Order read(Stored.Order in) {
        Map<String, Integer> counts = new HashMap<>();
        for (int i = 0; i < in.getProductsCount(); i++) {
            counts.put(in.getProducts(i), in.getCounts(i));
        }
        List<Pace.Break> breaks = new ArrayList<>();
        for (Stored.Order.Break pause : in.getBreaksList()) {
            breaks.add(new Pace.Break(Instant.ofEpochMilli(pause.getStart()), Instant.ofEpochMilli(pause.getEnd())));
        }
        Pace pace = new Pace(
                in.hasStart() ? Instant.ofEpochMilli(in.getStart()) : null,
                in.hasTaktNanos() ? Duration.ofNanos(in.getTaktNanos()) : null,
                in.hasEnd() ? Instant.ofEpochMilli(in.getEnd()) : null,
                breaks);
        return new Order(
                in.getLine(),
                in.getPeriod(),
                Counts.of(counts),
                in.hasRevision() ? in.getRevision() : null,
                pace,
                in.hasWipLimit() ? in.getWipLimit() : null,
                in.hasShift() ? read(in.getShift()) : null,
                null,
                in.hasSequenceRules() ? RulesFormat.read(in.getSequenceRules()) : null);
    }

    public static Stored.PeriodProgress write(PeriodProgress period) {
        Period.Progress progress = period.progress();
        Stored.PeriodProgress.Builder out = Stored.PeriodProgress.newBuilder()
                .setOrderedAt(period.orderedAt().toEpochMilli())
                .setKey(LineFormat.write(period.key()))
                .setUnits(progress.units())
                .setFirstSeq(progress.firstSeq())
                .setLastSeq(progress.lastSeq())
                .setUnbrokenFrom(progress.unbrokenFrom())
                .setFrozen(progress.frozen())
                .setReportedAt(period.lastReport().at().toEpochMilli())
                .addAllReportedAlerts(new TreeSet<>(period.lastReport().alerts()));
        Fraction takt = period.timing().fittedTakt();
        if (takt != null) {
            out.setFittedTakt(Stored.PeriodProgress.Fraction.newBuilder()
                    .setNumerator(takt.numerator().longValueExact())
                    .setDenominator(takt.denominator().longValueExact()));
        }
        Timing.Anchors anchors = period.timing().anchors();
        if (anchors != null) {
            out.setPromised(write(anchors.promised())).setActual(write(anchors.actual()));
        }
        return out.build();
    }

    public static PeriodProgress read(Stored.PeriodProgress in) {
        Timing timing = new Timing(
                in.hasFittedTakt()
                        ? Fraction.of(
                                in.getFittedTakt().getNumerator(),
                                in.getFittedTakt().getDenominator())
                        : null,
                in.hasActual() ? new Timing.Anchors(read(in.getPromised()), read(in.getActual())) : null);
        return new PeriodProgress(
                Instant.ofEpochMilli(in.getOrderedAt()),
                LineFormat.read(in.getKey()),
                new Period.Progress(
                        in.getUnits(), in.getFirstSeq(), in.getLastSeq(), in.getUnbrokenFrom(), in.getFrozen()),
                timing,
                new Period.LastReport(
                        Instant.ofEpochMilli(in.getReportedAt()), Set.copyOf(in.getReportedAlertsList())));
    }

    public static Stored.Feedback write(Period.Feedback feedback) {
        NameTable names = new NameTable();
        return Stored.Feedback.newBuilder()
                .setArrivals(names.write(feedback.arrivals()))
                .setConfirmed(names.write(feedback.confirmed()))
                .setScrapped(names.write(feedback.scrapped()))
                .setArrivedAnnounced(feedback.adherence().arrived())
                .setOutOfOrder(feedback.adherence().outOfOrder())
                .setFurthestBehind(feedback.adherence().furthestBehind())
                .addAllNames(names.all())
                .build();
    }

    public static Period.Feedback read(Stored.Feedback in) {
        List<String> names = in.getNamesList();
        return new Period.Feedback(
                NameTable.read(in.getArrivals(), names),
                NameTable.read(in.getConfirmed(), names),
                NameTable.read(in.getScrapped(), names),
                new Adherence(in.getArrivedAnnounced(), in.getOutOfOrder(), in.getFurthestBehind()));
    }

    private static Stored.OrderedShift write(OrderedShift shift) {
        Stored.OrderedShift.Builder out = Stored.OrderedShift.newBuilder()
                .setDate(shift.date())
                .setName(shift.name())
                .setNamesPeriod(shift.namesPeriod());
        Span times = shift.times();
        if (times != null) {
            out.setStart(times.start().toEpochMilli()).setEnd(times.end().toEpochMilli());
        }
        return out.build();
    }

    private static OrderedShift read(Stored.OrderedShift in) {
        Span times =
                in.hasStart() ? new Span(Instant.ofEpochMilli(in.getStart()), Instant.ofEpochMilli(in.getEnd())) : null;
        return new OrderedShift(in.getDate(), in.getName(), in.getNamesPeriod(), times);
    }

    private static Stored.PeriodProgress.Anchor write(Timing.Anchor anchor) {
        return Stored.PeriodProgress.Anchor.newBuilder()
                .setTime(anchor.time().toEpochMilli())
                .setPosition(anchor.position())
                .build();
    }

    private static Timing.Anchor read(Stored.PeriodProgress.Anchor in) {
        return new Timing.Anchor(Instant.ofEpochMilli(in.getTime()), in.getPosition());
    }
}
