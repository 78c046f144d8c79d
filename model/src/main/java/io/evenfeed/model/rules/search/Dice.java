package io.evenfeed.model.rules.search;

/**
 * Random numbers by SplitMix64 (Steele, Lea and Flood, 2014). {@code Random} would take most of a move's time, and the
 * JDK's faster generators do not promise the same numbers in every release.
 */
final class Dice {
    private long state;

    /** A number from 0 up to, but not at, {@code bound}. */
    int below(int bound) {
        state += 0x9E3779B97F4A7C15L;
        long bits = (state ^ (state >>> 30)) * 0xBF58476D1CE4E5B9L;
        bits = (bits ^ (bits >>> 27)) * 0x94D049BB133111EBL;
        return (int) (((bits >>> 32) * bound) >>> 32);
    }

    /** A number from 1 to {@code most}. Each power of two is about as likely as any other. */
    int anyScale(int most) {
        int scales = Integer.SIZE - Integer.numberOfLeadingZeros(most);
        return 1 + below(Math.min(most, 2 << below(scales)));
    }
}
