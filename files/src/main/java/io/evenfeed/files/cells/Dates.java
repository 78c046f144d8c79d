package io.evenfeed.files.cells;

import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.Cell;
import io.evenfeed.model.cycle.Refusal;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Dates and times as a table spells them. Whether the day or the month comes first is decided for the whole file. */
public final class Dates {
    static final int MAX_LENGTH = 60;
    private static final String CLOCK =
            "(\\d{1,2})(?:[:.h](\\d\\d)(?:[:.](\\d\\d)(?:[.,](\\d{1,9}))?)?|h|(?=\\h*[ap]))\\h*(?:([ap])\\.?m\\.?|uhr)?"
                    + "\\h*(Z|UTC|[+-]\\d\\d(?::?\\d\\d)?)?";
    private static final Pattern TIME = Pattern.compile(CLOCK, Pattern.CASE_INSENSITIVE);
    private static final Pattern DATE = Pattern.compile(
            "(?:(?:mo|tu|we|th|fr|sa|su|di|mi|do|so|lu|ma|me|gi|je|ju|ve|vi|sá)\\p{L}{0,8}\\.?,?\\h+)??"
                    + "(?<a>\\d{1,4}|\\p{L}{3,10})(?:st|nd|rd|th|er)?(?<mark>[-/.]|\\.?\\h)\\h?(?:de\\h)?"
                    + "(?<b>\\d{1,2}|\\p{L}{3,10})(?:st|nd|rd|th)?(?:[-/.]|[.,]?\\h)\\h?(?:de\\h)?(?<c>\\d{1,4})"
                    + "(?:(?:T|,?\\h+)(?<time>\\d.*))?",
            Pattern.CASE_INSENSITIVE);
    private static final List<Pattern> MONTHS = Stream.of(
                    "jan(uary?|v|vier|ner)?|gen(naio)?|ene(ro)?",
                    "feb(ruary?|braio|rero)?|fevr?(ier)?",
                    "mar(ch|z|zo|s)?|mrz|maerz",
                    "apr(ile?)?|avr(il)?|abr(il)?",
                    "mayo?|mai|mag(gio)?",
                    "jun(e|i|io)?|giu(gno)?|juin",
                    "jul(y|i|io)?|lug(lio)?|juil(let)?",
                    "aug(ust)?|ago(sto)?|aout",
                    "sep(t|tember|tembre|tiembre)?|set(tembre)?",
                    "o[ck]t(ober|obre|ubre)?|ott(obre)?",
                    "nov(ember|embre|iembre)?",
                    "de[cz](ember|embre)?|dic(embre|iembre)?")
            .map(Pattern::compile)
            .toList();

    /** A date, a time of day or both. The offset is empty where none was written. */
    public record When(@Nullable LocalDate date, @Nullable LocalTime time, String offset) {}

    private final TableOptions.@Nullable DateOrder given;
    private final Set<TableOptions.DateOrder> seen = EnumSet.noneOf(TableOptions.DateOrder.class);

    private final Set<String> observed = Collections.newSetFromMap(new BoundedCache<>());

    public Dates(TableOptions.@Nullable DateOrder given) {
        this.given = given;
    }

    /** Exports add midnight to a plain date, so that is left out. */
    public static String name(LocalDateTime time) {
        return time.toLocalTime().equals(LocalTime.MIDNIGHT)
                ? time.toLocalDate().toString()
                : time.toString();
    }

    /** The cell's day in ISO form. If it has none that is clear, its text up to any time of day. */
    public String dayOrText(Cell cell) {
        try {
            When when = DayShapes.isCompact(Cells.text(cell)) ? readDate(cell) : read("date", cell);
            return when == null || when.date() == null
                    ? Cells.text(cell)
                    : when.date().toString();
        } catch (Refusal unclear) {
            return Cells.text(cell).replaceFirst("[ T]\\d\\d?:\\d\\d.*", "");
        }
    }

    public void observe(Cell cell) {
        String text = cell instanceof Cell.Text ? Cells.text(cell) : "";
        Matcher date = text.length() > MAX_LENGTH || !observed.add(text) ? null : match(text);
        if (date != null
                && date.group("a").matches("\\d\\d?")
                && date.group("b").matches("\\d+")) {
            boolean dayFirst = Integer.parseInt(date.group("a")) > 12;
            if (dayFirst != (Integer.parseInt(date.group("b")) > 12) && !isShortWithDashes(date)) {
                seen.add(dayFirst ? TableOptions.DateOrder.DMY : TableOptions.DateOrder.MDY);
            }
        }
    }

    /** Null for a cell that holds no date or time. */
    public @Nullable When read(String field, Cell cell) {
        if (cell instanceof Cell.Moment moment) {
            LocalDateTime time = moment.value();
            boolean timed = moment.hasTime() || !time.toLocalTime().equals(LocalTime.MIDNIGHT);
            return new When(moment.hasDate() ? time.toLocalDate() : null, timed ? time.toLocalTime() : null, "");
        }
        String text = Cells.value(field, cell);
        try {
            Matcher date = match(text);
            if (date == null) {
                return cell instanceof Cell.Text ? clock(null, text) : null;
            }
            LocalDate day = day(field, text, date);
            if (day == null) {
                return null;
            }
            return date.group("time") == null ? new When(day, null, "") : clock(day, date.group("time"));
        } catch (DateTimeException e) {
            throw Diagnostics.invalid(field + " is " + text + ", and there is no such date or time");
        }
    }

