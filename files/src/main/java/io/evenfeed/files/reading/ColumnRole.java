package io.evenfeed.files.reading;

import java.util.Arrays;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What a column can hold, and the headers that say so in English, German, Italian, French and Spanish. Each role lists
 * its headers from the most specific to the least. The most specific one in a table gets the role.
 */
public enum ColumnRole {
    LINE(
            "(production|prod|assembly|fertigungs|produktions|montage)?(line|linie|linea|ligne)"
                    + "((di|de)produ(zione|ction|ccion))?" + Vocabulary.ID,
            "(workcent(er|re)|arbeitsplatz|centrodilavoro|postedetravail|centrodetrabajo)" + Vocabulary.ID,
            "resource|machine|maschine|macchina|maquina"),
    PERIOD("(planning|production|plan)?(period|periode|periodo|zeitraum)" + Vocabulary.ID),
    DATE(
            "(production|prod|produktions|plan|planned|shift|schedule|work)?(date|datum)|(data|date|fecha)"
                    + "((di|de)?produ(zione|ction|ccion))?",
            "day|tag|giorno|jour|dia",
            "duedate|termin|" + Vocabulary.WEEK),
    SHIFT("(shift|schicht|turno|equipe)" + Vocabulary.ID, "poste|quart|hour|stunde|ora|heure|hora|slot|timeslot"),
    PRODUCT(
            "(product|produkt|prodotto|produit|producto)(id|no|nr|number|nummer|code)?|(codice|code|codigo)(de)?"
                    + "(prodotto|produit|producto)",
            "(sku|material|materiale|article|artikel|articolo|articulo)(id|no|nr|number|nummer|code)?|matnr|artnr|pn"
                    + "|(part|item|teile|sach)(id|no|nr|num|number|nummer|code)|(codice|cod|code|codigo)(de)?"
                    + "(articolo|article|articulo)",
            "(product|produkt|item|part)name|products|item|part|teil|model|modell|modello|modele|modelo|variante?",
            "reference|referencia|code|codice|codigo|type|typ|tipo|name"),
    QUANTITY(
            "(quantity|qty|menge|quantita|qta|quantite|qte|cantidad|cant|stuckzahl|stueckzahl|anzahl)"
                    + Vocabulary.UNIT,
            "(plan|planned|order|ordered|target|required|production|soll|auftrags)(quantity|qty|menge|units)"
                    + Vocabulary.UNIT
                    + "|(quantity|qty)(planned|ordered|required)|counts?|units|pieces|pcs|stuck|stueck"
                    + "|stk|pezzi|piezas|unidades|unites",
            "amount|demand|bedarf|volume|target|planned|plan|soll"),
    START(
            "(shift|period|planned|schicht)?(start|begin|beginn)(s|time|zeit|at|sat|datetime)?|(ora|heure|hora)?(di|de)?"
                    + "(inizio|debut|inicio)|anfang",
            "from|von"),
    END(
            "(shift|period|planned|schicht)?(end|ende|finish)(s|time|zeit|at|sat|datetime)?|(ora|heure|hora)?(di|de)?"
                    + "(fine|fin)",
            "to|until|bis"),
    START_DATE("start(date|datum)|(data|date|fecha)(di|de)?(inizio|debut|inicio)"),
    END_DATE("(end|finish)(date|datum)|(data|date|fecha)(di|de)?(fine|fin)"),
    TAKT("(takt|tact|cadenza)(time|zeit)?(in)?(s|secs?|seconds?|sek|sekunden|secondi|secondes|segundos"
            + "|mins?|minutes?|minuten|minuti|minutos|h|hours?|ms|h?h?mmss)?"),
    WIP_LIMIT("wip(limit|max|cap)?|maxwip|limitewip"),
    ZONE("timezone|tz|zeitzone|fusoorario|fuseauhoraire|zonahoraria", "zone"),
    REVISION("revision|revisione", "rev|revision(no|nr|number)"),
    BREAK("(breaks?|pausen?|pauses|pausas?|descansos?)(times?|zeit|zeiten)?\\d?"),
    BREAK_START("(break|pausen?)(start|begin|beginn|from)|(inizio|debut|inicio)(de)?paus[ae]"),
    BREAK_END("(break|pausen?)(end|ende|to)|(fine|fin)(de)?paus[ae]"),
    /** The counts of the product that the header names. */
    COUNTS,
    /** This role and the next four have their headers in {@link ExportHeaders}, as only a table of work orders has them. */
    WORK_ORDER,
    SERIAL,
    PRIORITY,
    DUE,
    ATTRIBUTE,
    IGNORE;

    public static final List<ColumnRole> KEYS = List.of(LINE, PERIOD, DATE, SHIFT);
    public static final Set<ColumnRole> PACE = Collections.unmodifiableSet(EnumSet.range(START, BREAK_END));
    public static final Set<ColumnRole> OF_WORK_ORDERS =
            Collections.unmodifiableSet(EnumSet.range(WORK_ORDER, ATTRIBUTE));
    public static final int NO_MATCH = Integer.MAX_VALUE;

    @SuppressWarnings("ImmutableEnumChecker") // The list is unmodifiable.
    private final List<Pattern> headers;

    private final String word = name().toLowerCase(Locale.ROOT).replace('_', '-');

    ColumnRole(String... headers) {
        this.headers = Arrays.stream(headers).map(Pattern::compile).toList();
    }

    /** How specifically a {@linkplain Vocabulary#key key} names this role. 0 is the most specific. */
    public int rank(String key) {
        for (int rank = 0; rank < headers.size(); rank++) {
            if (headers.get(rank).matcher(key).matches()) {
                return rank;
            }
        }
        return NO_MATCH;
    }

    public static @Nullable ColumnRole of(String key) {
        return Arrays.stream(values())
                .filter(role -> role.rank(key) != NO_MATCH)
                .findFirst()
                .orElse(null);
    }

    /** The role as {@code --column} names it. */
    public String word() {
        return word;
    }

    public static @Nullable ColumnRole called(String word) {
        String key = Vocabulary.key(word);
        return Arrays.stream(values())
                .filter(role -> Vocabulary.key(role.word()).equals(key))
                .findFirst()
                .orElseGet(() -> of(key));
    }
}
