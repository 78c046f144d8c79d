package io.evenfeed.dispatcher.cli.options;

import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.settings.RulesFile;
import io.evenfeed.model.cycle.Refusal;
import io.evenfeed.model.rules.Rule;
import java.nio.charset.Charset;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/**
 * {@code --rules}. Each method that reads it takes the command's other file, if it has one, and {@code --encoding}. That
 * option is meant for the other file, and for the rules only if there is none.
 */
public final class RulesOption {
    @Option(
            names = "--rules",
            paramLabel = "FILE",
            description = "Sequence rules as JSON; - is standard input, and 'none' is an empty list.")
    private @Nullable String file;

    /** Empty without the option. */
    public List<Rule> read(@Nullable String otherFile, @Nullable Charset encoding) {
        return readFile(otherFile, encoding).rules();
    }

    /** Adds the field {@code sequenceRules}, if the option is given. */
    public void addTo(List<Member> fields, @Nullable String otherFile, @Nullable Charset encoding) {
        if (file != null) {
            fields.add(new Member("sequenceRules", readFile(otherFile, encoding).json()));
        }
    }

    private RulesFile readFile(@Nullable String otherFile, @Nullable Charset encoding) {
        if (file == null || file.equalsIgnoreCase("none")) {
            return RulesFile.EMPTY;
        }
        if (file.equals("-") && file.equals(otherFile)) {
            throw new Refusal("usage", "standard input can be read only once; give --rules a file");
        }
        return RulesFile.read(Source.of(file), new ReadOptions(otherFile == null ? encoding : null, null, null));
    }
}
