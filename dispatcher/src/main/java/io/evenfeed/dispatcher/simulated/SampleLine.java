package io.evenfeed.dispatcher.simulated;

import io.evenfeed.model.line.calendar.ShiftCalendar;
import io.evenfeed.model.line.input.LineSettings;
import io.evenfeed.model.line.input.LineSettings.AtEnd;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Selection;
import io.evenfeed.model.simulation.Disturbances;
import io.evenfeed.model.simulation.Draws;
import io.evenfeed.model.simulation.Layout;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A line of the demo's plant. It runs in real time, so its times are short enough to watch.
 *
 * @param description what the line demonstrates
 * @param counts what each of its periods is ordered as
 * @param amended what the order is changed to, a third of the way through
 * @param settings without the calendar. A line that has a takt gets the {@link DemoShifts}, and one that has a
 *     frozen zone gets {@link DemoWorkOrders}.
 */
public record SampleLine(
        String name,
        String description,
        Map<String, Integer> counts,
        @Nullable Map<String, Integer> amended,
        LineSettings settings,
        LineSetup setup) {

    private static final Disturbances NO_BREAKDOWNS = new Disturbances(new Draws(1), 0.1, 0, 0);
    private static final Disturbances WITH_BREAKDOWNS = new Disturbances(new Draws(3), 0.1, 400, 3_000);

    /** They leave room, so that they can be kept behind any shift and with a unit carried in. */
    private static final List<Rule> CAB_RULES = List.of(
            new Rule("roof lift", new Selection.Products(Set.of("high-roof")), new Requirement.AtMost(1, 4)),
            new Rule("bunk jig", new Selection.Products(Set.of("sleeper")), new Requirement.MinRun(2)),
            new Rule(
                    "tool change",
                    new Selection.Products(Set.of("high-roof")),
                    new Requirement.NeverAfter(Set.of("sleeper")),
                    2));

    public static final List<SampleLine> PLANT = List.of(
            new SampleLine(
                    "gearboxes",
                    "carrying: a unit that is scrapped after its shift is made in the next one",
                    Map.of("manual", 72, "automatic", 56),
                    null,
                    paced(AtEnd.CARRY, false),
                    new LineSetup(new Layout(600, 1_100, Map.of(), 1), NO_BREAKDOWNS, 0)),
            new SampleLine(
                    "doors",
                    "pulled: at most 5 units in flight, and scrap is made again",
                    Map.of("front", 70, "rear", 40),
                    null,
                    pulled(5),
                    new LineSetup(new Layout(400, 600, Map.of("rear", 1_000L), 1), NO_BREAKDOWNS, 0.05)),
            new SampleLine(
                    "seats",
                    "amended: more leather, a third of the way through each shift",
                    Map.of("cloth", 90, "leather", 30),
                    Map.of("cloth", 84, "leather", 44),
                    paced(AtEnd.CLOSE, false),
                    new LineSetup(new Layout(500, 800, Map.of(), 2), NO_BREAKDOWNS, 0)),
            new SampleLine(
                    "pumps",
                    "breakdowns: every few minutes a branch is held for 3 seconds",
                    Map.of("oil", 100, "water", 60),
                    null,
                    pulled(4),
                    new LineSetup(new Layout(600, 700, Map.of(), 3), WITH_BREAKDOWNS, 0)),
            new SampleLine(
                    "bodies",
                    "continuous: five products, even across the joins of shifts",
                    Map.of("hatchback", 52, "saloon", 35, "estate", 22, "van", 12, "coupe", 7),
                    null,
                    paced(AtEnd.FINISH, true),
                    new LineSetup(new Layout(600, 1_400, Map.of(), 1), NO_BREAKDOWNS, 0)),
            new SampleLine(
                    "scooters",
                    "work orders: each unit has a serial, and the next 6 are frozen",
                    Map.of("city", 24, "touring", 16),
                    null,
                    new LineSettings(
                            Duration.ofMillis(2_500),
                            null,
                            Duration.ofSeconds(1),
                            AtEnd.FINISH,
                            false,
                            null,
                            6,
                            List.of()),
                    new LineSetup(new Layout(2_000, 3_500, Map.of(), 1), NO_BREAKDOWNS, 0, true)),
            new SampleLine(
                    "cabs",
                    "sequence rules: high roofs apart and never after a sleeper, and sleepers in lots",
                    Map.of("day", 22, "sleeper", 12, "high-roof", 6),
                    null,
                    new LineSettings(
                            Duration.ofMillis(2_500),
                            null,
                            Duration.ofSeconds(1),
                            AtEnd.CARRY,
                            false,
                            null,
                            0,
                            CAB_RULES),
                    new LineSetup(new Layout(2_000, 3_500, Map.of(), 1), NO_BREAKDOWNS, 0)));

    /** An order that the dispatcher has to reject. */
    static final String FAULTY_ORDER =
            "{\"line\": \"seats\", \"period\": \"rush\", \"counts\": {\"cloth\": 12, \"leather\": 2.5}}";

    static Optional<SampleLine> named(String name) {
        return PLANT.stream().filter(line -> line.name().equals(name)).findFirst();
    }

    boolean worksInShifts() {
        return settings.takt() != null;
    }

    boolean hasWorkOrders() {
        return settings.frozenUnits() > 0;
    }

    LineSettings settingsWith(ShiftCalendar calendar) {
        return new LineSettings(
                settings.takt(),
                settings.wipLimit(),
                settings.minTakt(),
                settings.atEnd(),
                settings.continuous(),
                calendar,
                settings.frozenUnits(),
                settings.sequenceRules());
    }

    /** The shortest takt lets a shift make up for a slow start, or for a pause of a busy machine. */
    private static LineSettings paced(AtEnd atEnd, boolean continuous) {
        return new LineSettings(
                Duration.ofMillis(800), null, Duration.ofMillis(250), atEnd, continuous, null, 0, List.of());
    }

    private static LineSettings pulled(int wipLimit) {
        return new LineSettings(null, wipLimit, null, AtEnd.FINISH, false, null, 0, List.of());
    }
}
