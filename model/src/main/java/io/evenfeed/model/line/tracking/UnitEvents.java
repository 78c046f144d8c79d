package io.evenfeed.model.line.tracking;

import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.state.Adherence;
import io.evenfeed.model.line.state.EventUnit;
import io.evenfeed.model.line.state.KnownProducts;
import io.evenfeed.model.line.state.PendingChanges;
import io.evenfeed.model.line.state.Period;
import io.evenfeed.model.line.state.ReleasedUnits;
import io.evenfeed.model.line.state.SeqSet;
import java.util.Locale;
import java.util.Map;

/**
 * Takes the events about released units. Those of one unit give the same result in any order. Each method says whether
 * the event was news.
 */
public final class UnitEvents {

    /** Is told of each newly scrapped unit of a period that has named units. */
    @FunctionalInterface
    public interface ScrapListener {
        void onScrap(String period, int position, PendingChanges line);
    }

    private final LineEvent.Fate fate;
    private final long seq;
    private final Period period;
    private final String product;
    private final PendingChanges line;

    private UnitEvents(LineEvent.Fate fate, long seq, Period period, String product, PendingChanges line) {
        this.fate = fate;
        this.seq = seq;
        this.period = period;
        this.product = product;
        this.line = line;
    }

    /** An event that names a plain unit's period and product is taken even if the line no longer knows that unit. */
    public static boolean take(
            LineEvent.OfUnit event, Map<String, String> formerNames, ScrapListener listener, PendingChanges line) {
        long seq = event.seq();
        requireReleased(seq, line);
        Period named = event.period() == null ? null : line.periods().findMeant(event.period(), formerNames);
        if (named == null && event.period() != null) {
            throw unknown("period is " + event.period() + ", which line " + event.line() + " does not have");
        }
        if (named != null && event.product() != null && !named.named().hasList()) {
            String product = KnownProducts.of(named).spell(event.product(), formerNames);
            requireAgreement(seq, named, product);
            return new UnitEvents(event.fate(), seq, named, product, line).take();
        }
        ReleasedUnit unit = ReleasedUnit.withSeq(seq, line);
        if (named != null && !named.name().equals(unit.period().name())) {
            throw notInPeriod(seq, named);
        }
        if (event.product() != null
                && !KnownProducts.of(unit.period())
                        .spell(event.product(), formerNames)
                        .equals(unit.product())) {
            throw otherProduct(seq, event.product(), unit.product());
        }
        return take(event.fate(), unit, listener, line);
    }

    public static boolean take(LineEvent.OfSerial event, ScrapListener listener, PendingChanges line) {
        return take(event.fate(), ReleasedUnit.withSerial(event.serial(), line), listener, line);
    }

    /** The event names no product, so the periods that a dashboard can show count their confirmed units anew. */
    public static boolean clear(long seq, PendingChanges line) {
        requireReleased(seq, line);
        if (!confirm(1, seq, line)) {
            return false;
        }
        SeqSet all = line.counted(SeqSet.Kind.CONFIRMED);
        for (String name : line.periods().nearest(1)) {
            Period period = line.periods().get(name);
            Period.Feedback was = period.feedback();
            Counts confirmed = period.progress().units() == 0 ? null : new ReleasedUnits(period).countsIn(all);
            if (confirmed != null && !confirmed.equals(was.confirmed())) {
                line.periods()
                        .put(period.with(
                                new Period.Feedback(was.arrivals(), confirmed, was.scrapped(), was.adherence())));
            }
        }
        return true;
    }

    private static boolean take(LineEvent.Fate fate, ReleasedUnit unit, ScrapListener listener, PendingChanges line) {
        boolean isNews = new UnitEvents(fate, unit.seq(), unit.period(), unit.product(), line).take();
        if (isNews && fate == LineEvent.Fate.SCRAPPED && unit.period().named().hasList()) {
            listener.onScrap(unit.period().name(), unit.position(), line);
        }
        return isNews;
    }

    private boolean take() {
        line.setEventUnit(new EventUnit(seq, period.name(), product));
        return fate == LineEvent.Fate.ARRIVED ? arrive() : leave();
    }

