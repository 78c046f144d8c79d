package io.evenfeed.model.cycle;

/**
 * How even a sequence is.
 *
 * @param variance the paper's σ²
 * @param lowerBound the least σ² that the counts could allow
 * @param optimal whether it is proven that no sequence under the same rules has less variance
 * @param maxDeviation the most, in units, that a product is ever ahead of or behind its share
 */
public record Figures(Fraction variance, Fraction lowerBound, boolean optimal, Fraction maxDeviation) {}
