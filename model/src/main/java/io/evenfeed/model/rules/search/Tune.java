package io.evenfeed.model.rules.search;

final class Tune {
    static int i(String n, int d) {
        return Integer.getInteger(n, d);
    }

    static double d(String n, double d) {
        return Double.parseDouble(System.getProperty(n, "" + d));
    }
}
