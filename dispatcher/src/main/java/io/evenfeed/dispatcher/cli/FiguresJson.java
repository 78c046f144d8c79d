package io.evenfeed.dispatcher.cli;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.SerializableString;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.io.CharacterEscapes;
import com.fasterxml.jackson.core.io.SerializedString;
import io.evenfeed.model.cycle.Bounds;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.cycle.Fraction;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** The JSON that {@code plan} and {@code score} share. It streams, and spares them the start-up time of databind. */
final class FiguresJson {
    private static final JsonFactory JSON = new JsonFactoryBuilder()
            .characterEscapes(new TerminalEscapes())
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .disable(StreamWriteFeature.AUTO_CLOSE_CONTENT)
            .build();

    private FiguresJson() {}

    /** Starts an object with the counts and figures. The caller adds its own fields and ends it. */
    static JsonGenerator open(Writer out, Counts counts, Figures figures) throws IOException {
        JsonGenerator object = JSON.createGenerator(out);
        object.writeStartObject();
        object.writeObjectFieldStart("counts");
        for (String product : counts.products()) {
            object.writeNumberField(product, counts.get(product));
        }
        object.writeEndObject();
        write(object, "variance", figures.variance());
        write(object, "lowerBound", figures.lowerBound());
        object.writeBooleanField("optimal", figures.optimal());
        write(object, "maxDeviation", figures.maxDeviation());
        write(object, "batchVariance", Bounds.batch(counts));
        return object;
    }

    /** Writes the nearest double, never with an exponent. */
    static void write(JsonGenerator object, String field, Fraction value) throws IOException {
        object.writeFieldName(field);
        object.writeNumber(
                BigDecimal.valueOf(value.doubleValue()).stripTrailingZeros().toPlainString());
    }

    /** JSON lets DEL, the C1 controls and direction marks through, and a terminal would obey them. */
    private static final class TerminalEscapes extends CharacterEscapes {
        private static final int DELETE = 0x7F;

        @Override
        public int[] getEscapeCodesForAscii() {
            int[] codes = standardAsciiEscapesForJSON();
            codes[DELETE] = ESCAPE_STANDARD;
            return codes;
        }

        @Override
        public @Nullable SerializableString getEscapeSequence(int c) {
            String shown = Printable.of(Character.toString(c));
            return shown.charAt(0) == c ? null : new SerializedString(shown);
        }
    }
}
