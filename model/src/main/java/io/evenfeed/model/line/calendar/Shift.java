package io.evenfeed.model.line.calendar;

import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A shift as the clock on the wall shows it. An end at or before the start is on the next day. */
public record Shift(String name, LocalTime start, LocalTime end, List<Break> breaks) {

    static final int DAY_SECONDS = 86_400;

    public record Break(LocalTime start, LocalTime end) {}

    /** In seconds since the midnight before the shift's start. */
    record Seconds(int from, int to) {}

    public Shift {
        breaks = List.copyOf(breaks);
    }

    Seconds whole() {
        return between(start.toSecondOfDay(), end);
    }

    /** A break that starts earlier in the day than the shift does is on the next day. */
    Seconds secondsOf(Break pause) {
        return between(pause.start().toSecondOfDay() + (pause.start().isBefore(start) ? DAY_SECONDS : 0), pause.end());
    }

    /** The parts of the shift outside its breaks, in order. */
    List<Seconds> working() {
        List<Seconds> pauses = new ArrayList<>();
        breaks.forEach(pause -> pauses.add(secondsOf(pause)));
        pauses.sort(Comparator.comparingInt(Seconds::from));
        pauses.add(new Seconds(whole().to(), whole().to()));
        List<Seconds> working = new ArrayList<>();
        int from = whole().from();
        for (Seconds pause : pauses) {
            if (pause.from() > from) {
                working.add(new Seconds(from, pause.from()));
            }
            from = Math.max(from, pause.to());
        }
        return working;
    }

    private static Seconds between(int from, LocalTime end) {
        return new Seconds(from, from + Math.floorMod(end.toSecondOfDay() - from - 1, DAY_SECONDS) + 1);
    }
}
