package io.evenfeed.dispatcher.topology;

import io.evenfeed.model.line.LineState;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.TreeSet;

/** When each of a partition's lines next needs a tick. It is rebuilt from the stored lines when a task starts. */
final class Agenda {
    private record Entry(long time, long turn, String line) {}

    private final NavigableSet<Entry> entries =
            new TreeSet<>(Comparator.comparingLong(Entry::time).thenComparingLong(Entry::turn));
    private final Map<String, Entry> byLine = new HashMap<>();
    private long turns;

    void set(String line, long time) {
        Entry old = byLine.remove(line);
        if (old != null) {
            entries.remove(old);
        }
        if (time != LineState.NEVER) {
            Entry entry = new Entry(time, turns++, line);
            entries.add(entry);
            byLine.put(line, entry);
        }
    }

    long next() {
        return entries.isEmpty() ? LineState.NEVER : entries.first().time();
    }

    /** Up to {@code most} lines whose time has come, those that have waited longest first. */
    List<String> due(long now, int most) {
        List<String> due = new ArrayList<>();
        for (Entry entry : entries) {
            if (entry.time() > now || due.size() == most) {
                break;
            }
            due.add(entry.line());
        }
        return due;
    }
}
