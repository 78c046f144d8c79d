package io.evenfeed.bench.speed;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Measured values, and their percentiles by nearest rank. */
final class Samples {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
    }

    double percentile(double percent) {
        Collections.sort(values);
        return values.get((int) Math.ceil(percent / 100 * values.size()) - 1);
    }
}
