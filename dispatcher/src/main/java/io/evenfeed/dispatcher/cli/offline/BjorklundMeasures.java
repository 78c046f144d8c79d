package io.evenfeed.dispatcher.cli.offline;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.cli.output.Table;
import io.evenfeed.model.cycle.Cycle;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.cycle.Ugliness;
import java.io.PrintWriter;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Bjorklund's two measures of a sequence of two products, with each product in turn as the pulse.
 *
 * @param ugliness empty if the sequence is too long for it
 */
record BjorklundMeasures(Map<String, Fraction> variance, Map<String, Fraction> ugliness) {
    /** Null unless there are two products. */
    static @Nullable BjorklundMeasures of(Iterable<String> units, Cycle cycle) {
        if (cycle.counts().variety() != 2) {
            return null;
        }
        Map<String, Fraction> variance = new LinkedHashMap<>();
        Map<String, Fraction> ugliness = new LinkedHashMap<>();
        for (String pulse : cycle.counts().products()) {
            variance.put(pulse, cycle.bjorklundVariance(pulse));
            if (cycle.counts().total() <= Ugliness.MOST_UNITS) {
                ugliness.put(pulse, Ugliness.of(units, pulse));
            }
        }
        return new BjorklundMeasures(variance, ugliness);
    }

    void print(PrintWriter out) {
        out.println("Bjorklund's measures see only the product that is taken as the pulse:");
        new Table<>(List.copyOf(variance.keySet()))
                .column("Pulse", pulse -> pulse)
                .column("Variance", pulse -> cell(variance.get(pulse)))
                .column("Ugliness", pulse -> cell(ugliness.get(pulse)))
                .print(out, "  ");
    }

    /** A JSON number cannot hold 1/3, so each figure is also given as text. */
    void write(JsonObject json) {
        write(json, (figures, object) -> figures.forEach(object::fraction));
        json.object(
                "exact",
                exact -> write(
                        exact,
                        (figures, object) -> figures.forEach((pulse, value) -> object.text(pulse, value.toString()))));
    }

    private void write(JsonObject json, BiConsumer<Map<String, Fraction>, JsonObject> byPulse) {
        json.object("bjorklundVariance", object -> byPulse.accept(variance, object));
        if (!ugliness.isEmpty()) {
            json.object("ugliness", object -> byPulse.accept(ugliness, object));
        }
    }

    private static @Nullable String cell(@Nullable Fraction value) {
        if (value == null) {
            return null;
        }
        String decimal = Comparison.decimal(value);
        return decimal.equals(value.toString()) ? decimal : decimal + " (" + value + ")";
    }
}
