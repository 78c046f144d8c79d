package io.evenfeed.dispatcher.reference;

import java.math.BigInteger;

/** An exact fraction in lowest terms, with a positive denominator. */
record Ratio(long numerator, long denominator) {
    Ratio {
        long common = BigInteger.valueOf(numerator)
                .gcd(BigInteger.valueOf(denominator))
                .longValueExact();
        numerator /= common;
        denominator /= common;
    }

    Ratio times(Ratio other) {
        return new Ratio(
                Math.multiplyExact(numerator, other.numerator), Math.multiplyExact(denominator, other.denominator));
    }

    /** This fraction so many times, rounded up. */
    long timesRoundedUp(long factor) {
        return -Math.floorDiv(-Math.multiplyExact(numerator, factor), denominator);
    }

    Ratio min(Ratio other) {
        return isBelow(other) ? this : other;
    }

    Ratio max(Ratio other) {
        return isBelow(other) ? other : this;
    }

    double toDouble() {
        return (double) numerator / denominator;
    }

    boolean isBelow(Ratio other) {
        return Math.multiplyExact(numerator, other.denominator) < Math.multiplyExact(other.numerator, denominator);
    }
}
