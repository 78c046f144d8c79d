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
        name = "thaw",
        description = "Withdraw all announced units, so that the frozen zone is planned and announced anew.",
        modelTransformer = ClientOptions.Help.class)
public final class ThawCommand implements Callable<Integer> {
    @Option(names = "--line", required = true, paramLabel = "NAME", description = "The line.")
    private String line = "";

    @Mixin
    private InputSender sender;

    @Override
    public Integer call() {
        return sender.send(List.of(new LineEvent.Thaw(Names.of("--line", line))), event -> "thaw " + event.line());
    }
}