    private boolean arrive() {
        long highest = line.counted(SeqSet.Kind.ARRIVED).highest();
        if (!countOnce(SeqSet.Kind.ARRIVED)) {
            return false;
        }
        Period.Feedback was = period.feedback();
        Trace arrivals = was.arrivals().then(Trace.of(product));
        requireEnough(arrivals.counts());
        Adherence adherence =
                line.settings().frozenUnits() > 0 ? was.adherence().plus(seq, highest) : was.adherence();
        line.periods().put(period.with(new Period.Feedback(arrivals, was.confirmed(), was.scrapped(), adherence)));
        return true;
    }

    private boolean leave() {
        boolean hasLeft = confirm(seq, seq, line);
        boolean isScrap = fate == LineEvent.Fate.SCRAPPED && countOnce(SeqSet.Kind.SCRAPPED);
        if (!hasLeft && !isScrap) {
            return false;
        }
        Period.Feedback was = period.feedback();
        Counts one = Counts.of(Map.of(product, 1));
        Counts scrapped = isScrap ? was.scrapped().plus(one) : was.scrapped();
        if (isScrap) {
            requireEnough(scrapped);
            int most = Limits.unitsFor(period.plan().counts(period.plan().units()));
            if (scrapped.total() > most) {
                throw Limits.passed("period %s has %,d scrapped units, which is the limit", period.name(), most);
            }
        }
        Counts confirmed = hasLeft ? was.confirmed().plus(one) : was.confirmed();
        line.periods().put(period.with(new Period.Feedback(was.arrivals(), confirmed, scrapped, was.adherence())));
        return true;
    }

    private static boolean confirm(long from, long to, PendingChanges line) {
        SeqSet confirmed = line.counted(SeqSet.Kind.CONFIRMED).with(from, to);
        long size = confirmed.size();
        if (size == line.flow().confirmed()) {
            return false;
        }
        line.setCounted(SeqSet.Kind.CONFIRMED, confirmed);
        line.setFlow(line.flow().afterConfirmation(size, line.now()));
        return true;
    }

    private boolean countOnce(SeqSet.Kind kind) {
        SeqSet counted = line.counted(kind);
        if (seq <= counted.assumedThrough()) {
            throw new Refusal(
                    "event-too-old",
                    "seq is " + seq + "; up to seq " + counted.assumedThrough()
                            + " the line no longer knows which units were reported as " + fateText());
        }
        if (counted.contains(seq)) {
            return false;
        }
        line.setCounted(kind, counted.with(seq, seq));
        return true;
    }

    private void requireEnough(Counts reported) {
        if (reported.get(product) > period.released().get(product)) {
            throw unknown("product is " + product + ", but all its units in period " + period.name()
                    + " have already been reported as " + fateText());
        }
    }

    private String fateText() {
        return fate.name().toLowerCase(Locale.ROOT);
    }

    /** Refuses an event that contradicts what the period still knows of its unit. */
    private static void requireAgreement(long seq, Period period, String given) {
        ReleasedUnits units = new ReleasedUnits(period);
        if (!units.spans(seq)) {
            throw notInPeriod(seq, period);
        }
        String product = units.productOf(seq);
        if (product != null && !product.equals(given)) {
            throw otherProduct(seq, given, product);
        }
        if (product == null && period.released().get(given) == 0) {
            throw unknown("product is " + given + ", of which period " + period.name() + " released none");
        }
    }

    private static void requireReleased(long seq, PendingChanges line) {
        if (seq < 1 || seq > line.flow().seq()) {
            throw unknown("seq is " + seq + ", but line " + line.before().line() + " has released "
                    + line.flow().seq() + " units");
        }
    }

    private static Refusal notInPeriod(long seq, Period period) {
        return unknown("period is " + period.name() + ", but seq " + seq + " was not released in that period");
    }

    private static Refusal otherProduct(long seq, String given, String released) {
        return unknown("product is " + given + ", but seq " + seq + " was released as " + released);
    }

    private static Refusal unknown(String message) {
        return new Refusal("unknown-unit", message);
    }
}
