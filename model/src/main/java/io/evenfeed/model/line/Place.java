package io.evenfeed.model.line;

import java.util.Comparator;

/**
 * A period's rank among its line's periods of the same status.
 *
 * @param time when it starts, or for a complete period when it finished
 * @param number counts the line's periods in the order of their arrival, and breaks ties
 */
public record Place(Status status, long time, long number, String period) {
    public static final Comparator<Place> ORDER =
            Comparator.comparingLong(Place::time).thenComparingLong(Place::number);

    Place moved(Status to, long at) {
        return new Place(to, at, number, period);
    }
}
