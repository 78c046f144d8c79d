package io.evenfeed.client.output;

import io.evenfeed.client.json.Fields;
import io.evenfeed.client.json.JsonObject;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.line.input.Warning;
import java.util.List;

/** An item of {@code warnings}, on a receipt or a monitor record. The code is text, as a later release may add codes. */
public record WarningMessage(String code, String message) {

    public static WarningMessage of(Warning warning) {
        return new WarningMessage(warning.code().text(), warning.message());
    }

    static List<WarningMessage> of(List<Warning> warnings) {
        return warnings.stream().map(WarningMessage::of).toList();
    }

    public boolean concernsPeriod() {
        return Warning.Code.of(code).filter(Warning.Code::concernsPeriod).isPresent();
    }

    /** The field is left out when there is no warning. */
    public static void write(JsonObject json, List<WarningMessage> warnings) {
        if (!warnings.isEmpty()) {
            json.objects(
                    "warnings",
                    warnings,
                    (item, warning) -> item.text("code", warning.code()).text("message", warning.message()));
        }
    }

    static List<WarningMessage> read(Fields fields) {
        if (!(fields.find("warnings") instanceof Value.Items list)) {
            return List.of();
        }
        return list.items().stream()
                .map(item -> Fields.of("a warning", item))
                .map(item -> new WarningMessage(
                        item.name("code"), item.require("message") instanceof Value.Text text ? text.text() : ""))
                .toList();
    }
}
