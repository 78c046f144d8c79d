package io.evenfeed.model.line.state;

/**
 * When a product was last released on a line, and at what rate it has come: {@code count} units since {@code since}. The
 * rate is taken over whole periods, so it does not depend on where in a period the units stood.
 *
 * @param count of its units, in which older periods weigh less
 * @param since a {@code seq}, moved forward as the count fades
 * @param firstPeriodEnd {@link #IN_FIRST_PERIOD}; then the {@code seq} at which that period ended; and 0 once a second
 *     period has had the product
 */
public record ProductHistory(long id, long lastSeq, double count, double since, long firstPeriodEnd) {
    private static final long IN_FIRST_PERIOD = -1;

    /** What remains of the past each time that a period with this product ends. */
    private static final double FADING = 0.8;

    /** The past weighs at most as much as this many periods like the one that is planned. */
    private static final int MOST_WEIGHT = 4;

    /** The 64-bit FNV-1a hash of the name's UTF-16 units. Ids are stored, so it must never change. */
    public static long idOf(String product) {
        long hash = 0xcbf29ce484222325L;
        for (int i = 0; i < product.length(); i++) {
            hash = (hash ^ product.charAt(i)) * 0x100000001b3L;
        }
        return hash;
    }

    /** Of a product that has come in one period only, which began after {@code periodFrom}. */
    static ProductHistory first(long id, long lastSeq, int count, long periodFrom) {
        return new ProductHistory(id, lastSeq, count, (double) periodFrom, IN_FIRST_PERIOD);
    }

    /** The gap to expect in the long run, if {@code planned} of the {@code units} after {@code seq} are this product. */
    double gap(long seq, long periodFrom, int planned, int units) {
        double weight = Math.min(1, MOST_WEIGHT * (double) planned / count);
        return Math.max(1, (weight * (seq - sinceFor(periodFrom)) + units) / (weight * count + planned));
    }

    ProductHistory releasedAt(long seq, long periodFrom) {
        return new ProductHistory(id, seq, count + 1, sinceFor(periodFrom), Math.min(0, firstPeriodEnd));
    }

    /** After a period with this product has ended at {@code seq}. */
    ProductHistory faded(long seq) {
        return new ProductHistory(
                id, lastSeq, FADING * count, seq - FADING * (seq - since), firstPeriodEnd == IN_FIRST_PERIOD ? seq : 0);
    }

    /** The product is taken to have been absent before its first period for as long as before its second. */
    private double sinceFor(long periodFrom) {
        return firstPeriodEnd > 0 ? since - FADING * (periodFrom - firstPeriodEnd) : since;
    }
}
