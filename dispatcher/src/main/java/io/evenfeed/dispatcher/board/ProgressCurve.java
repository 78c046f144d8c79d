package io.evenfeed.dispatcher.board;

import io.evenfeed.dispatcher.board.Activity.Point;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * A period's released units over time. It is thinned out by Visvalingam's rule: the point that makes the smallest
 * triangle with its neighbours goes first. So a steady stretch shrinks to its ends, and the corners of a stop stay.
 */
final class ProgressCurve {
    private static final int GROWTH = 8;

    /** A point's triangle is divided by its age plus this, so that the last minutes keep more detail. */
    private static final long LEAST_AGE_MILLIS = 60_000;

    private long[] times = new long[2];
    private int[] units = new int[2];
    private int size;

    /** A point that adds no unit is left out. One that is not later than the last takes that one's time. */
    void add(long at, int released) {
        if (size > 0 && released <= units[size - 1]) {
            return;
        }
        if (size == times.length) {
            resize(size + GROWTH);
        }
        times[size] = size == 0 ? at : Math.max(at, times[size - 1]);
        units[size++] = released;
    }

    /** The points between the first and the last, which are the ones that may be removed. */
    int innerPoints() {
        return Math.max(0, size - 2);
    }

    /** What would be lost with the point that matters least. Infinite if there is no inner point. */
    double leastLoss(long now) {
        return size <= 2 ? Double.POSITIVE_INFINITY : loss(leastImportant(now), now);
    }

    void removeLeastImportant(long now) {
        int point = leastImportant(now);
        size--;
        System.arraycopy(times, point + 1, times, point, size - point);
        System.arraycopy(units, point + 1, units, point, size - point);
        if (times.length - size > GROWTH) {
            resize(size);
        }
    }

    long lastTime() {
        return times[size - 1];
    }

    List<Point> points() {
        return IntStream.range(0, size)
                .mapToObj(i -> new Point(times[i], units[i]))
                .toList();
    }

    private int leastImportant(long now) {
        int least = 1;
        double leastLoss = Double.POSITIVE_INFINITY;
        for (int i = 1; i < size - 1; i++) {
            double loss = loss(i, now);
            if (loss < leastLoss) {
                least = i;
                leastLoss = loss;
            }
        }
        return least;
    }

    private double loss(int i, long now) {
        double area = (double) (times[i] - times[i - 1]) * (units[i + 1] - units[i - 1])
                - (double) (times[i + 1] - times[i - 1]) * (units[i] - units[i - 1]);
        return Math.abs(area) / (double) (Math.max(0, now - times[i]) + LEAST_AGE_MILLIS);
    }

    private void resize(int length) {
        times = Arrays.copyOf(times, length);
        units = Arrays.copyOf(units, length);
    }
}
