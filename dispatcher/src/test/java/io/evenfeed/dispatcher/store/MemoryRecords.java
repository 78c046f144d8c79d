package io.evenfeed.dispatcher.store;

import io.evenfeed.model.line.Period;
import io.evenfeed.model.line.Place;
import io.evenfeed.model.line.Records;
import io.evenfeed.model.line.SeqSet;
import io.evenfeed.model.line.Status;
import io.evenfeed.model.line.Step;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One line's records as plain objects that are never encoded: the oracle for the store. */
public final class MemoryRecords implements Records {
    private final Map<String, Period> periods = new HashMap<>();
    private final Map<SeqSet.Of, SeqSet> counted = new EnumMap<>(SeqSet.Of.class);

    public void save(Step step) {
        counted.putAll(step.counted());
        step.changes().forEach(change -> periods.compute(change.period(), (name, old) -> change.after()));
    }

    @Override
    public @Nullable Period period(String name) {
        return periods.get(name);
    }

    @Override
    public Place after(Place place) {
        return periods.values().stream()
                .map(Period::place)
                .filter(other -> other.status() == place.status() && Place.ORDER.compare(other, place) > 0)
                .min(Place.ORDER)
                .orElseThrow();
    }

    @Override
    public Place lastComplete() {
        return periods.values().stream()
                .map(Period::place)
                .filter(place -> place.status() == Status.COMPLETE)
                .max(Place.ORDER)
                .orElseThrow();
    }

    @Override
    public SeqSet counted(SeqSet.Of what) {
        return counted.getOrDefault(what, SeqSet.EMPTY);
    }
}
