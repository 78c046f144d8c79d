package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.model.cycle.Refusal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A line's settings as flags. They are validated as a message is. */
public final class SettingsOptions {
    @Option(
            names = {"--takt", "--takt-seconds"},
            paramLabel = "SECONDS",
            description = "The takt of a period whose order has no pace.")
    private @Nullable String takt;

    @Option(
            names = {"--min-takt", "--min-takt-seconds"},
            paramLabel = "SECONDS",
            description = "A period that is behind its end speeds up, down to this takt.")
    private @Nullable String minTakt;

    @Option(names = "--wip-limit", paramLabel = "N", description = "The limit of a period whose order has none.")
    private @Nullable String wipLimit;

    @Option(
            names = "--at-end",
            paramLabel = "finish|carry|close",
            description = "Units left at a period's end go on, join the next period, or are dropped. Default: finish.")
    private @Nullable String atEnd;

    @Option(
            names = "--continuous",
            arity = "0..1",
            paramLabel = "true|false",
            description = "Plan each period to join the units before it.")
    private @Nullable Boolean continuous;

    @Option(names = "--no-continuous", description = "Plan each period by itself, which is the default.")
    private boolean notContinuous;

    @Option(
            names = "--frozen-units",
            paramLabel = "N",
            description = "Announce the next N units, which then come as announced. At most 1000; 0 turns it off.")
    private @Nullable String frozenUnits;

    @Option(names = "--zone", paramLabel = "ZONE", description = "The calendar's zone: Europe/Rome.")
    private @Nullable String zone;

    @Option(
            names = "--shift",
            paramLabel = "SHIFT",
            description = "A weekly shift and its breaks: 'early MON-FRI 06:00-14:00 break 10:00-10:30'. Repeatable.")
    private List<String> shifts = new ArrayList<>();

    @Option(
            names = "--closed",
            paramLabel = "DATES",
            description = "Days without weekly shifts: 2027-01-01,2027-05-01. Repeatable.")
    private List<String> closed = new ArrayList<>();

    @Option(
            names = "--extra",
            paramLabel = "SHIFT",
            description = "A shift on one date: 'overtime 2027-01-02 06:00-10:00'. Repeatable.")
    private List<String> extra = new ArrayList<>();

    @Mixin
    private RulesOption rules;

    /** The flags that were given, as the fields of {@code settings}. The encoding is that of the file of rules. */
    public List<Member> given(@Nullable Charset encoding) {
        List<Member> fields = new ArrayList<>();
        OrderOptions.add(fields, "taktSeconds", takt);
        OrderOptions.add(fields, "minTaktSeconds", minTakt);
        OrderOptions.add(fields, "wipLimit", wipLimit);
        OrderOptions.add(fields, "frozenUnits", frozenUnits);
        OrderOptions.add(fields, "atEnd", atEnd);
        OrderOptions.add(fields, "continuous", notContinuous ? "false" : Objects.toString(continuous, null));
        rules.addTo(fields, null, encoding);

        List<Member> calendar = new ArrayList<>();
        OrderOptions.add(calendar, "zone", zone);
        addList(calendar, "shifts", shifts, ShiftArguments::weekly);
        addList(
                calendar,
                "closed",
                closed.stream()
                        .flatMap(dates -> Stream.of(dates.split(",", -1)))
                        .toList(),
                Value.Text::new);
        addList(calendar, "extra", extra, ShiftArguments::extra);
        if (!calendar.isEmpty()) {
            fields.add(new Member("calendar", new Value.Members(calendar)));
        }
        return fields;
    }

    /** A zone alone makes a calendar without working time. It may only come from the variable that orders use. */
    public void requireWholeCalendar() {
        boolean hasShifts = !shifts.isEmpty() || !extra.isEmpty();
        if (hasShifts && zone == null) {
            throw new Refusal(
                    "missing-field",
                    "a calendar needs --zone, such as --zone Europe/Rome; or give --merge to keep the line's");
        }
        if (!hasShifts && (zone != null || !closed.isEmpty())) {
            throw new Refusal(
                    "missing-field",
                    (zone != null ? "--zone" : "--closed")
                            + " makes a calendar, and without a shift the line would never work; give --shift, or --merge to keep the line's shifts");
        }
    }

    /** The word {@code none} gives an empty list, with which a merge removes all items. */
    private static void addList(List<Member> fields, String name, List<String> given, Function<String, Value> item) {
        if (!given.isEmpty()) {
            boolean none = given.size() == 1 && given.get(0).equalsIgnoreCase("none");
            fields.add(new Member(
                    name,
                    new Value.Items(none ? List.of() : given.stream().map(item).toList())));
        }
    }
}
