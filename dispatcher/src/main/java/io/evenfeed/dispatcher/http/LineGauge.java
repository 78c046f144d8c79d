package io.evenfeed.dispatcher.http;

import io.evenfeed.dispatcher.board.LineView;
import io.evenfeed.dispatcher.board.PeriodView;
import io.evenfeed.dispatcher.board.UnitFigures;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** A gauge with a series for each line whose value is not NaN. */
record LineGauge(String name, String help, ToDoubleFunction<LineView> value) {

    static final List<LineGauge> ALL = List.of(
            ofPeriod("variance", "Variance of the released and planned units", PeriodView::variance),
            ofPeriod("variance_lower_bound", "The least variance that the counts could allow", PeriodView::lowerBound),
            ofPeriod("batch_variance", "Variance of the same counts in batches", PeriodView::batchVariance),
            ofPeriod(
                    "observed_variance",
                    "Variance of the arrivals at the fork",
                    period -> period.observed().units() == 0
                            ? Double.NaN
                            : period.observed().variance()),
            ofPeriod("max_deviation_units", "The most that a product is off its share", PeriodView::maxDeviation),
            ofPeriod("lateness_seconds", "How far the period is behind its pace", PeriodView::lateSeconds),
            ofPeriod("period_units", "Units that the period is to release in all", period -> (double) period.units()),
            ofPeriod("period_released_units", "Units that the period has released", period ->
                    (double) period.released()),
            ofPeriod("period_violations", "Violations of sequence rules by the released and planned units", period -> {
                Long violations = period.violations();
                return violations == null ? Double.NaN : violations.doubleValue();
            }),
            ofPeriod("period_scrapped_units", "Units of the period that were scrapped", period ->
                            (double) period.books().scrapped())
                    .zeroOnlyWithSettings(),
            ofPeriod("period_carried_in_units", "Units that the period took over from earlier ones", period ->
                            (double) period.books().carriedIn())
                    .zeroOnlyWithSettings(),
            new LineGauge("shortfall_units", "Units dropped by the period that ended last", line ->
                            (double) line.shortfall().lastPeriod())
                    .zeroOnlyWithSettings(),
            new LineGauge("day_shortfall_units", "Units dropped by the periods that ended in the last 24 hours", line ->
                            (double) line.shortfall().lastDay())
                    .zeroOnlyWithSettings(),
            ofRecent("recent_units", "How many units the recent figures cover", recent -> (double) recent.units()),
            ofRecent("recent_variance", "Variance of the last units, across periods", PeriodView.Recent::variance),
            ofRecent(
                    "recent_variance_lower_bound",
                    "The least variance that the last units could have",
                    PeriodView.Recent::lowerBound),
            ofRecent(
                    "recent_max_deviation_units",
                    "The most that a product was off its share of the last units",
                    PeriodView.Recent::maxDeviation),
            ofPeriods("units_in_flight", "Units released and not yet completed or scrapped", periods ->
                    (double) periods.newest().inFlight()),
            ofPeriods("queued_periods", "Periods that wait for their turn", LineView.Periods::queued),
            ofPeriods("frozen_units", "Units that are announced and not yet released", LineGauge::frozenUnits),
            ofPeriod("period_out_of_order_units", "Units of the period that arrived after a later one", period -> {
                UnitFigures.Adherence adherence = period.unitFigures().adherence();
                return adherence == null ? Double.NaN : (double) adherence.outOfOrder();
            }),
            ofPeriod(
                    "period_unfinished_work_orders", "Work orders of the period with units left to release", period -> {
                        UnitFigures.WorkOrders workOrders = period.unitFigures().workOrders();
                        return workOrders == null ? Double.NaN : (double) (workOrders.total() - workOrders.finished());
                    }),
            ofPeriods(
                    "held_work_orders",
                    "Work orders that are on hold",
                    periods -> periods.hasWorkOrders()
                            ? periods.newest().unitFigures().heldWorkOrders()
                            : Double.NaN),
            new LineGauge(
                    "warnings",
                    "Warnings that hold for the line",
                    line -> line.warnings().size()));

    /** On most lines without settings the series would be 0 for ever. */
    private LineGauge zeroOnlyWithSettings() {
        return new LineGauge(name, help, line -> {
            double units = value.applyAsDouble(line);
            return units == 0 && !line.hasSettings() ? Double.NaN : units;
        });
    }

    private static double frozenUnits(LineView.Periods periods) {
        long frozen = periods.newest().unitFigures().frozen();
        return frozen == 0 && periods.upcoming() == null ? Double.NaN : (double) frozen;
    }

    private static LineGauge ofPeriods(String name, String help, ToDoubleFunction<LineView.Periods> value) {
        return new LineGauge(name, help, line -> {
            LineView.Periods periods = line.periods();
            return periods == null ? Double.NaN : value.applyAsDouble(periods);
        });
    }

    private static LineGauge ofPeriod(String name, String help, ToDoubleFunction<PeriodView> value) {
        return ofPeriods(name, help, periods -> value.applyAsDouble(periods.current()));
    }

    private static LineGauge ofRecent(String name, String help, ToDoubleFunction<PeriodView.Recent> value) {
        return ofPeriods(name, help, periods -> {
            PeriodView.Recent recent = periods.newest().recent();
            return recent == null ? Double.NaN : value.applyAsDouble(recent);
        });
    }
}
