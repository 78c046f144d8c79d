package io.evenfeed.files.reading;

import java.util.Locale;
import java.util.regex.Pattern;

/** Recognises the values that plans have beside products and counts: weekdays, shifts, lines, statuses and units. */
public final class PlanWords {
    private static final Pattern WEEKDAY = Pattern.compile(
            "(mon|tues?|wed(nes)?|thu(rs?)?|fri|sat(ur)?|sun)(day)?|mo|di|mi|do|fr|sa|so|(mon|diens|donners|frei|sams|sonn)tag"
                    + "|mittwoch|(lun|mar|mer|gio|ven|sab|dom|jeu|sam|dim|mie|jue|vie)|(lune|marte|mercole|giove|vener)di"
                    + "|sabato|domenica|(lun|mar|mercre|jeu|vendre|same)di|dimanche|lunes|martes|miercoles|jueves|viernes"
                    + "|sabado|domingo");
    private static final Pattern WEEK =
            Pattern.compile("(20\\d\\d)?(" + Vocabulary.WEEK + ")\\d\\d?(20\\d\\d)?|20\\d\\dw\\d\\d");
    private static final String SHIFT_WORD = "(shift|schicht|turno|equipe)";
    private static final Pattern SHIFT = Pattern.compile(
            "(early|late|night|morning|afternoon|evening|fruh|frueh|spat|spaet|nacht|mattina|pomeriggio|notte|matin|nuit"
                    + "|manana|tarde|noche)" + SHIFT_WORD + "?|(day|tag|first|second|third|\\d(st|nd|rd)?)" + SHIFT_WORD
                    + "|" + SHIFT_WORD + ".{1,10}");
    private static final Pattern LINE = Pattern.compile(
            "(l|ln|wc|ws|assy|asm)\\d{1,3}|(assembly|montage|prod)?(line|linie|linea|ligne|band|cell|workcent(er|re))(\\d{1,3}|[a-z])");
    private static final Pattern CLOSED = Pattern.compile(
            "cancel+(ed)?|canc|done|complete(d)?|closed|finished|ended|deleted|void(ed)?|stopped|obsolete|rejected"
                    + "|reported(as)?finished|storniert|storno|erledigt|fertig|abgeschlossen|geloscht|annullat[oa]"
                    + "|completat[oa]|chius[oa]|annulee?|terminee?|cloturee?|cancelad[oa]|terminad[oa]|cerrad[oa]");
    private static final Pattern CLOSED_IN_SAP =
            Pattern.compile("(.* )?(TECO|CLSD|DLV|DLFL|DLT|CNF|TABG|ABGS|LÖVM|GLFT)( .*)?");
    private static final Pattern RELEASED_IN_SAP = Pattern.compile("([A-ZÄÖÜ]{2,4} +)*(REL|FREI)( +[A-ZÄÖÜ]{2,4})*");
    private static final Pattern OPEN = Pattern.compile(
            "released|rel|open|planned|firm(ed|planned)?|confirmed|draft|created|crtd|scheduled|(not)?started|inprogress"
                    + "|inprocess|(on)?hold|blocked|freigegeben|frei|offen|geplant|gesperrt|rilasciat[oa]|apert[oa]|lancee?|liberad[oa]"
                    + "|plan|target|actuals?|soll|ist|forecast|demand|stock|variance");
    private static final Pattern PIECE =
            Pattern.compile("pcs?|pce|pieces?|units?|un|ea|each|st|stk|stuck|stueck|pz|pezzi|uds?|nos?");
    private static final Pattern OTHER_UNIT = Pattern.compile(
            "pal|pallets?|plt|box(es)?|bx|ctn|cartons?|kar|cs|cases?|pack|pk|pak|sets?|pairs?|pr|paa|dz|doz(ens?)?|kg|lbs?"
                    + "|tons?|m2|m3|ltr|rolls?|rol|bags?");

    private PlanWords() {}

    public static boolean isWeekday(String text) {
        return matches(WEEKDAY, text);
    }

    /** Such as {@code KW 12}. */
    public static boolean isWeek(String text) {
        return matches(WEEK, text);
    }

    public static boolean isShift(String text) {
        return matches(SHIFT, text);
    }

    public static boolean isLine(String text) {
        return matches(LINE, text);
    }

    public static boolean isStatus(String text) {
        return isClosed(text) || matches(OPEN, text);
    }

    /** A status of an order that is not to be built, or no longer. */
    public static boolean isClosed(String text) {
        return matches(CLOSED, text)
                || (text.length() < 100 && CLOSED_IN_SAP.matcher(text).matches());
    }

    public static boolean isUnit(String text) {
        return matches(PIECE, text) || matches(OTHER_UNIT, text);
    }

    /** One spelling for what means the same: all words for a piece, and all of SAP's lists with "released". */
    public static String plain(String text) {
        if (text.length() < 100 && RELEASED_IN_SAP.matcher(text).matches()) {
            return "rel";
        }
        return matches(PIECE, text) ? "pc" : text.toLowerCase(Locale.ROOT);
    }

    private static boolean matches(Pattern words, String text) {
        return words.matcher(Vocabulary.key(text)).matches();
    }
}
