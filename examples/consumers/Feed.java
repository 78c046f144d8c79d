import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.kafka.clients.consumer.KafkaConsumer;
import org.apache.kafka.common.serialization.StringDeserializer;

/** Builds every unit on the feed once. Usage: {@code java -cp evenfeed.jar Feed.java [HOST:PORT]}. */
@SuppressWarnings("DefaultPackage") // A single file, to be run as it is.
public final class Feed {
    private Feed() {}

    public static void main(String[] args) throws IOException {
        Map<String, Object> settings = Map.of(
                "bootstrap.servers", args.length > 0 ? args[0] : "127.0.0.1:9092",
                "group.id", "example-java",
                // Java's default, read_uncommitted, also shows units that were rolled back.
                "isolation.level", "read_committed",
                "auto.offset.reset", "earliest");
        ObjectMapper json = new ObjectMapper();

        // Kafka may hand a record over again after a restart. In a plant, store each line's last seq with the job.
        Map<String, Long> handled = new HashMap<>();
        try (var consumer = new KafkaConsumer<>(settings, new StringDeserializer(), new StringDeserializer())) {
            consumer.subscribe(List.of("evenfeed.feed"));
            while (true) {
                for (var record : consumer.poll(Duration.ofSeconds(1))) {
                    JsonNode unit = json.readTree(record.value());
                    String line = unit.get("line").asText();
                    long seq = unit.get("seq").asLong();
                    if (seq > handled.getOrDefault(line, 0L)) {
                        System.out.println(
                                line + " " + seq + " " + unit.get("product").asText());
                        handled.put(line, seq);
                    }
                }
            }
        }
    }
}
