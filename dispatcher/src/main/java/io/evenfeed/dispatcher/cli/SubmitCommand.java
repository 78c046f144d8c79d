package io.evenfeed.dispatcher.cli;

import io.evenfeed.model.line.Order;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "submit",
        description = "Send an order, wait for the dispatcher's answer, and report it.",
        modelTransformer = ClientOptions.Help.class)
final class SubmitCommand implements Callable<Integer> {
    @Parameters(arity = "1..*", paramLabel = "PRODUCT=COUNT", description = "Such as A=18 B=14.")
    private List<String> counts = new ArrayList<>();

    @Mixin
    private OrderOptions fields;

    @Mixin
    private Sending sending;

    @Override
    public Integer call() {
        return sending.send(List.of(fields.order(CountArguments.parse(counts))), SubmitCommand::described);
    }

    private static String described(Order order) {
        int units = order.counts().total();
        return String.format(
                Locale.ROOT, "%s, period %s, %,d unit%s", order.line(), order.period(), units, units == 1 ? "" : "s");
    }
}
