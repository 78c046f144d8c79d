package io.evenfeed.bench.rig;

import java.util.Locale;

/** Formats the rows and numbers of the result tables. */
public final class Markdown {
    private Markdown() {}

    public static String row(String... cells) {
        return "| " + String.join(" | ", cells) + " |";
    }

    public static String whole(long value) {
        return String.format(Locale.ROOT, "%,d", value);
    }

    public static String met(boolean met) {
        return met ? "yes" : "**no**";
    }

    /** Numbers below 20 get up to two decimals, and larger ones get none. */
    public static String number(double value) {
        String text = String.format(Locale.ROOT, value >= 20 ? "%,.0f" : "%.2f", value);
        return text.contains(".") ? text.replaceFirst("\\.?0+$", "") : text;
    }

    /** JMH reports a tiny allocation even for code that allocates nothing, so a value that prints as 0 counts as 0. */
    public static boolean printsAsZero(double value) {
        return number(value).equals("0");
    }
}
