package io.evenfeed.client.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.cycle.Figures;
import io.evenfeed.model.cycle.Fraction;
import io.evenfeed.model.sequencing.Esa;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Writes a JSON object in the forms that all messages share. A field whose value is null is left out. */
public final class JsonObject {
    private static final JsonFactory JSON = JsonFactory.builder()
            .enable(JsonWriteFeature.COMBINE_UNICODE_SURROGATES_IN_UTF8)
            .build();

    private final JsonGenerator json;

    private JsonObject(JsonGenerator json) {
        this.json = json;
    }

    public static byte[] bytes(Consumer<JsonObject> fields) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream(512);
        try (JsonGenerator json = JSON.createGenerator(bytes)) {
            new JsonObject(json).braces(fields);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** Streams the object to {@code out}, with no line break in it. */
    public static void write(Writer out, Consumer<JsonObject> fields) {
        try (JsonGenerator json = JSON.createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            new JsonObject(json).braces(fields);

        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    public JsonObject text(String name, @Nullable String text) {
        return text == null ? this : write(() -> json.writeStringField(name, text));
    }

    public JsonObject word(String name, Enum<?> constant) {
        return text(name, wordFor(constant));
    }

    public static String wordFor(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT);
    }

    public JsonObject flag(String name, boolean flag) {
        return write(() -> json.writeBooleanField(name, flag));
    }

    /** In plain digits, with no exponent and no trailing zeros. */
    public JsonObject number(String name, @Nullable Number number) {
        return number == null
                ? this
                : write(() -> {
                    json.writeFieldName(name);
                    if (isWhole(number)) {
                        json.writeNumber(number.longValue());
                    } else {
                        json.writeNumber(new BigDecimal(number.toString())
                                .stripTrailingZeros()
                                .toPlainString());
                    }
                });
    }

    public JsonObject fraction(String name, Fraction fraction) {
        return number(name, fraction.doubleValue());
    }

    public JsonObject time(String name, @Nullable Instant time) {
        return time == null ? this : text(name, Times.format(time));
    }

    public JsonObject counts(String name, Counts counts) {
        return object(name, products -> counts.asMap().forEach(products::number));
    }

    public JsonObject figures(Figures figures) {
        return fraction("variance", figures.variance())
                .fraction("lowerBound", figures.lowerBound())
                .flag("optimal", figures.optimal())
                .fraction("maxDeviation", figures.maxDeviation());
    }

    /** ESA's step table, which is empty unless there are two products. */
    public JsonObject steps(Counts counts) {
        return objects(
                "steps",
                counts.variety() == 2 ? Esa.of(counts).steps() : List.<Esa.Step>of(),
                (row, step) -> row.number("i", step.i())
                        .number("n", step.n())
                        .number("p", step.p())
                        .number("d", step.d())
                        .number("q", step.q())
                        .number("r", step.r()));
    }

    public JsonObject texts(String name, Iterable<String> texts) {
        return write(() -> {
            json.writeArrayFieldStart(name);
            for (String text : texts) {
                json.writeString(text);
            }
            json.writeEndArray();
        });
    }

    public JsonObject object(String name, Consumer<JsonObject> fields) {
        return write(() -> json.writeFieldName(name)).braces(fields);
    }

    public <T> JsonObject objects(String name, Iterable<T> items, BiConsumer<JsonObject, T> fields) {
        write(() -> json.writeArrayFieldStart(name));
        items.forEach(item -> braces(object -> fields.accept(object, item)));
        return write(json::writeEndArray);
    }

    private static boolean isWhole(Number number) {
        return number instanceof Integer
                || number instanceof Long
                || (number instanceof Double real && real == real.intValue());
    }

    private JsonObject braces(Consumer<JsonObject> fields) {
        write(json::writeStartObject);
        fields.accept(this);
        return write(json::writeEndObject);
    }

    private interface Writing {
        void run() throws IOException;
    }

    private JsonObject write(Writing writing) {
        try {
            writing.run();
            return this;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
