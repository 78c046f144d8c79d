package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.orders.FileOrder;
import io.evenfeed.files.orders.OrderFile;
import io.evenfeed.files.reading.RowOptions;
import io.evenfeed.files.reading.TableOptions;
import io.evenfeed.files.sequences.SequenceFile;
import io.evenfeed.model.cycle.Refusal;
import java.io.File;
import java.nio.charset.Charset;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options for reading a file. */
public final class FileOptions {
    private static final Pattern LIKE_A_FILE = Pattern.compile("(?is).*\\.(csv|tsv|txt|xlsx?|ods|json|jsonl|ndjson)");

    @Spec(Spec.Target.MIXEE)
    private CommandSpec spec;

    @Mixin
    private TableFlags flags;

    @Option(
            names = "--profile",
            paramLabel = "FILE",
            description = "A file with options for reading, as --write-profile writes it.")
    private @Nullable String profile;

    private @Nullable TableOptions tableOptions;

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
        return tableOptions().options().encoding();
    }

    /** Keeps the options in force, with those of {@code --profile}. */
    public void writeProfile(String file) {
        inForce().write(file);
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
        if (!tableOptions().rows().equals(RowOptions.DEFAULT)) {
            throw new Refusal(
                    "invalid-file",
                    "score reads every row of a sequence; leave out the options that choose rows or make work orders");
        }
        return read(file, source -> SequenceFile.read(source, tableOptions()), SequenceFile::notes)
                .entries();
    }

    private TableOptions tableOptions() {
        if (tableOptions == null) {
            tableOptions = (profile == null ? flags : inForce().flags()).options();
        }
        return tableOptions;
    }

    private Profile inForce() {
        Profile given = Profile.givenTo(spec);
        return profile == null ? given : Profile.read(profile).with(given);
    }

    private <T> T read(String file, Function<Source, T> reader, Function<T, List<String>> notes) {
        return FileReading.read(spec, file, reader, notes);
    }
}
