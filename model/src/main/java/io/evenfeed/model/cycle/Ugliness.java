package io.evenfeed.model.cycle;

import java.math.BigInteger;
import java.util.stream.IntStream;

/**
 * Bjorklund's measure of how unevenly pulses lie in a cycle. For m pulses in N slots, δⱼ(i) is the distance from pulse i
 * to the j-th pulse after it, round the cycle. Then U = (2/m) Σ (δⱼ(i) − jN/m)², over all i and all j up to m/2.
 */
public final class Ugliness {
    /** The longest cycle that is measured. The position of each pulse is kept in memory. */
    public static final int MOST_UNITS = 1_000_000;

    private Ugliness() {}

    /**
     * The ugliness with the units of one product as the pulses. It is 0 for fewer than two pulses.
     *
     * @throws Refusal if there are more than {@link #MOST_UNITS} units
     */
    public static Fraction of(Iterable<String> units, String pulse) {
        IntStream.Builder positions = IntStream.builder();
        int length = 0;
        for (String product : units) {
            if (length == MOST_UNITS) {
                throw Limits.passed("the cycle has too many units; the limit for ugliness is %,d", MOST_UNITS);
            }
            if (product.equals(pulse)) {
                positions.add(length);
            }
            length++;
        }
        return of(positions.build().toArray(), length);
    }

    /*
     * The sum has m²/2 terms, but it takes one pass. Let eᵢ = m·positionᵢ − iN, so that δⱼ(i) − jN/m = (eᵢ₊ⱼ − eᵢ)/m.
     * Over all j below m, the squares of those differences add up to 2(mΣe² − (Σe)²). The terms of j and of m − j are
     * equal, so that is twice the sum that U needs, except that it has the terms of j = m/2 only once.
     */
    private static Fraction of(int[] positions, int length) {
        int pulses = positions.length;
        if (pulses == 0) {
            return Fraction.ZERO;
        }
        BigInteger sum = BigInteger.ZERO;
        BigInteger squares = BigInteger.ZERO;
        BigInteger halfway = BigInteger.ZERO;
        for (int i = 0; i < pulses; i++) {
            BigInteger offset = offset(positions, length, i);
            sum = sum.add(offset);
            squares = squares.add(offset.multiply(offset));
            if (pulses % 2 == 0) {
                BigInteger difference =
                        offset(positions, length, (i + pulses / 2) % pulses).subtract(offset);
                halfway = halfway.add(difference.multiply(difference));
            }
        }
        BigInteger m = BigInteger.valueOf(pulses);
        return new Fraction(
                m.multiply(squares).subtract(sum.multiply(sum)).shiftLeft(1).add(halfway), m.pow(3));
    }

    private static BigInteger offset(int[] positions, int length, int i) {
        return BigInteger.valueOf((long) positions.length * positions[i] - (long) i * length);
    }
}
