package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.dispatcher.cli.ask.LineAnswer;
import io.evenfeed.dispatcher.cli.lines.LinesTopic;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.line.input.LineEvent;
import io.evenfeed.model.line.input.Query;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code hold} and {@code resume}, which differ only in the event that they send. */
public abstract class HoldCommand implements Callable<Integer> {
    @Option(names = "--line", required = true, paramLabel = "NAME", description = "The line.")
    private String line = "";

    @Option(names = "--product", paramLabel = "NAME", description = "Only this product's branch.")
    private @Nullable String product;

    @Option(
            names = "--work-order",
            paramLabel = "ID",
            description = "Instead of --product: only this work order's units.")
    private @Nullable String workOrder;

    @Mixin
    private InputSender sender;

    @Command(
            name = "hold",
            description = "Stop a line, one of its branches, or a work order.",
            modelTransformer = ClientOptions.Help.class)
    public static final class Hold extends HoldCommand {
        @Override
        LineEvent event(String line, @Nullable String product, @Nullable String workOrder) {
            return new LineEvent.Hold(line, product, workOrder);
        }
    }

    @Command(name = "resume", description = "End a hold.", modelTransformer = ClientOptions.Help.class)
    public static final class Resume extends HoldCommand {
        @Override
        LineEvent event(String line, @Nullable String product, @Nullable String workOrder) {
            return new LineEvent.Resume(line, product, workOrder);
        }
    }

    abstract LineEvent event(String line, @Nullable String product, @Nullable String workOrder);

    @Override
    public final Integer call() {
        if (product != null && workOrder != null) {
            throw new Refusal("usage", "give either --product or --work-order");
        }
        String branch = product == null ? null : Names.of("--product", product);
        String id = workOrder == null ? null : Names.of("--work-order", workOrder);
        LineEvent event = event(Names.of("--line", line), branch, id);
        String verb = event instanceof LineEvent.Hold ? "hold" : "resume";
        if (id != null) {
            requireKnown(event.line(), id, verb);
        }
        String described = verb + " " + event.line()
                + (branch == null ? "" : ", branch " + branch)
                + (id == null ? "" : ", work order " + id);
        return sender.send(List.of(event), sent -> described);
    }

    /**
     * A line that has had no work orders ignores the field, and would hold or resume everything. A work order that is
     * cancelled or forgotten can still be on hold, and then only the lines topic shows it.
     */
    private void requireKnown(String name, String id, String verb) {
        LineAnswer answer;
        try {
            answer = sender.ask(new Query.Find(name, null, id));
        } catch (Failure failure) {
            throw new Failure("the " + verb + " was not sent: " + failure.getMessage(), failure);
        }
        if (answer.isEmpty() && !isListedAsHeld(name, id)) {
            throw new Refusal(
                    "unknown-work-order",
                    "line " + name + " has no work order " + id + ", so the " + verb + " was not sent");
        }
    }

    private boolean isListedAsHeld(String name, String id) {
        return LinesTopic.recordIfReadable(sender.cluster(), name)
                .filter(record -> record.heldWorkOrders().contains(id))
                .isPresent();
    }
}
