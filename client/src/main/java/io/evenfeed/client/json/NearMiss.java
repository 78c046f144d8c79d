package io.evenfeed.client.json;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * The ways in which a field that controls release gets misnamed. Other unknown fields are ignored, but ignoring {@code
 * taktSecond} would release a whole shift at once.
 *
 * @param synonyms other words for the field, as {@linkplain Fields#key keys}
 */
public record NearMiss(String field, Pattern synonyms) {
    private static final String TIME_SUFFIX = "(s|ts|at|sat|time|date|datetime|timestamp)?(utc|local)?";
    private static final String PERIOD_PREFIX = "(shift|period|planned|scheduled)?";

    private static final NearMiss TAKT = of(
            "taktSeconds", "takt.*|tact(time|sec.*|ms|min.*)?|pace|cycle(time|sec).*|secondsperunit|unitsper(h|m).*");
    private static final NearMiss WIP_LIMIT =
            of("wipLimit", "wip(lim.*|max.*|cap.*)?|max(wip|inflight)|limit|(work|inflight|pull).*limit");
    private static final NearMiss BREAKS = of("breaks", "breaktimes?|pauses?");
    private static final NearMiss ZONE = of("zone", "timezone(id)?|tz|zoneid");
    private static final NearMiss REVISION = of("revision", "rev|revision(no|nr|number|id)");

    public static final NearMiss SEQUENCE_RULES = of("sequenceRules", "(seq|sequence|sequencing)?rules");

    public static final List<NearMiss> OF_ORDERS = List.of(
            TAKT,
            WIP_LIMIT,
            of("start", PERIOD_PREFIX + "(start|begin)" + TIME_SUFFIX + "|notbefore"),
            of("end", PERIOD_PREFIX + "(end|finish)" + TIME_SUFFIX + "|until"),
            BREAKS,
            ZONE,
            REVISION);

    /** Beside {@code counts} the first release ignored these names, so only an order without counts is refused for one. */
    public static final List<NearMiss> OF_ORDERS_WITHOUT_COUNTS =
            List.of(of("workOrders", "workorderlist|productionorders"));

    /** Without {@code merge}, an event that was meant to change one setting would remove all the others. */
    public static final List<NearMiss> OF_CONFIGURE_EVENTS = List.of(REVISION, of("merge", "partial|patch"));

    public static final List<NearMiss> OF_SETTINGS = List.of(
            of("minTaktSeconds", "min(imum)?takt.*|fastesttakt.*|takt.*min(imum)?"),
            TAKT,
            WIP_LIMIT,
            of("atEnd", "onend|endofperiod|endofshift|carry(over)?"),
            of("continuous", "continous.*"),
            of("frozenUnits", "(frozen|freeze).*"),
            SEQUENCE_RULES,
            of("calendar", "shiftcalendar|calender"));

    /** Without one of these a unit would go out with no serial, in another number or at another place. */
    public static final List<NearMiss> OF_WORK_ORDERS = List.of(
            of("product", "product(id|code|name)|sku|item|material"),
            of("quantity", "qty|count|units|amount"),
            of("serials", "serial(s?(no|nr|number|id)s?)?|vins?"),
            of("priority", "prio"),
            of("dueAt", "due(date|time|by)?|deadline"),
            of("attributes", "attrs?|properties"));

    /** Without its priority a lesser rule would count as much as any. */
    public static final List<NearMiss> OF_RULES = List.of(
            of("priority", "prio|weight|rank"),
            of("atMost", "max(imum)?"),
            of("in", "outof|window"),
            of("minRun", "minlot|lot(size)?"),
            of("neverAfter", "notafter"));

    public static final List<NearMiss> OF_CALENDARS = List.of(
            ZONE,
            of("shifts", "weekly.*"),
            of("closed", "closed(days|dates)|holidays?|closures?"),
            of("extra", "extrashifts?|overtime"));

    public static final List<NearMiss> OF_SHIFTS = List.of(BREAKS);

    /** A hold whose product is ignored stops the whole line. */
    public static final List<NearMiss> OF_HOLDS = List.of(of("product", "product(id|code|name)|branch(es)?|sku|item"));

    /** The keys of correctly named fields, which need no comparison. */
    static final Set<String> CORRECT_KEYS = Set.of(
            "line",
            "period",
            "counts",
            "taktseconds",
            "wiplimit",
            "start",
            "end",
            "breaks",
            "zone",
            "revision",
            "id",
            "product",
            "quantity",
            "serials",
            "priority",
            "dueat",
            "attributes");

    private static NearMiss of(String field, String synonyms) {
        return new NearMiss(field, Pattern.compile(synonyms));
    }

    /** A typo always matches. A synonym matches only if the correctly named field is absent. */
    public boolean catches(String key, boolean fieldIsGiven) {
        String right = Fields.key(field);
        return !key.equals(right)
                && (isTypo(key, right)
                        || (!fieldIsGiven && synonyms.matcher(key).matches()));
    }

    /** Short names are one letter away from ordinary words (env, done). So their typos must use the same letters. */
    private static boolean isTypo(String key, String right) {
        int allowed = right.length() >= 10 ? 2 : 1;
        if (Math.abs(key.length() - right.length()) > allowed) {
            return false;
        }
        return distance(key, right) <= allowed && (right.length() > 4 || Arrays.equals(letters(key), letters(right)));
    }

    private static int[] letters(String word) {
        return word.chars().distinct().sorted().toArray();
    }

    /** The edit distance: how many letters must be inserted, deleted, replaced or swapped with a neighbour. */
    private static int distance(String a, String b) {
        int[][] d = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    d[i][j] = i + j;
                    continue;
                }
                int replace = d[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                d[i][j] = Math.min(replace, Math.min(d[i - 1][j], d[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    d[i][j] = Math.min(d[i][j], d[i - 2][j - 2] + 1);
                }
            }
        }
        return d[a.length()][b.length()];
    }
}
