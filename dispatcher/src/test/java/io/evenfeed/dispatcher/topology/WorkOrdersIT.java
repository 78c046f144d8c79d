package io.evenfeed.dispatcher.topology;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.model.cycle.Limits;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkOrdersIT {

    @Test
    void aDayOfVehiclesComesAsAnnouncedAcrossARestoreAndTheLargestInputsStopNothing(@TempDir Path folder)
            throws IOException {
        try (LivePlant plant = new LivePlant(Kafka.cluster(), folder.resolve("first"))) {
            Topics topics = plant.cluster.topics();
            plant.start();
            plant.event("{'line':'l','type':'configure','settings':{'wipLimit':700,'frozenUnits':50}}");
            String day = "{'line':'l','period':'day','workOrders':[" + vehicles(1500) + "]}";
            assertThat(plant.order(day + " ".repeat(Limits.MESSAGE_BYTES - day.length()))
                            .get("outcome")
                            .asText())
                    .isEqualTo("accepted");
            assertThat(plant.order(noise(Limits.MESSAGE_BYTES + 5_000))
                            .get("reason")
                            .asText())
                    .isEqualTo("over-limit");
            Kafka.read(plant.cluster, topics.feed(), 700);
            plant.stop();
            Utils.delete(folder.resolve("first").toFile());
            plant.start();

            assertThat(plant.event("{'line':'l','type':'scrapped','serial':'VIN-0'}")
                            .get("outcome")
                            .asText())
                    .isEqualTo("accepted");
            assertThat(plant.event("{'line':'l','type':'scrapped','seq':2}")
                            .get("outcome")
                            .asText())
                    .isEqualTo("accepted");
            plant.event("{'line':'l','type':'expedite','workOrder':'W1499'}");
            JsonNode found = plant.event("{'line':'l','type':'find','serial':'VIN-1499'}")
                    .at("/answer/units/0");
            assertThat(found.get("seq").asInt())
                    .as("behind 702 released and 50 announced units")
                    .isEqualTo(753);
            plant.event("{'line':'l','type':'configure','settings':{'frozenUnits':50}}");
            Kafka.read(plant.cluster, topics.feed(), 1502);

            List<JsonNode> feed = plant.read(topics.feed(), "l");
            assertThat(feed.get(752).get("serial").asText()).isEqualTo("VIN-1499");
            assertThat(feed)
                    .filteredOn(unit -> unit.has("serial"))
                    .extracting(unit -> unit.get("serial").asText())
                    .containsExactlyInAnyOrderElementsOf(IntStream.range(0, 1500)
                            .mapToObj(number -> "VIN-" + number)
                            .toList());
            assertThat(feed)
                    .allMatch(unit -> unit.at("/attributes/option14").asText().equals("Tür \"14\""));
            assertThat(without("type", plant.read(topics.schedule(), "l"))).isEqualTo(without("releasedAt", feed));
        }
    }

    private static String vehicles(int count) {
        String attributes = IntStream.range(0, 15)
                .mapToObj(option -> "'option%d':'T\\u00fcr \\'%d\\''".formatted(option, option))
                .collect(Collectors.joining(","));
        return IntStream.range(0, count)
                .mapToObj(number -> "{'id':'W%d','product':'%s','serials':['VIN-%d'],'attributes':{%s}}"
                        .formatted(number, number % 5 < 3 ? "A" : "B", number, attributes))
                .collect(Collectors.joining(","));
    }

    /** Text that the producer's compression cannot shrink. */
    private static String noise(int bytes) {
        StringBuilder text = new StringBuilder();
        new Random(15).ints(bytes, '(', '~').forEach(text::appendCodePoint);
        return text.toString();
    }

    private static List<String> without(String field, List<JsonNode> records) {
        return records.stream()
                .map(record -> ((ObjectNode) record).without(field).toString())
                .toList();
    }
}
