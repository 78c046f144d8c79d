package io.evenfeed.dispatcher.reference;

import io.evenfeed.dispatcher.reference.Books.Leftover;
import io.evenfeed.dispatcher.reference.Period.Status;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** How the reference carries or drops units at an end, and takes them back when their order is cut. */
final class PeriodEnds {
    private final ReferenceLine line;

    PeriodEnds(ReferenceLine line) {
        this.line = line;
    }

    void endAllThatAreDue(long now) {
        for (Optional<Period> due = firstDue(now); due.isPresent(); due = firstDue(now)) {
            end(due.get(), now);
        }
    }

    /** The period that has begun ends first. One that waits in the queue for a next period has nothing to do. */
    Optional<Period> firstDue(long now) {
        if (line.configuration.atEndIs("finish")) {
            return Optional.empty();
        }
        return unfinished()
                .filter(period -> isOver(period, now))
                .filter(period -> period.status == Status.RELEASING || !waitsForNextPeriod(period, now))
                .min(Comparator.comparing(period -> period.status != Status.RELEASING));
    }

    boolean waitsForNextPeriod(Period period, long now) {
        return line.configuration.atEndIs("carry")
                && isOver(period, now)
                && next(period).isEmpty();
    }

    boolean hasUnitsWaiting(Period origin) {
        return line.periods.stream()
                .flatMap(period -> period.books.waiting.stream())
                .anyMatch(unit -> unit.origin().equals(origin));
    }

    /** Takes back what the period has given up and no longer needs. Returns the periods in which units were cancelled. */
    Set<Period> followCut(Period cut) {
        Set<Period> holders = new LinkedHashSet<>();
        cut.owed().forEach((product, owed) -> {
            Leftover unit = new Leftover(cut, product);
            for (int surplus = -owed; surplus > 0; surplus--) {
                Optional<Period> holder = line.periods.stream()
                        .filter(period -> line.rules.cancelsIn(period, unit))
                        .findFirst();
                if (cut.books.ownDropped.remove(unit)) {
                    cut.books.dropped.remove(unit);
                    cut.books.ownGivenUp.remove(unit);
                } else if (holder.isPresent()) {
                    holder.get().books.waiting.remove(unit);
                    holder.get().books.carriedIn.remove(unit);
                    holders.add(holder.get());
                    cut.books.carriedOut.remove(unit);
                    cut.books.ownGivenUp.remove(unit);
                }
            }
        });
        return holders;
    }

    private void end(Period period, long now) {
        if (waitsForNextPeriod(period, now)) {
            period.status = Status.QUEUED;
            return;
        }
        List<Leftover> own = new ArrayList<>();
        Tally.positive(period.owed())
                .forEach((product, count) -> own.addAll(Collections.nCopies(count, new Leftover(period, product))));
        Books books = period.books;
        List<Leftover> all = Stream.concat(books.waiting.stream(), own.stream()).toList();
        books.waiting.clear();
        books.ownGivenUp.addAll(own);
        if (line.configuration.atEndIs("close")) {
            books.dropped.addAll(all);
            books.ownDropped.addAll(own);
        } else {
            Period next = next(period).orElseThrow();
            books.carriedOut.addAll(all);
            all.forEach(next.books::takeOver);
            line.update(next, now);
        }
        line.update(period, now);
    }

    private Optional<Period> next(Period period) {
        return unfinished().dropWhile(other -> !other.equals(period)).skip(1).findFirst();
    }

    /** By start, and then by arrival. */
    private Stream<Period> unfinished() {
        return line.periods.stream()
                .filter(period -> period.status != Status.COMPLETE)
                .sorted(Comparator.comparingLong(Period::start));
    }

    private static boolean isOver(Period period, long now) {
        Long end = period.pace().end();
        return end != null && end <= now;
    }
}
