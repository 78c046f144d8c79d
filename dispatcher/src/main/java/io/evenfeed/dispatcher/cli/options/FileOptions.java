package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.orders.FileOrder;
import io.evenfeed.files.orders.OrderFile;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.sequences.SequenceFile;
import io.evenfeed.model.cycle.Refusal;
import java.io.File;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options for reading a file. */
public final class FileOptions {
    private static final Pattern LIKE_A_FILE = Pattern.compile("(?is).*\\.(csv|tsv|txt|xlsx?|json|jsonl|ndjson)");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Option(
            names = "--column",
            paramLabel = "ROLE=HEADER",
            description = "What a column of the file holds: product=Artikel, ignore=Notes. Repeatable.")
    private List<String> columns = new ArrayList<>();

    @Option(
            names = "--decimal",
            paramLabel = "point|comma",
            description = "The file's decimal mark, which settles 1.000.")
    private TableOptions.@Nullable Decimal decimal;

    @Option(names = "--date-order", paramLabel = "dmy|mdy|ymd", description = "How to read a date such as 03/04/2026.")
    private TableOptions.@Nullable DateOrder dateOrder;

    @Option(names = "--no-totals", description = "No row is a total, even if it is called Total.")
    private boolean noTotals;

    @Option(names = "--sheet", paramLabel = "NAME", description = "The sheet of an xlsx workbook.")
    private @Nullable String sheet;

    @Option(
            names = "--separator",
            paramLabel = "CHAR",
            converter = Separator.class,
            description = "Between cells, such as ; or tab. Default: detected.")
    private @Nullable Character separator;

    @Option(
            names = "--encoding",
            paramLabel = "NAME",
            converter = Encoding.class,
            description = "Such as windows-1252. Default: detected.")
    private @Nullable Charset encoding;

    static final class Separator implements ITypeConverter<Character> {
        private static final Map<String, String> NAMED =
                Map.of("tab", "\t", "\\t", "\t", "comma", ",", "semicolon", ";", "pipe", "|", "space", " ");

        @Override
        public Character convert(String text) {
            String separator = NAMED.getOrDefault(text.toLowerCase(Locale.ROOT), text);
            if (!separator.matches("[\\t\\p{Print}&&[^\"\\p{Alnum}]]")) {
                throw Converters.invalid(text, "a separator, such as ; or tab");
            }
            return separator.charAt(0);
        }
    }

    public static final class Encoding implements ITypeConverter<Charset> {
        @Override
        public Charset convert(String text) {
            try {
                return Charset.forName(text);
            } catch (IllegalArgumentException unknown) {
                throw Converters.invalid(text, "an encoding, such as UTF-8 or windows-1252");
            }
        }
    }

    /** The file that the arguments name, or null if they are counts. {@code A=18} is a count whatever files exist. */
    public static @Nullable String fileAmong(List<String> arguments) {
        List<String> files = arguments.stream().filter(FileOptions::isFile).toList();
        if (!files.isEmpty() && arguments.size() > 1) {
            throw new Refusal(
                    "invalid-file",
                    Refusal.brief(files.get(0)) + " is taken for a file; give one file, or only counts such as A=18");
        }
        return files.isEmpty() ? null : files.get(0);
    }

    private static boolean isFile(String word) {
        return !word.matches("(?s).*=\\s*\\d+\\s*")
                && (word.equals("-")
                        || hasFileEnding(word)
                        || new File(word).exists()
                        || (!word.contains("=") && (word.contains("/") || word.contains("."))));
    }

    public static boolean hasFileEnding(String word) {
        return LIKE_A_FILE.matcher(word).matches();
    }

    public @Nullable Charset encoding() {
        return encoding;
    }

    public List<FileOrder> toSend(String file, List<Member> flags) {
        return read(file, source -> OrderFile.toSend(source, tableOptions(), flags), OrderFile::notes)
                .orders();
    }

    public List<FileOrder> toAmend(String file, List<Member> flags) {
        return read(file, source -> OrderFile.toAmend(source, tableOptions(), flags), OrderFile::notes)
                .orders();
    }

    public List<FileOrder> toPlan(String file, List<Member> flags) {
        return read(file, source -> OrderFile.toPlan(source, tableOptions(), flags), OrderFile::notes)
                .orders();
    }

    public List<SequenceFile.Entry> toScore(String file) {
        return read(file, source -> SequenceFile.read(source, tableOptions()), SequenceFile::notes)
                .entries();
    }

    private TableOptions tableOptions() {
        return new TableOptions(new ReadOptions(encoding, separator, sheet), decimal, dateOrder, columns, noTotals);
    }

    private <T> T read(String file, Function<Source, T> reader, Function<T, List<String>> notes) {
        return FileReading.read(spec, file, reader, notes);
    }
}
