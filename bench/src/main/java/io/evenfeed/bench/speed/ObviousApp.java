package io.evenfeed.bench.speed;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.bench.rig.Json;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Properties;
import org.apache.kafka.common.serialization.Serdes;
import org.apache.kafka.streams.KafkaStreams;
import org.apache.kafka.streams.KeyValue;
import org.apache.kafka.streams.StreamsBuilder;
import org.apache.kafka.streams.StreamsConfig;
import org.apache.kafka.streams.Topology;
import org.apache.kafka.streams.kstream.Consumed;
import org.apache.kafka.streams.kstream.Produced;

/**
 * The baseline: {@code flatMap}, a list, databind, and exactly-once on its defaults. It keeps no state, so it has no
 * gapless {@code seq} and no monitor, and answers a confirmation with one unit without counting anything.
 */
public final class ObviousApp {
    private ObviousApp() {}

    public static void main(String[] args) {
        StreamsBuilder builder = new StreamsBuilder();
        builder.stream(
                        List.of(args[1] + ".orders", args[1] + ".line-events"),
                        Consumed.with(Serdes.String(), Serdes.String()))
                .flatMap((key, input) -> units(Json.parse(input)))
                .to(args[1] + ".feed", Produced.with(Serdes.String(), Serdes.String()));
        start(builder.build(), args, Map.of());
    }

    /** Runs a baseline with exactly-once. The arguments are the servers, the prefix and a folder. */
    static void start(Topology topology, String[] args, Map<String, Object> tuning) {
        Properties settings = new Properties();
        settings.putAll(tuning);
        settings.put(StreamsConfig.BOOTSTRAP_SERVERS_CONFIG, args[0]);
        settings.put(StreamsConfig.APPLICATION_ID_CONFIG, args[1]);
        settings.put(StreamsConfig.STATE_DIR_CONFIG, args[2]);
        settings.put(StreamsConfig.PROCESSING_GUARANTEE_CONFIG, StreamsConfig.EXACTLY_ONCE_V2);
        KafkaStreams streams = new KafkaStreams(topology, settings);
        streams.setStateListener((state, before) -> {
            if (state == KafkaStreams.State.RUNNING) {
                System.out.println("ready");
            }
        });
        streams.start();
    }

    static List<KeyValue<String, String>> units(JsonNode input) {
        String line = input.get("line").asText();
        boolean one = input.has("type") || input.has("wipLimit");
        int a = one ? 1 : input.at("/counts/A").asInt();
        int total = one ? 1 : a + input.at("/counts/B").asInt();
        String now = Instant.ofEpochMilli(System.currentTimeMillis()).toString();
        List<KeyValue<String, String>> units = new ArrayList<>();
        int[] made = new int[2];
        for (int position = 1; position <= total; position++) {
            int product = (long) made[0] * total < (long) position * a ? 0 : 1;
            String unit = Json.order(line, input.get("period").asText())
                    .put("seq", input.path("seq").asInt() + position)
                    .put("position", position)
                    .put("product", product == 0 ? "A" : "B")
                    .put("ordinal", ++made[product])
                    .put("releasedAt", now)
                    .toString();
            units.add(KeyValue.pair(line, unit));
        }
        return units;
    }
}
