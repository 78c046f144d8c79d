package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.model.cycle.Names;
import io.evenfeed.model.line.input.LineEvent;
import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "expedite",
        description = "Put a work order's units first behind the frozen zone.",
        modelTransformer = ClientOptions.Help.class)
public final class ExpediteCommand implements Callable<Integer> {
    @Option(names = "--line", required = true, paramLabel = "NAME", description = "The line.")
    private String line = "";

    @Option(names = "--work-order", required = true, paramLabel = "ID", description = "The work order.")
    private String workOrder = "";

    @Mixin
    private InputSender sender;

    @Override
    public Integer call() {
        return sender.send(
                List.of(new LineEvent.Expedite(Names.of("--line", line), Names.of("--work-order", workOrder))),
                event -> "expedite " + event.line() + ", work order " + event.workOrder());
    }
}
