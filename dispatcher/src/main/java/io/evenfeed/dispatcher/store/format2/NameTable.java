package io.evenfeed.dispatcher.store.format2;

import io.evenfeed.dispatcher.store.generated.Stored;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Trace;
import io.evenfeed.model.cycle.Track;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Numbers the products of one stored value, so that their names, which can take 256 KB, stand in it once. */
final class NameTable {
    private final Map<String, Integer> indexes = new LinkedHashMap<>();

    /** Call it after all else is written. */
    Collection<String> all() {
        return indexes.keySet();
    }

    List<Integer> write(Collection<String> names) {
        List<Integer> written = new ArrayList<>(names.size());
        names.forEach(name -> written.add(indexOf(name)));
        return written;
    }

    static List<String> read(List<Integer> indexes, List<String> names) {
        String[] read = new String[indexes.size()];
        Arrays.setAll(read, i -> names.get(indexes.get(i)));
        return List.of(read);
    }

    Stored.Counts write(Counts counts) {
        Stored.Counts.Builder out = Stored.Counts.newBuilder().addAllProducts(write(counts.products()));
        for (int count : counts.toArray()) {
            out.addCounts(count);
        }
        return out.build();
    }

    static Counts read(Stored.Counts in, List<String> names) {
        // The products were written in order, so sorting them takes one pass.
        Map<String, Integer> counts = new LinkedHashMap<>();
        for (int i = 0; i < in.getProductsCount(); i++) {
            counts.put(names.get(in.getProducts(i)), in.getCounts(i));
        }
        return Counts.of(counts);
    }

    Stored.Trace write(Trace trace) {
        Stored.Trace.Builder out = Stored.Trace.newBuilder().setUnits(trace.units());
        new TreeMap<>(trace.tracks()).forEach((product, track) -> {
            Stored.Trace.Track.Builder item =
                    Stored.Trace.Track.newBuilder().setProduct(indexOf(product)).setInnerSquares(track.innerSquares());
            track.upper().forEach(corner -> item.addUpper(corner.position()).addUpper(corner.ordinal()));
            track.lower().forEach(corner -> item.addLower(corner.position()).addLower(corner.ordinal()));
            out.addTracks(item);
        });
        return out.build();
    }

    static Trace read(Stored.Trace in, List<String> names) {
        Map<String, Track> tracks = new HashMap<>();
        for (Stored.Trace.Track track : in.getTracksList()) {
            tracks.put(
                    names.get(track.getProduct()),
                    Track.of(track.getInnerSquares(), corners(track.getUpperList()), corners(track.getLowerList())));
        }
        return new Trace(in.getUnits(), tracks);
    }

    int indexOf(String name) {
        return indexes.computeIfAbsent(name, absent -> indexes.size());
    }

    private static List<Track.Corner> corners(List<Integer> numbers) {
        List<Track.Corner> corners = new ArrayList<>();
        for (int i = 0; i < numbers.size(); i += 2) {
            corners.add(new Track.Corner(numbers.get(i), numbers.get(i + 1)));
        }
        return corners;
    }
}
