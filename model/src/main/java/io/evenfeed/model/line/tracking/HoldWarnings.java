package io.evenfeed.model.line.tracking;

import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.input.Spelling;
import io.evenfeed.model.line.input.Warning;
import io.evenfeed.model.line.input.Warning.Code;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Warns of a hold that holds nothing. The warning ends with the hold, or with an order for what is held. */
public final class HoldWarnings {
    /** Bounds the work for a hold. A line with more queued periods gets a warning only for a near match. */
    private static final int QUEUED_PERIODS_SEARCHED = 64;

    private HoldWarnings() {}

    /** A product of the period that finished last counts as ordered, so a hold between two shifts is no surprise. */
    static void onHold(@Nullable String product, PendingChanges line) {
        if (line.before().periods() == 0) {
            line.warn(new Warning(
                    Code.UNKNOWN_LINE,
                    product,
                    "line " + line.before().line() + " has had no order, so this hold stops nothing yet"));
            return;
        }
        if (product == null) {
            return;
        }
        String nearMatch = null;
        for (String name : line.periods().nearest(QUEUED_PERIODS_SEARCHED)) {
            List<String> ordered = orderedIn(line.periods().get(name));
            if (includes(ordered, product)) {
                return;
            }
            nearMatch = nearMatch != null ? nearMatch : Spelling.nearMatch(product, ordered);
        }
        if (nearMatch != null || line.before().queued().size() <= QUEUED_PERIODS_SEARCHED) {
            line.warn(unknownProduct(product, nearMatch));
        }
    }

    static void onResume(@Nullable String product, boolean changed, PendingChanges line) {
        line.endWarnings(warning -> !warning.code().concernsPeriod()
                && (warning.subject() == null
                        ? !line.holds().line()
                        : !line.holds().branches().contains(warning.subject())));
        if (product != null && !changed) {
            List<String> held =
                    line.holds().branches().stream().sorted(Names.ORDER).toList();
            Optional.ofNullable(Spelling.nearMatch(product, held))
                    .ifPresent(nearMatch -> line.warnSender(new Warning(
                            Code.NOT_HELD,
                            product,
                            "product " + product + " is not held, but " + nearMatch + " is; resume " + nearMatch
                                    + " if that was meant")));
        }
    }

    /** An order can end a warning, or supply its near match. */
    public static void onOrder(Period period, PendingChanges line) {
        for (Warning warning : line.notices().warnings()) {
            if (warning.code().concernsPeriod()) {
                continue;
            }
            String product = warning.subject();
            List<String> ordered = orderedIn(period);
            if (product == null || includes(ordered, product)) {
                line.endWarnings(warning::equals);
                continue;
            }
            String nearMatch = Spelling.nearMatch(product, ordered);
            if (nearMatch != null || warning.code() == Code.UNKNOWN_LINE) {
                line.setNotices(line.notices().without(warning::equals).with(unknownProduct(product, nearMatch)));
            }
        }
    }

    private static List<String> orderedIn(Period period) {
        return period.needed()
                .plus(period.demand())
                .plus(period.released())
                .withoutZeros()
                .products();
    }

    private static boolean includes(List<String> ordered, String product) {
        String wanted = Spelling.canonical(product);
        return ordered.stream().anyMatch(name -> Spelling.canonical(name).equals(wanted));
    }

    private static Warning unknownProduct(String product, @Nullable String nearMatch) {
        return new Warning(
                Code.UNKNOWN_PRODUCT,
                product,
                "product " + product + " is not ordered, so its hold stops nothing"
                        + (nearMatch == null
                                ? " yet"
                                : "; if " + nearMatch + " was meant, hold " + nearMatch + " and resume " + product));
    }
}
