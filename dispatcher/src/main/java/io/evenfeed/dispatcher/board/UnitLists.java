package io.evenfeed.dispatcher.board;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.evenfeed.client.json.JsonText;
import io.evenfeed.client.json.Value;
import io.evenfeed.model.cycle.Refusal;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;
import java.util.zip.InflaterInputStream;

/**
 * The lists {@code coming} and {@code workOrders} of a monitor record. They are most of its size and only the page of one
 * line reads them, so they are kept compressed.
 */
public final class UnitLists {
    private static final String COMING = "coming";
    private static final String WORK_ORDERS = "workOrders";

    static final Set<String> FIELDS = Set.of(COMING, WORK_ORDERS);

    private static final UnitLists NONE = new UnitLists(Map.of());

    private final Map<String, byte[]> compressed;

    private UnitLists(Map<String, byte[]> compressed) {
        this.compressed = compressed;
    }

    /** Takes the JSON text of each list, by its field. */
    static UnitLists of(Map<String, String> texts) {
        Map<String, byte[]> compressed = new HashMap<>();
        texts.forEach((field, text) -> compressed.put(field, compress(text)));
        return texts.isEmpty() ? NONE : new UnitLists(Map.copyOf(compressed));
    }

    /** Only the record of the period that is to release next has the coming units. */
    boolean hasComing() {
        return compressed.containsKey(COMING);
    }

    /** Read anew at each call. */
    public List<Value> coming() {
        return items(COMING);
    }

    /** Read anew at each call. */
    public List<Value> workOrders() {
        return items(WORK_ORDERS);
    }

    private List<Value> items(String field) {
        byte[] bytes = compressed.get(field);
        if (bytes == null) {
            return List.of();
        }
        try (InputStream in = new InflaterInputStream(new ByteArrayInputStream(bytes))) {
            return JsonText.parse(new String(in.readAllBytes(), UTF_8)) instanceof Value.Items list
                    ? list.items()
                    : List.of();
        } catch (Refusal notOfTheDispatcher) {
            return List.of();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static byte[] compress(String text) {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Deflater deflater = new Deflater(Deflater.BEST_SPEED);
        try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
            out.write(text.getBytes(UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } finally {
            deflater.end();
        }
        return bytes.toByteArray();
    }
}
