package io.evenfeed.files.settings;

import io.evenfeed.client.input.EventMessage;
import io.evenfeed.client.input.SettingsMessage;
import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.JsonItems;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Collects a file's lines. An item of the file is one line, or a plant: shared settings beside a list of lines. */
final class PlantLines {
    private static final int MOST_LINES = 10_000;

    private final List<Member> flags;
    private final Diagnostics diagnostics;
    private final List<LineEvent.Configure> events = new ArrayList<>();
    private final Map<String, String> placeByLine = new HashMap<>();
    private int entries;

    PlantLines(List<Member> flags, Diagnostics diagnostics) {
        this.flags = flags;
        this.diagnostics = diagnostics;
    }

    List<LineEvent.Configure> events() {
        return List.copyOf(events);
    }

    void add(JsonItems.Item item) {
        String place = "file line " + item.line();
        Fields fields = diagnostics.attempt(() -> place, () -> Fields.of("an item of the file", item.parse()));
        if (fields == null) {
            return;
        }
        if (Fields.find(fields.members(), "lines") == null) {
            addLine(
                    item.number() == item.line() ? place : "item " + item.number() + ", " + place,
                    fields,
                    SettingsEntry.NONE);
            return;
        }
        String plant = item.number() == 1 ? "" : " from " + place;
        SettingsEntry shared = diagnostics.attempt(() -> "the shared settings" + plant, () -> shared(fields));
        List<Value> lines = diagnostics.attempt(() -> "lines" + plant, () -> linesOf(fields.require("lines")));
        for (int i = 0; shared != null && lines != null && i < lines.size(); i++) {
            addLine("item " + (i + 1) + " of lines" + plant, Fields.of("a line", lines.get(i)), shared);
        }
    }

    /** They are read here too, so that a fault in them is reported once and not for each line. */
    private SettingsEntry shared(Fields plant) {
        if (plant.find("line") != null) {
            throw Diagnostics.invalid("line stands beside lines; give one of them");
        }
        SettingsEntry shared = SettingsEntry.read(plant, diagnostics);
        if (shared.settings() != null) {
            SettingsCheck.ofPart(SettingsMessage.read(new Value.Members(shared.settings())));
        }
        return shared;
    }

    /** Each line as an object that has its name. */
    private static List<Value> linesOf(Value lines) {
        if (lines instanceof Value.Items list) {
            return list.items().stream()
                    .map(line -> line instanceof Value.Members ? line : named(line, List.of()))
                    .toList();
        }
        if (lines instanceof Value.Members byName) {
            return byName.members().stream()
                    .map(line -> named(
                            new Value.Text(line.name()),
                            Fields.of(Refusal.brief(line.name()), line.value()).members()))
                    .toList();
        }
        throw Diagnostics.invalid(
                "found " + lines.shown() + "; give a list of lines, or an object with the settings under each name");
    }

    private static Value named(Value name, List<Member> members) {
        return new Value.Members(Stream.concat(Stream.of(new Member("line", name)), members.stream())
                .toList());
    }

    private void addLine(String place, Fields fields, SettingsEntry shared) {
        if (++entries > MOST_LINES) {
            throw Limits.passed("the file has too many lines; the limit is %,d", MOST_LINES);
        }
        String line = diagnostics.attempt(() -> place, () -> nameOf(fields));
        if (line == null) {
            return;
        }
        String where = Refusal.brief(line) + " (" + place + ")";
        String earlier = placeByLine.putIfAbsent(line, place);
        if (earlier != null) {
            diagnostics.error(where, "this line is given twice, first at " + earlier + "; give each line once");
        } else if (SettingsEntry.isStateOnly(fields)) {
            diagnostics.note("listed without settings, and left as they are", line);
        } else {
            diagnostics.attempt(
                    () -> where,
                    () -> events.add(
                            event(line, SettingsEntry.read(fields, diagnostics).over(shared))));
        }
    }

    private String nameOf(Fields fields) {
        if (fields.find("line") != null) {
            return fields.line();
        }
        Member flag = Fields.find(flags, "line");
        if (flag == null) {
            throw Diagnostics.invalid("line is missing; add it, or give --line");
        }
        return Fields.name("--line", flag.value());
    }

    private LineEvent.Configure event(String line, SettingsEntry entry) {
        if (entry.settings() == null) {
            throw Diagnostics.invalid("no setting is given; to remove them all, write \"settings\": {}");
        }
        List<Member> members = new ArrayList<>(entry.beside());
        members.add(new Member("settings", new Value.Members(entry.settings())));
        LineEvent.Configure own = read(line, SettingsEntry.overlaid(flags, members));
        if (!own.equals(read(line, SettingsEntry.overlaid(members, flags)))) {
            throw Diagnostics.invalid(
                    "the file has another revision or merge than the flag; a flag only supplies what is missing");
        }
        return SettingsCheck.of(own);
    }

    private static LineEvent.Configure read(String line, List<Member> members) {
        return EventMessage.configure(line, Fields.of("the line", new Value.Members(members)));
    }
}
