package io.evenfeed.dispatcher.cli.options;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.Value;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.reading.JsonItems;
import io.evenfeed.model.cycle.Refusal;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.ParameterException;

/**
 * A plant's {@link TableFlags}, kept as one JSON object with a field for each option. It is read by the parser of the
 * command line, so the two cannot differ.
 *
 * @param values by the option's name without its dashes
 */
record Profile(Map<String, List<String>> values) {
    private static final CommandSpec OPTIONS = CommandSpec.forAnnotatedObject(new TableFlags());

    static Profile givenTo(CommandSpec command) {
        Map<String, List<String>> values = new LinkedHashMap<>();
        for (OptionSpec option : command.commandLine().getParseResult().matchedOptionsSet()) {
            if (OPTIONS.findOption(option.longestName()) != null) {
                values.put(option.longestName().substring(2), option.stringValues());
            }
        }
        return new Profile(values);
    }

    static Profile read(String file) {
        Source source = Source.of(file);
        try {
            List<Value> items = new ArrayList<>();
            if (source.kind() == Source.Kind.JSON) {
                JsonItems.read(source, ReadOptions.NONE, item -> items.add(item.parse()) && items.size() < 2);
            }
            if (items.size() != 1 || !(items.get(0) instanceof Value.Members object)) {
                throw invalid("it is not one JSON object, such as {\"where\": [\"Status=Released\"]}");
            }
            Map<String, List<String>> values = new LinkedHashMap<>();
            object.members().forEach(member -> values.put(known(member.name()), texts(member.value())));
            Profile profile = new Profile(values);
            profile.flags();
            return profile;
        } catch (Refusal refusal) {
            throw new Refusal(refusal.reason(), "profile " + source.name() + ": " + refusal.getMessage());
        }
    }

    /** A later value replaces an earlier one. Those of a repeatable option are added. */
    Profile with(Profile later) {
        Map<String, List<String>> both = new LinkedHashMap<>(values);
        later.values.forEach((name, given) -> both.merge(
                name,
                given,
                (first, second) -> option(name).isMultiValue()
                        ? Stream.concat(first.stream(), second.stream())
                                .distinct()
                                .toList()
                        : second));
        return new Profile(both);
    }

    TableFlags flags() {
        TableFlags flags = new TableFlags();
        List<String> arguments = new ArrayList<>();
        values.forEach((name, given) -> given.forEach(value -> arguments.add("--" + name + "=" + value)));
        try {
            new CommandLine(flags)
                    .setCaseInsensitiveEnumValuesAllowed(true)
                    .parseArgs(arguments.toArray(String[]::new));
            return flags;
        } catch (ParameterException e) {
            throw invalid(String.valueOf(e.getMessage()));
        }
    }

    /** It replaces an earlier profile, and no other file. */
    void write(String file) {
        try {
            Path path = Path.of(file);
            if (Files.exists(path)) {
                requireProfile(file);
            }
            Files.writeString(path, new String(JsonObject.bytes(this::writeFields), UTF_8) + "\n");
        } catch (IOException | InvalidPathException e) {
            throw invalid("cannot write the profile " + file + "; check that its folder exists and may be written");
        }
    }

    private void writeFields(JsonObject json) {
        values.forEach((name, given) -> {
            if (option(name).isMultiValue()) {
                json.texts(name, given);
            } else if (option(name).typeInfo().isBoolean()) {
                json.flag(name, Boolean.parseBoolean(given.get(0)));
            } else {
                json.text(name, given.get(0));
            }
        });
    }

    private static void requireProfile(String file) {
        try {
            read(file);
        } catch (Refusal noProfile) {
            throw invalid(file + " exists and is no profile, so it is not replaced; give --write-profile another name");
        }
    }

    private static String known(String name) {
        if (OPTIONS.optionsMap().get("--" + name) == null) {
            List<String> names = OPTIONS.options().stream()
                    .map(option -> option.longestName().substring(2))
                    .toList();
            throw invalid(Refusal.brief(name) + " is no option for reading; they are " + String.join(", ", names));
        }
        return name;
    }

    private static List<String> texts(Value value) {
        List<Value> given = value instanceof Value.Items list ? list.items() : List.of(value);
        if (given.isEmpty()
                || given.stream()
                        .anyMatch(item ->
                                item instanceof Value.Items || item instanceof Value.Members || item.isNull())) {
            throw invalid("an option is " + value.shown() + "; it is a text, true, false or a list of texts");
        }
        return given.stream()
                .map(item -> item instanceof Value.Text text ? text.text() : item.shown())
                .toList();
    }

    private static OptionSpec option(String name) {
        return OPTIONS.findOption("--" + name);
    }

    private static Refusal invalid(String message) {
        return new Refusal("invalid-file", message);
    }
}
