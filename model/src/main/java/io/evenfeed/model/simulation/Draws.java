package io.evenfeed.model.simulation;

/** Random numbers that are looked up by an index instead of drawn in turn, so the order of asking does not matter. */
public record Draws(long seed) {
    /** Independent numbers for another purpose. */
    public Draws of(String name) {
        long mixed = bits(name.length());
        for (int i = 0; i < name.length(); i++) {
            mixed = new Draws(mixed).bits(name.charAt(i));
        }
        return new Draws(mixed);
    }

    /** Uniform from 0 up to, but not at, 1. */
    public double at(long index) {
        return (bits(index) >>> 11) * 0x1.0p-53;
    }

    /** Uniform from 0 up to, but not at, {@code bound}. */
    int below(int bound, long index) {
        return (int) Long.remainderUnsigned(bits(index), bound);
    }

    /** SplitMix64: Steele, Lea and Flood, "Fast splittable pseudorandom number generators", 2014. */
    private long bits(long index) {
        long z = seed + (index + 1) * 0x9E3779B97F4A7C15L;
        z = (z ^ (z >>> 30)) * 0xBF58476D1CE4E5B9L;
        z = (z ^ (z >>> 27)) * 0x94D049BB133111EBL;
        return z ^ (z >>> 31);
    }
}
