package io.evenfeed.model.sequencing;

import java.util.Random;
import java.util.function.DoubleConsumer;

/**
 * Simulated annealing over {@link Springs}. While it is hot, the rare products, which have long and soft chains, find
 * their places between each other; while it is cold, the frequent ones settle around them. The work is counted in
 * sweeps, {@link Random}'s algorithm is specified and the arithmetic is strict, so the result is the same everywhere.
 */
final class Annealing {
    private static final int STAGES = 40;
    private static final double COLDEST = 0.18;
    private static final double HOTTEST = 20;

    /** Above 1, so that most stages are cold. */
    private static final double COOLING_CURVE = 1.7;

    /** Metropolis' rule takes a swap that costs up to −T·ln(u), for a uniform u. These are values of −ln(u). */
    private static final double[] DRAWS = draws(4096);

    private Annealing() {}

    /**
     * The best order met at the end of any stage, or {@code springs} as given if none was better.
     *
     * @param enough a gain that is known to be the most there is
     * @param progress is told the fraction done
     */
    static int[] run(Springs springs, long sweeps, long seed, long enough, DoubleConsumer progress) {
        Random random = new Random(seed);
        byte[] tolerances = new byte[DRAWS.length];
        // Too short a run cannot mend what great heat breaks.
        double hottest = Math.min(HOTTEST, Math.max(COLDEST, StrictMath.sqrt((double) sweeps) / 8));
        int[] best = springs.units();
        long bestGain = 0;
        long done = 0;
        for (int stage = 1; stage <= STAGES && bestGain < enough; stage++) {
            long until = sweeps * stage / STAGES;
            if (until == done) {
                continue;
            }
            double heat = StrictMath.pow((STAGES - 1.0 - Math.min(stage, STAGES - 1)) / (STAGES - 2), COOLING_CURVE);
            double temperature = stage == STAGES ? 0 : COLDEST * StrictMath.pow(hottest / COLDEST, heat);
            for (int i = 0; i < tolerances.length; i++) {
                tolerances[i] =
                        (byte) Math.min(Byte.MAX_VALUE, (int) (temperature * DRAWS[random.nextInt(DRAWS.length)]));
            }
            for (; done < until; done++) {
                springs.sweep(1, tolerances, random.nextInt(DRAWS.length));
                springs.sweep(2, tolerances, random.nextInt(DRAWS.length));
                springs.sweep(3 + (int) (done % 3), tolerances, random.nextInt(DRAWS.length));
                if (done % 64 == 0) {
                    progress.accept((double) done / sweeps);
                }
            }
            if (springs.gain() > bestGain) {
                bestGain = springs.gain();
                best = springs.units();
            }
        }
        return best;
    }

    private static double[] draws(int count) {
        double[] draws = new double[count];
        for (int i = 0; i < count; i++) {
            draws[i] = -StrictMath.log((i + 0.5) / count);
        }
        return draws;
    }
}
