package io.evenfeed.dispatcher.cli.send;

import io.evenfeed.client.kafka.Cluster;
import io.evenfeed.client.kafka.Requests;
import io.evenfeed.client.output.Receipt;
import io.evenfeed.dispatcher.cli.ask.LineAnswer;
import io.evenfeed.dispatcher.cli.options.RequestOptions;
import io.evenfeed.dispatcher.cli.output.JsonLine;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.model.line.input.Input;
import io.evenfeed.model.line.input.OrderInput;
import io.evenfeed.model.line.input.Query;
import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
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
    private RequestOptions request;

    @Option(names = "--json", description = "Print each answer as a JSON object.")
    private boolean json;

    /** Reports each answer. Returns the exit status, which is that of bad input if anything was rejected. */
    <T extends Input> int send(List<T> inputs, Function<T, String> described) {
        return sendAndPassOn(inputs, (input, receipt) -> report(input, described.apply(input), receipt));
    }

    /** The same, for a caller that reports the answers itself. */
    <T extends Input> int sendAndPassOn(List<T> inputs, BiConsumer<T, Receipt> onReceipt) {
        AtomicBoolean rejected = new AtomicBoolean();
        Requests.send(cluster(), inputs, request.timeout(), (input, receipt) -> {
            rejected.compareAndSet(false, receipt.rejected());
            onReceipt.accept(input, receipt);
        });
        return rejected.get() ? ExitCode.USAGE : ExitCode.OK;
    }

    /** Sends one input, and reports nothing. */
    Receipt receiptFor(Input input) {
        return Requests.receiptsFor(cluster(), List.of(input), request.timeout())
                .get(0);
    }

    LineAnswer ask(Query query) {
        return LineAnswer.to(query, request);
    }

    Cluster cluster() {
        return request.cluster();
    }

    boolean json() {
        return json;
    }

    void report(Input input, String described, Receipt receipt) {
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
