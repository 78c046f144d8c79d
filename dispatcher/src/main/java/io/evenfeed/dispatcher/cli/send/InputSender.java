package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Requests;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.cli.options.ClientOptions;
import io.evenfeed.dispatcher.cli.output.JsonLine;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.OrderInput;
import java.io.PrintWriter;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Function;
import picocli.CommandLine.ExitCode;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** What the commands that send to the dispatcher share: send, wait for each answer, and report it. */
final class InputSender {
    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private ClientOptions kafka;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to wait for the dispatcher's answer. Default: 30.")
    private int timeout = 30;

    @Option(names = "--json", description = "Print each answer as a JSON object.")
    private boolean json;

    /** Returns the exit status, which is that of bad input if anything was rejected. */
    <T extends Input> int send(List<T> inputs, Function<T, String> described) {
        return send(inputs, described, input -> Optional.empty());
    }

    /** Also prints a note, where there is one, for each input that amended something. */
    <T extends Input> int send(
            List<T> inputs, Function<T, String> described, Function<T, Optional<String>> noteIfAmended) {
        AtomicBoolean rejected = new AtomicBoolean();
        Requests.send(cluster(), inputs, Duration.ofSeconds(timeout), (input, receipt) -> {
            rejected.compareAndSet(false, receipt.rejected());
            report(input, described.apply(input), receipt);
            if (receipt.outcome().equals("amended")) {
                noteIfAmended
                        .apply(input)
                        .ifPresent(note -> spec.commandLine().getErr().println(Printable.of("note: " + note)));
            }
        });
        return rejected.get() ? ExitCode.USAGE : ExitCode.OK;
    }

    Cluster cluster() {
        return kafka.connect();
    }

    boolean json() {
        return json;
    }

    private void report(Input input, String described, Receipt receipt) {
        PrintWriter out = spec.commandLine().getOut();
        if (json) {
            JsonLine.print(
                    out,
                    answer -> receipt.addTo(answer.text("line", input.line())
                            .text(
                                    "period",
                                    input instanceof OrderInput order
                                            ? order.given().period()
                                            : null)));
        }
        if (receipt.rejected()) {
            spec.commandLine().getErr().println(Printable.of("rejected: " + described + ": " + receipt.message()));
        } else if (!json) {
            String note = receipt.outcome().equals("duplicate") ? "nothing changed" : receipt.status();
            out.println(Printable.of(receipt.outcome() + ": " + described + (note == null ? "" : " (" + note + ")")));
        }
        if (!json) {
            out.flush();
            receipt.warnings()
                    .forEach(warning ->
                            spec.commandLine().getErr().println(Printable.of("warning: " + warning.message())));
        }
    }
}
