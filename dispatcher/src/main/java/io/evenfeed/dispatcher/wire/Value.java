package io.evenfeed.dispatcher.wire;

import io.evenfeed.model.cycle.Refusal;
import java.util.List;

/**
 * A JSON value as it was written: numbers keep their spelling and objects keep repeated names, so that neither is
 * settled silently. Files and flags build the same values, and so share the validation of messages.
 */
public sealed interface Value {
    record Text(String text) implements Value {}

    record Numeral(String literal) implements Value {}

    /** {@code true}, {@code false} or {@code null}. */
    record Word(String word) implements Value {}

    record Items(List<Value> items) implements Value {}

    record Members(List<Member> members) implements Value {}

    record Member(String name, Value value) {}

    default boolean isNull() {
        return this instanceof Word word && word.word().equals("null");
    }

    /** The value as an error message names it. */
    default String shown() {
        if (this instanceof Text text) {
            return text.text().isBlank() ? "empty" : Refusal.brief(text.text());
        } else if (this instanceof Numeral number) {
            return Refusal.brief(number.literal());
        } else if (this instanceof Word word) {
            return word.word();
        }
        return this instanceof Items ? "a list" : "an object";
    }
}
