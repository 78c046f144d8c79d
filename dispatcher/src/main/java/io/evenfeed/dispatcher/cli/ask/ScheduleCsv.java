package io.evenfeed.dispatcher.cli.ask;

import io.evenfeed.client.json.Times;
import io.evenfeed.dispatcher.cli.output.Printable;
import io.evenfeed.dispatcher.cli.output.Table;
import io.evenfeed.files.cells.CsvFields;
import io.evenfeed.model.cycle.Limits;
import io.evenfeed.model.cycle.Names;
import java.io.PrintWriter;
import java.util.List;
import java.util.Objects;
import java.util.SortedSet;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Writes the coming units as CSV for a spreadsheet, with a column for each attribute, and one for any violations. */
final class ScheduleCsv {
    private static final int MOST_ATTRIBUTE_COLUMNS = 1_000;
    private static final String HEADER =
            "line,seq,period,position,product,frozen,held,expectedAt,workOrder,serial,replaces";

    /** A quoted field holds tabs and line breaks as they are. Other control characters could control a terminal. */
    private static final Pattern NOT_TABS_OR_LINE_BREAKS = Pattern.compile("[^\\t\\r\\n]+|\\r(?!\\n)");

    private ScheduleCsv() {}

    /** Starts with the byte-order mark, by which Excel knows UTF-8. */
    static void write(PrintWriter out, String line, List<AnsweredUnit> units) {
        SortedSet<String> attributes = new TreeSet<>(Names.ORDER);
        units.forEach(unit -> attributes.addAll(unit.attributes().keySet()));
        if (attributes.size() > MOST_ATTRIBUTE_COLUMNS) {
            throw Limits.passed(
                    "the units have %,d different attributes; the limit for CSV is %,d, so use --json or fewer --units",
                    attributes.size(), MOST_ATTRIBUTE_COLUMNS);
        }
        StringJoiner header = new StringJoiner(",", "\uFEFF", "\r\n").add(HEADER);
        attributes.forEach(name -> header.add(field("attributes." + name)));
        boolean anyViolates = units.stream().anyMatch(unit -> !unit.violates().isEmpty());
        out.print(anyViolates ? header.add("violates") : header);
        for (AnsweredUnit unit : units) {
            StringJoiner row = new StringJoiner(",", "", "\r\n")
                    .add(field(line))
                    .add(Objects.toString(unit.seq(), ""))
                    .add(field(unit.period()))
                    .add(Objects.toString(unit.position(), ""))
                    .add(field(unit.product()))
                    .add(Boolean.toString(unit.frozen()))
                    .add(Boolean.toString(unit.held()))
                    .add(unit.expectedAt() == null ? "" : Times.format(unit.expectedAt()))
                    .add(field(unit.workOrder()))
                    .add(field(unit.serial()))
                    .add(Objects.toString(unit.replaces(), ""));
            attributes.forEach(name -> row.add(field(unit.attributes().get(name))));
            out.print(anyViolates ? row.add(field(Table.names(unit.violates()))) : row);
        }
    }

    private static String field(@Nullable String text) {
        return text == null
                ? ""
                : CsvFields.ofText(NOT_TABS_OR_LINE_BREAKS
                        .matcher(text)
                        .replaceAll(part -> Matcher.quoteReplacement(Printable.of(part.group()))));
    }
}
