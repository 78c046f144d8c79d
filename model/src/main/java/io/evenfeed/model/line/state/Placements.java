package io.evenfeed.model.line.state;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Which named unit has which place in a period's plan. A position that is not here belongs to a plain unit. */
public final class Placements {
    public static final Placements NONE = new Placements(new int[0], List.of());

    private final int[] positions;
    private final List<NamedUnit> units;
    private @Nullable Map<String, Integer> positionsBySerial;

    /** The positions count from 0, and rise. */
    public Placements(int[] positions, List<NamedUnit> units) {
        this.positions = positions.clone();
        this.units = List.copyOf(units);
    }

    /** In the order of their positions. */
    public List<NamedUnit> units() {
        return units;
    }

    /** The position of the unit at this index of {@link #units}. */
    public int position(int index) {
        return positions[index];
    }

    /** The index of the first unit at or behind the position. */
    public int indexFrom(int position) {
        int index = Arrays.binarySearch(positions, position);
        return index < 0 ? -index - 1 : index;
    }

    public @Nullable NamedUnit at(int position) {
        int index = Arrays.binarySearch(positions, position);
        return index < 0 ? null : units.get(index);
    }

    /** The units from one position up to, but not at, another. */
    public List<NamedUnit> between(int from, int to) {
        return units.subList(indexFrom(from), indexFrom(to));
    }

    public List<NamedUnit> from(int position) {
        return between(position, Integer.MAX_VALUE);
    }

    /** Null if no unit has this serial. The first call builds an index. */
    public @Nullable Integer positionOf(String serial) {
        if (positionsBySerial == null) {
            positionsBySerial = new HashMap<>();
            for (int index = 0; index < positions.length; index++) {
                String own = units.get(index).serial();
                if (own != null) {
                    positionsBySerial.put(own, positions[index]);
                }
            }
        }
        return positionsBySerial.get(serial);
    }

    public Placements before(int position) {
        int size = indexFrom(position);
        return new Placements(Arrays.copyOf(positions, size), units.subList(0, size));
    }

    /** Those at or behind the position. */
    public Placements behind(int position) {
        int index = indexFrom(position);
        return new Placements(
                Arrays.copyOfRange(positions, index, positions.length), units.subList(index, units.size()));
    }

    /** These placements, and then others with later positions. */
    public Placements then(Placements more) {
        int[] all = Arrays.copyOf(positions, positions.length + more.positions.length);
        System.arraycopy(more.positions, 0, all, positions.length, more.positions.length);
        return new Placements(
                all, Stream.concat(units.stream(), more.units.stream()).toList());
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Placements that && Arrays.equals(positions, that.positions) && units.equals(that.units);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(positions);
    }
}
