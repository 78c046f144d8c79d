package io.evenfeed.model.line.state;

/**
 * How well a period's arrivals kept the announced order. Only a line with a frozen zone counts them.
 *
 * @param outOfOrder the units that arrived after one with a higher {@code seq}
 * @param furthestBehind the greatest such difference in {@code seq}
 */
public record Adherence(int arrived, int outOfOrder, long furthestBehind) {
    public static final Adherence NONE = new Adherence(0, 0, 0);

    /** After this unit has arrived, on a line where the highest {@code seq} to arrive before it was {@code highest}. */
    public Adherence plus(long seq, long highest) {
        return new Adherence(
                arrived + 1, outOfOrder + (seq < highest ? 1 : 0), Math.max(furthestBehind, highest - seq));
    }
}
