package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.kafka.FeedSearch;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.LineEvent.Fate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "confirm",
        description = "Report a unit as completed, scrapped or arrived, in the line's stead.",
        modelTransformer = ClientOptions.Help.class)
public final class ConfirmCommand implements Callable<Integer> {
    /** The line no longer knows the unit by its seq, or the dispatcher is of the first release, which never did. */
    private static final Set<String> REASONS_TO_SEARCH = Set.of("unit-forgotten", "missing-field");

    @Option(names = "--line", required = true, paramLabel = "NAME", description = "The line.")
    private String line = "";

    @Option(names = "--seq", paramLabel = "SEQ", description = "The unit.")
    private @Nullable Long seq;

    @Option(names = "--serial", paramLabel = "SERIAL", description = "Instead of --seq: the unit with this serial.")
    private @Nullable String serial;

    @Option(names = "--as", paramLabel = "TYPE", description = "completed, scrapped or arrived. Default: completed.")
    private Fate fate = Fate.COMPLETED;

    @Option(names = "--period", paramLabel = "NAME", description = "With --seq: the unit's period, which is checked.")
    private @Nullable String period;

    @Option(names = "--product", paramLabel = "NAME", description = "With --seq: the unit's product, which is checked.")
    private @Nullable String product;

    @Option(
            names = "--through",
            paramLabel = "SEQ",
            description = "Instead of --seq: all units up to this one have left.")
    private @Nullable Long through;

    @Mixin
    private InputSender sender;

    @Override
    public Integer call() {
        String name = Names.of("--line", line);
        if (through != null && seq == null && serial == null && fate == Fate.COMPLETED) {
            return sender.send(
                    List.of(new LineEvent.Cleared(name, through)),
                    event -> name + ", all units through seq " + event.seq() + " have left");
        }
        if (seq != null && serial == null && through == null) {
            return confirmBySeq(name, seq);
        }
        if (serial == null || seq != null || through != null) {
            throw new Refusal(
                    "usage", "give either --seq or --serial, for one unit, or --through, which takes no --as");
        }
        if (period != null || product != null) {
            throw new Refusal("usage", "--serial names the unit alone; leave out --period and --product");
        }
        return sender.send(
                List.of(new LineEvent.OfSerial(name, fate, Names.of("--serial", serial))),
                event -> name + ", serial " + event.serial() + " " + JsonObject.wordFor(fate));
    }

    private int confirmBySeq(String name, long number) {
        LineEvent.OfUnit event = new LineEvent.OfUnit(
                name,
                fate,
                number,
                period == null ? null : Names.of("--period", period),
                product == null ? null : Names.of("--product", product));
        Receipt receipt = sender.receiptFor(event);
        if (!namesPeriodAndProduct(event) && receipt.reason() != null && REASONS_TO_SEARCH.contains(receipt.reason())) {
            event = filledIn(event, FeedSearch.find(sender.cluster(), name, number));
            receipt = sender.receiptFor(event);
        }
        // A receipt does not name the unit. A person should still see which one it was, if the feed tells that quickly.
        if (!namesPeriodAndProduct(event) && !receipt.rejected() && !sender.json()) {
            Optional<FeedSearch.Unit> unit = FeedSearch.findIfRecent(sender.cluster(), name, number);
            event = unit.isPresent() ? filledIn(event, unit.get()) : event;
        }
        sender.report(event, described(event), receipt);
        return receipt.rejected() ? ExitCode.USAGE : ExitCode.OK;
    }

    private static boolean namesPeriodAndProduct(LineEvent.OfUnit event) {
        return event.period() != null && event.product() != null;
    }

    private static LineEvent.OfUnit filledIn(LineEvent.OfUnit event, FeedSearch.Unit unit) {
        return new LineEvent.OfUnit(
                event.line(),
                event.fate(),
                event.seq(),
                Objects.requireNonNullElse(event.period(), unit.period()),
                Objects.requireNonNullElse(event.product(), unit.product()));
    }

    private static String described(LineEvent.OfUnit event) {
        return event.line() + ", seq " + event.seq()
                + (namesPeriodAndProduct(event) ? " (" + event.product() + " of period " + event.period() + ")" : "")
                + " " + JsonObject.wordFor(event.fate());
    }
}