    /** A period's name may be any code. So one such as 2027-38-3, which no calendar has, is no date and no error. */
    public @Nullable When readPeriod(Cell cell) {
        Matcher date = cell instanceof Cell.Text ? match(Cells.text(cell)) : null;
        boolean isCode =
                date != null && date.group("a").length() == 4 && date.group("b").matches("1[3-9]|[2-9]\\d");
        return isCode ? null : read("period", cell);
    }

    /** In a date column, 20260302 and a spreadsheet's day number are dates too. */
    public @Nullable When readDate(Cell cell) {
        String text = Cells.text(cell);
        if (text.matches("[45]\\d{4}")) {
            return new When(LocalDate.of(1899, 12, 30).plusDays(Integer.parseInt(text)), null, "");
        }
        String dashed = text.replaceFirst("^(20\\d\\d)([01]\\d)([0-3]\\d)$", "$1-$2-$3");
        return read("date", dashed.equals(text) ? cell : new Cell.Text(dashed));
    }

    static @Nullable Matcher match(String text) {
        Matcher date = text.length() < 6 || text.length() > MAX_LENGTH ? null : DATE.matcher(text);
        return date != null && date.matches() ? date : null;
    }

    private @Nullable LocalDate day(String field, String text, Matcher date) {
        String a = date.group("a");
        String b = date.group("b");
        String c = date.group("c");
        if (a.matches("(19|20)\\d\\d")) {
            return c.length() > 2 || month(b) == 0 ? null : LocalDate.of(year(a), month(b), Integer.parseInt(c));
        }
        boolean namesMonth = !a.matches("\\d+") || !b.matches("\\d+");
        if (!c.matches("((19|20)?\\d\\d)") || (!namesMonth && (a.length() > 2 || isNoDate(date)))) {
            return null;
        }
        TableOptions.DateOrder order = namesMonth
                ? (a.matches("\\d+") ? TableOptions.DateOrder.DMY : TableOptions.DateOrder.MDY)
                : order(field, text, date);
        String day = order == TableOptions.DateOrder.DMY ? a : order == TableOptions.DateOrder.MDY ? b : c;
        int month = month(order == TableOptions.DateOrder.MDY ? a : b);
        return month == 0 || !day.matches("\\d\\d?")
                ? null
                : LocalDate.of(year(order == TableOptions.DateOrder.YMD ? a : c), month, Integer.parseInt(day));
    }

    /** 1.2.10 and 26-03-02 are as likely to be codes. */
    private boolean isNoDate(Matcher date) {
        boolean padded = date.group("a").length() == 2 && date.group("b").length() == 2;
        boolean dotted = date.group("mark").startsWith(".") && date.group("c").length() == 2 && !padded;
        return date.group("mark").isBlank() || (given == null && (dotted || isShortWithDashes(date)));
    }

    static boolean isShortWithDashes(Matcher date) {
        return date.group("mark").equals("-") && date.group("c").length() == 2;
    }

    private TableOptions.DateOrder order(String field, String text, Matcher date) {
        if (given != null) {
            return given;
        }
        if (seen.size() == 1) {
            return seen.iterator().next();
        }
        boolean same = Integer.parseInt(date.group("a")) == Integer.parseInt(date.group("b"));
        if (same || (seen.isEmpty() && date.group("mark").startsWith("."))) {
            return TableOptions.DateOrder.DMY;
        }
        throw Diagnostics.invalid(field + " is " + text + ", and "
                + (seen.isEmpty() ? "either number can be the month" : "the file has dates in both orders")
                + "; give --date-order dmy or mdy");
    }

    private static @Nullable When clock(@Nullable LocalDate day, String text) {
        Matcher time = TIME.matcher(text);
        if (text.length() > MAX_LENGTH || !time.matches()) {
            return null;
        }
        int hour = Integer.parseInt(time.group(1));
        if (time.group(5) != null && hour <= 12) {
            hour = hour % 12 + (time.group(5).equalsIgnoreCase("p") ? 12 : 0);
        }
        int nanos = time.group(4) == null ? 0 : Integer.parseInt((time.group(4) + "00000000").substring(0, 9));
        LocalTime clock = LocalTime.of(hour == 24 ? 0 : hour, part(time.group(2)), part(time.group(3)), nanos);
        return new When(
                day != null && hour == 24 ? day.plusDays(1) : day,
                clock,
                Objects.requireNonNullElse(time.group(6), ""));
    }

    private static int part(@Nullable String digits) {
        return digits == null ? 0 : Integer.parseInt(digits);
    }

    private static int year(String digits) {
        return Integer.parseInt(digits) + (digits.length() <= 2 ? 2000 : 0);
    }

    /** 0 for a word that is no month. */
    static int month(String text) {
        if (text.matches("\\d+")) {
            return Integer.parseInt(text);
        }
        String key = Vocabulary.key(text);
        return 1
                + IntStream.range(0, MONTHS.size())
                        .filter(month -> MONTHS.get(month).matcher(key).matches())
                        .findFirst()
                        .orElse(-1);
    }
}
