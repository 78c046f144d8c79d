package io.evenfeed.dispatcher.cli.lines;

import org.jspecify.annotations.Nullable;

/** A reason to wait in a few words. */
public final class WaitText {
    private WaitText() {}

    /** A reason that this release does not know is shown as it is spelt. */
    public static String of(String reason, @Nullable String until) {
        return switch (reason) {
            case "takt" -> until == null ? "on takt" : "next unit " + until;
            case "before-start" -> until == null ? "before its start" : "starts " + until;
            case "outside-shift" -> "no shift" + suffix(until);
            case "limit" -> "at its WIP limit";
            case "next-period" -> "needs a period to carry into";
            case "no-working-time" -> "no working time ahead";
            case "catching-up" -> "reading earlier inputs";
            case "searching" -> "planning";
            default -> reason + suffix(until);
        };
    }

    private static String suffix(@Nullable String until) {
        return until == null ? "" : " until " + until;
    }
}
