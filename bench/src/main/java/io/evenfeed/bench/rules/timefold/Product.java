package io.evenfeed.bench.rules.timefold;

/**
 * The planning value.
 *
 * @param index its place among the day's products
 * @param ratios has a bit for each ratio that selects it. A day has at most 50 ratios.
 */
public record Product(int index, long ratios) {}
