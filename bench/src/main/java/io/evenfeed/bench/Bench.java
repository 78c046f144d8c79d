package io.evenfeed.bench;

import io.evenfeed.bench.faults.Faults;
import io.evenfeed.bench.mixes.Mixes;
import io.evenfeed.bench.rules.Rules;
import io.evenfeed.bench.speed.Sizing;
import io.evenfeed.bench.speed.Speed;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;

/** The command that {@code bench/run} starts. */
@Command(
        name = "bench/run",
        mixinStandardHelpOptions = true,
        scope = ScopeType.INHERIT,
        subcommands = {Mixes.class, Rules.class, Faults.class, Speed.class, Sizing.class})
public final class Bench {
    private Bench() {}

    public static void main(String[] args) {
        System.exit(new CommandLine(new Bench())
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args));
    }
}
