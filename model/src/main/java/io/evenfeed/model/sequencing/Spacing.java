package io.evenfeed.model.sequencing;

/**
 * Where a product stands in a feed that is to be continued. Values above {@link #LONGEST} count as that.
 *
 * @param age how far back its last unit is; 1 if that is the feed's last unit
 * @param gap the mean gap that it is expected to have in the long run
 */
public record Spacing(long age, double gap) {
    /** This is five of the longest periods. It keeps the scores of swaps within an {@code int}. */
    static final int LONGEST = 50_000_000;

    public Spacing {
        if (age < 1 || !(gap >= 1)) {
            throw new IllegalArgumentException("an age and a gap are at least 1, not " + age + " and " + gap);
        }
        age = Math.min(age, LONGEST);
        gap = Math.min(gap, LONGEST);
    }
}
