package io.evenfeed.files.reading;

import io.evenfeed.model.cycle.Limits;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Recognises the common words of tables: totals, remarks, units, and headers that have no {@link ColumnRole}. */
public final class Vocabulary {
    static final String ID = "(id|no|nr|number|nummer|code|name)?";
    public static final String UNIT = "(pcs|pc|pieces|units|ea|each|st|stk|stuck|pz|pezzi|uds)?";
    static final String WEEK = "week|wk|cw|kw|woche|kalenderwoche|settimana|semaine|semana";

    private static final String SUM = "(?:(?:grand|sub|sous|gran)[ -]?)?(?:totals?|totale|totali|totales|totaux)"
            + "(?: (?:generale?|général|complessivo))?|(?:gesamt|zwischen|end)?summe|(?:gesamt|teil)?ergebnis"
            + "|(?:ins)?gesamt|sum|somma|somme|suma|σ|∑";
    private static final List<String> STEMS = List.of("tota", "sum", "somm", "gesamt", "ergebnis", "σ", "∑");
    private static final int ANY_CASE = Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE;
    private static final Pattern TOTAL = Pattern.compile("[*\\s]*(?:" + SUM + ")[*:.\\s]*", ANY_CASE);
    private static final Pattern TOTAL_OF =
            Pattern.compile("(?:" + SUM + ")[:\\s]+(.+)|(.+)\\s(?:" + SUM + "):?", ANY_CASE);
    private static final Pattern REMARK = Pattern.compile(
            "#(?:\\s|#).*|[-=_*]{3,}|(?:printed|exported|generated|created|page|end of|source|notes?|gedruckt|erstellt"
                    + "|seite|stampato|pagina|página|imprimé|impreso)[:\\s].*|\\(?\\d+ (?:rows?|records?)\\b.*",
            ANY_CASE);
    private static final Pattern GROUPING_HEADER = Pattern.compile(
            "(plant|site|factory|werk|stabilimento|usine|planta|year|jahr|anno|annee|ano|month|monat|mese|mois|mes|"
                    + WEEK + ")" + ID);
    private static final String REMARKS =
            "notes?|comments?|remarks?|bemerkung(en)?|kommentar|notiz(en)?|notas?|commenti|commento"
                    + "|commentaires?|remarques?|comentarios?|observaciones";
    private static final String DESCRIPTIONS = "description|beschreibung|bezeichnung|descrizione|descripcion";
    private static final Pattern REMARK_HEADER = Pattern.compile(".*(" + REMARKS + ")");
    private static final Pattern NOTE_HEADER = Pattern.compile(".*(" + REMARKS + "|" + DESCRIPTIONS + "|text)");
    private static final Pattern ORDER_NUMBER_HEADER =
            Pattern.compile(".*(order|auftrags?|ordine|commande|pedido|batch|lot)" + ID);
    private static final Pattern NON_PRODUCT_HEADER = Pattern.compile("(" + REMARKS + "|" + DESCRIPTIONS
            + "|status|stato|statut|estado|priority|prio|prioritat|priorita|priorite|prioridad"
            + "|customer|kunde|cliente?|planner|supervisor|operators?|workers|headcount|crew|team|owner|order"
            + "|workorder|auftrags?|ordine|commande|pedido|batch|lot|costcent(er|re)|kostenstelle|department"
            + "|area|unit|uom|einheit|capacity|kapazitat|hours|minutes|duration|oee|price|cost|weight|version"
            + "|index|row|pos|position|unnamed\\d+|id|no|nr|weekday|average|avg)" + ID);
    private static final Pattern NOT_IN_KEY = Pattern.compile("[^\\p{L}\\p{N}]");

    private Vocabulary() {}

    /** A header without case, accents, spaces and punctuation. */
    public static String key(String header) {
        if (header.isEmpty()) {
            return header;
        }
        String cut = header.length() > Limits.NAME_LENGTH ? header.substring(0, Limits.NAME_LENGTH) : header;
        return NOT_IN_KEY
                .matcher(Normalizer.normalize(cut, Normalizer.Form.NFKD))
                .replaceAll("")
                .toLowerCase(Locale.ROOT);
    }

    public static boolean isTotal(String text) {
        return mayBeTotal(text) && TOTAL.matcher(text).matches();
    }

    /** The {@code L1} of {@code Total L1} or {@code L1 total}. */
    public static @Nullable String totalOf(String text) {
        if (!mayBeTotal(text) || (text.indexOf(' ') < 0 && text.indexOf(':') < 0)) {
            return null;
        }
        Matcher label = TOTAL_OF.matcher(text);
        return label.matches() ? label.group(label.group(1) == null ? 2 : 1) : null;
    }

    /** A footer, a comment or a rule. */
    public static boolean isRemark(String text) {
        return REMARK.matcher(text).matches();
    }

    /** Rows that differ in such a column do not belong to one period. */
    public static boolean isGroupingHeader(String key) {
        return GROUPING_HEADER.matcher(key).matches();
    }

    /** Its column is often blank. */
    public static boolean isRemarkHeader(String key) {
        return REMARK_HEADER.matcher(key).matches();
    }

    /** Remarks and descriptions are free text, whatever that looks like. */
    public static boolean isNoteHeader(String key) {
        return NOTE_HEADER.matcher(key).matches();
    }

    public static boolean isOrderNumberHeader(String key) {
        return ORDER_NUMBER_HEADER.matcher(key).matches();
    }

    /** A header that is no product, even above numbers. */
    public static boolean isNonProductHeader(String key) {
        return key.isEmpty()
                || isGroupingHeader(key)
                || NON_PRODUCT_HEADER.matcher(key).matches();
    }

    /** A fast first test, so that the slow patterns run on few cells of a large table. */
    public static boolean mayBeTotal(String text) {
        if (text.length() > Limits.NAME_LENGTH) {
            return false;
        }
        String lower = text.toLowerCase(Locale.ROOT);
        for (String stem : STEMS) {
            if (lower.contains(stem)) {
                return true;
            }
        }
        return false;
    }
}
