package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.Value;
import io.evenfeed.client.json.Value.Member;
import io.evenfeed.client.json.WallTimes;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** An order's fields as flags. They are validated as a message is. */
public final class OrderOptions {
    @Option(names = "--line", paramLabel = "NAME", description = "The line.")
    private @Nullable String line;

    @Option(names = "--period", paramLabel = "NAME", description = "The period. Default: DATE-SHIFT.")
    private @Nullable String period;

    @Option(names = "--date", paramLabel = "DATE", description = "The day on which the shift starts: 2026-03-02.")
    private @Nullable String date;

    @Option(
            names = "--shift",
            paramLabel = "NAME",
            description = "With --date: the shift of the line's calendar that gives the start and the end.")
    private @Nullable String shift;

    @Option(
            names = "--revision",
            paramLabel = "N",
            description = "The higher revision wins; without one, the later order.")
    private @Nullable String revision;

    @Option(names = "--start", paramLabel = "TIME", description = "Release nothing before it: 2026-03-02T06:00+01:00.")
    private @Nullable String start;

    @Option(
            names = {"--takt", "--takt-seconds"},
            paramLabel = "SECONDS",
            description = "Release one unit every so many seconds.")
    private @Nullable String takt;

    @Option(names = "--end", paramLabel = "TIME", description = "Instead of --takt: spread the units up to this time.")
    private @Nullable String end;

    @Option(names = "--break", paramLabel = "START/END", description = "Release nothing between two times. Repeatable.")
    private List<String> breaks = new ArrayList<>();

    @Option(names = "--zone", paramLabel = "ZONE", description = "For times without an offset: Europe/Rome.")
    private @Nullable String zone;

    @Option(
            names = "--wip-limit",
            paramLabel = "N",
            description = "The most units that may be released and not yet completed or scrapped.")
    private @Nullable String wipLimit;

    @Mixin
    private RulesOption rules;

    /** The flags and the counts as the fields of a message. */
    public Fields message(Counts counts, @Nullable Charset encoding) {
        if ((date == null) != (shift == null)) {
            throw new Refusal("missing-field", date == null ? "--shift needs --date" : "--date needs --shift");
        }
        if (line == null || (period == null && shift == null)) {
            throw new Refusal(
                    "missing-field", "an order needs " + (line == null ? "--line" : "--period, or --date and --shift"));
        }
        List<Member> products = new ArrayList<>();
        counts.asMap().forEach((product, count) -> products.add(new Member(product, new Value.Numeral("" + count))));
        List<Member> fields = given(null, encoding);
        fields.add(new Member("counts", new Value.Members(products)));
        return Fields.of("the order", new Value.Members(fields));
    }

    /** The flags that were given, under the names that a message has for them. {@link RulesOption} explains the arguments. */
    public List<Member> given(@Nullable String orderFile, @Nullable Charset encoding) {
        List<Member> fields = new ArrayList<>();
        add(fields, "line", line);
        add(fields, "period", period);
        // A message may hold anything in these two fields, but a flag is meant for a calendar.
        add(
                fields,
                "date",
                date == null
                        ? null
                        : WallTimes.date("--date", new Value.Text(date)).toString());
        add(fields, "shift", shift == null ? null : Names.of("--shift", shift));
        add(fields, "revision", revision);
        add(fields, "start", start);
        add(fields, "taktSeconds", takt);
        add(fields, "end", end);
        add(fields, "zone", zone);
        add(fields, "wipLimit", wipLimit);
        if (!breaks.isEmpty()) {
            fields.add(new Member(
                    "breaks",
                    new Value.Items(breaks.stream().map(OrderOptions::breakOf).toList())));
        }
        rules.addTo(fields, orderFile, encoding);
        return fields;
    }

    private static Value breakOf(String text) {
        String[] times = text.split("/", -1);
        if (times.length != 2) {
            throw new Refusal(
                    "invalid-time",
                    "--break is " + Refusal.brief(text) + "; write two times with a slash between them");
        }
        return new Value.Members(
                List.of(new Member("start", new Value.Text(times[0])), new Member("end", new Value.Text(times[1]))));
    }

    public static void add(List<Member> fields, String name, @Nullable String text) {
        if (text != null) {
            fields.add(new Member(name, new Value.Text(text)));
        }
    }
}
