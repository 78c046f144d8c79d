package io.evenfeed.files.reading;

import java.util.List;
import java.util.regex.Pattern;

/**
 * Headers of the production order lists of SAP, Odoo, ERPNext and Dynamics 365, and of lists of units, as {@linkplain
 * Vocabulary#key keys}. Each list goes from the most specific to the least. They are used only where a table lacks
 * something, so they change no table that can be read without them.
 */
public final class ExportHeaders {
    /** SAP adds the field that holds the unit. */
    private static final String SAP_UNIT = "(gmein|meins)?";

    public static final List<Pattern> PRODUCT = of(
            "itemtomanufacture|productionitem|plnbez|sourceno|(fg|finishedgoods?|finishedproduct)(code|no|number|item)?");

    public static final List<Pattern> QUANTITY = of(
            "(quantity|qty)to(produce|manufacture|build|make)|productqty|zuproduzierendemenge|quantiteaproduire",
            "(total)?(order|target|auftrags|soll|gesamt)(quantity|quant|qty|menge)" + SAP_UNIT + "|gamng|psmng|gsmng",
            "scheduled(quantity|qty)|qtysched|buildqty");

    /** The day on which an order is to be built. */
    public static final List<Pattern> DAY = of(
            "(basic|bas|bsc)start(date)?|eckstart(termin)?|gstrp|startdatesched|gstrs",
            "(planned|scheduled|sched)(start)?date|dateplanned(start)?|datestart|schedstart|starting(date|datetime)"
                    + "|builddate|fertigungsdatum|starttermin",
            "(expected)?delivery(date)?|deadline");

    /** These look like a period's pace, and in an export they are a single order's dates. */
    public static final List<Pattern> OTHER_DATES = of("(planned|scheduled)(start|end|finish)date");

    public static final List<Pattern> LINE = of("workstation|arbpl|fertigungslinie|resourcegroup");

    public static final List<Pattern> SERIAL = of(
            "(vin|fin|chassis|fahrgestell|telaio)" + Vocabulary.ID,
            "serials?" + Vocabulary.ID + "|seriennummer|sernr|sn|matricola|numerode?serie");

    public static final List<Pattern> WORK_ORDER = of(
            "((work|production|prod|manufacturing|shop)order|fertigungsauftrag|wo|mo)" + Vocabulary.ID
                    + "|aufnr|prodid",
            "(order|auftrags?|ordine|ordre|orden|job)" + Vocabulary.ID,
            "reference|production|id|no");

    public static final List<Pattern> PRIORITY = of("priority|prio|prioritat|priorita|priorite|prioridad");

    public static final List<Pattern> DUE = of(
            "due(date|at|by)?|deadline|datedeadline|(expected)?delivery(date)?|(liefer)?termin|scadenza|echeance",
            "(basic|bas|bsc)fin(ish)?(date)?|eckend(e|termin)|gltrp");

    /** A running number. */
    public static final List<Pattern> SEQUENCE = of("(seq|sequence|sequenz|pos|position|lfd)" + Vocabulary.ID);

    private ExportHeaders() {}

    public static boolean has(List<Pattern> headers, String key) {
        return headers.stream().anyMatch(header -> header.matcher(key).matches());
    }

    private static List<Pattern> of(String... headers) {
        return List.of(headers).stream().map(Pattern::compile).toList();
    }
}
