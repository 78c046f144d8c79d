package io.evenfeed.dispatcher.http;

import io.evenfeed.client.json.JsonObject;
import io.evenfeed.dispatcher.board.RuleFigures;

/** Writes violations in the form that a line's page and the planner share. */
final class RuleFields {
    private RuleFields() {}

    /** The counts are a list, because a browser would move a rule that is named by a number to the front of an object. */
    static void write(JsonObject json, RuleFigures figures) {
        json.objects(
                        "rules",
                        figures.violations().entrySet(),
                        (row, rule) -> row.text("name", rule.getKey()).number("violations", rule.getValue()))
                .objects(
                        "marks",
                        figures.marks(),
                        (row, mark) -> row.number("position", mark.position()).texts("violates", mark.violates()));
    }
}
