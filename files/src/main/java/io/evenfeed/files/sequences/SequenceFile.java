package io.evenfeed.files.sequences;

import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.layout.Table;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.reading.Vocabulary;
import io.evenfeed.files.sheets.formats.Sheets;
import io.evenfeed.model.cycle.Names;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The sequences in a file, one for each line and period. Reading throws only {@link BadFile} or a {@link Refusal}. */
public record SequenceFile(List<Entry> entries, List<String> notes) {
    private static final int PEEKED = 16 * 1024;
    private static final Pattern SEPARATOR = Pattern.compile("[;\\t|]|,(?! )");

    public record Entry(@Nullable String line, @Nullable String period, Units units) {}

    public static SequenceFile read(Source source, TableOptions tableOptions) {
        Diagnostics diagnostics = new Diagnostics();
        Sequences sequences = new Sequences();
        diagnostics.check(() -> {
            if (source.kind() == Source.Kind.JSON) {
                JsonSequences.read(source, tableOptions.options(), sequences);
            } else if (source.kind().isWorkbook() || isTable(source, tableOptions)) {
                TableSequences.read(table(source, tableOptions, diagnostics), tableOptions, sequences, diagnostics);
            } else {
                sequences.add(null, null, Units.of(source.text(tableOptions.options())));
            }
        });
        if (sequences.entries().isEmpty()) {
            sequences.add(null, null, new Units());
        }
        return new SequenceFile(sequences.entries(), diagnostics.notes());
    }

    private static Table table(Source source, TableOptions tableOptions, Diagnostics diagnostics) {
        ReadOptions options = tableOptions.options();
        Optional<String> sheet = options.sheet() == null
                ? Sheets.onlySheetMatching(
                        source,
                        options,
                        Table.TOP_ROWS,
                        top -> TableSequences.findsProducts(top, tableOptions.mappings()))
                : Optional.empty();
        sheet.ifPresent(name -> diagnostics.note("the only sheet read, as no other has a column of products", name));
        return Table.of(source, sheet.map(options::withSheet).orElse(options));
    }

    /** Text is a table if it has a header, quoted cells or several columns. Otherwise it is just names. */
    private static boolean isTable(Source source, TableOptions tableOptions) {
        if (!tableOptions.columns().isEmpty() || tableOptions.options().separator() != null) {
            return true;
        }
        List<String> lines = peek(source, tableOptions.options())
                .lines()
                .map(Names::strip)
                .filter(line -> !line.isEmpty())
                .limit(Table.TOP_ROWS)
                .toList();
        if (lines.size() < 2) {
            return lines.size() == 1 && Vocabulary.key(lines.get(0)).contains("positionproductordinal");
        }
        return lines.stream().allMatch(line -> SEPARATOR.matcher(line).find())
                || lines.stream().anyMatch(line -> line.matches("(=?\"|'[=+@-]|sep=).*"))
                || lines.stream()
                        .flatMap(line -> Stream.of(line.split("[,;\\t|]", Table.TOP_ROWS)))
                        .anyMatch(TableSequences::headsProducts);
    }

    private static String peek(Source source, ReadOptions options) {
        try (Reader text = new BufferedReader(source.provisionalText(options))) {
            StringBuilder start = new StringBuilder();
            for (int c = text.read(); c >= 0 && start.length() < PEEKED; c = text.read()) {
                start.append((char) c);
            }
            return start.toString();
        } catch (IOException | UncheckedIOException e) {
            throw Diagnostics.invalid("cannot read the file: " + e.getMessage());
        }
    }
}
