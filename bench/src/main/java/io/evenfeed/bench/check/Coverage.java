package io.evenfeed.bench.check;

/**
 * How many units met each of the rarer rules. A run in which none did would pass without testing that rule.
 *
 * @param carried counts a unit each time that it went on to another period
 * @param dropped at the end of a period
 * @param serials the units that were released with a serial
 * @param replacements the units that name a scrapped one
 * @param withdrawn counts a unit each time that its announcement was withdrawn
 */
public record Coverage(long carried, long dropped, long serials, long replacements, long withdrawn) {
    public static final Coverage NONE = new Coverage(0, 0, 0, 0, 0);

    public Coverage plus(Coverage other) {
        return new Coverage(
                carried + other.carried,
                dropped + other.dropped,
                serials + other.serials,
                replacements + other.replacements,
                withdrawn + other.withdrawn);
    }

    public boolean isComplete() {
        return carried > 0 && dropped > 0 && serials > 0 && replacements > 0 && withdrawn > 0;
    }
}
