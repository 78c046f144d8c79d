package io.evenfeed.files.settings;

import io.evenfeed.client.json.Value.Member;
import io.evenfeed.files.bytes.ReadOptions;
import io.evenfeed.files.bytes.Source;
import io.evenfeed.files.reading.Diagnostics;
import io.evenfeed.files.reading.JsonItems;
import io.evenfeed.model.line.input.LineEvent;
import java.util.List;

/**
 * The {@code configure} events in a file, which was checked whole. Reading throws {@link BadFile} with all that is wrong
 * in the file, or a {@link Refusal} if one thing stopped it, and nothing else.
 *
 * @param events in the order of the file, one for each line
 * @param notes what was left out, for the user to see
 */
public record SettingsFile(List<LineEvent.Configure> events, List<String> notes) {
    /** The {@code flags} may give {@code line}, {@code merge} and {@code revision}, for entries that lack them. */
    public static SettingsFile read(Source source, ReadOptions options, List<Member> flags) {
        if (source.kind() != Source.Kind.JSON) {
            throw Diagnostics.invalid(source.name() + " is not JSON, which starts with { or [; write settings such as"
                    + " {\"line\": \"line-1\", \"settings\": {\"taktSeconds\": 90}}");
        }
        Diagnostics diagnostics = new Diagnostics();
        PlantLines lines = new PlantLines(flags, diagnostics);
        diagnostics.check(() -> JsonItems.read(source, options, item -> {
            lines.add(item);
            return true;
        }));
        if (lines.events().isEmpty()) {
            throw Diagnostics.invalid(source.name() + " holds no settings of a line");
        }
        return new SettingsFile(lines.events(), diagnostics.notes());
    }
}
