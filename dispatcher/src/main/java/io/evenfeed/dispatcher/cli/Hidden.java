package io.evenfeed.dispatcher.cli;

import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** Keeps options that a command accepts, but has no use for, out of its help. */
final class Hidden {
    private Hidden() {}

    static CommandSpec options(CommandSpec command, String... names) {
        for (String name : names) {
            OptionSpec option = command.findOption(name);
            command.remove(option).addOption(option.toBuilder().hidden(true).build());
        }
        return command;
    }
}
