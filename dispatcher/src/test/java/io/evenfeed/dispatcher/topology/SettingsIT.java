package io.evenfeed.dispatcher.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.client.kafka.Topics;
import io.evenfeed.dispatcher.testing.Kafka;
import java.nio.file.Path;
import java.time.Instant;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SettingsIT {

    @Test
    void settingsAndAnEndThatPassesInAnOutageActAfterTheRestart(@TempDir Path folder) {
        try (LivePlant plant = new LivePlant(Kafka.cluster(), folder)) {
            Topics topics = plant.cluster.topics();
            plant.start();
            plant.event("{'line':'l','type':'configure','settings':{'wipLimit':2,'atEnd':'carry'}}");
            Instant end = Instant.now().plusSeconds(4);
            plant.order("{'line':'l','period':'p','counts':{'A':2,'B':2},'end':'%s','start':'%s'}"
                    .formatted(end, end.minusMillis(4_400)));
            plant.awaitFeed("l", "AB");
            plant.stop();

            plant.send(topics.lineEvents(), "{'line':'l','type':'configure','merge':true,'settings':{'wipLimit':9}}");
            plant.send(topics.orders(), "{'line':'l','period':'p','merge':true,'counts':{'A':1}}");
            plant.send(topics.orders(), "{'line':'l','period':'next','counts':{'C':1},'start':'%s'}".formatted(end));
            await().until(() -> Instant.now().isAfter(end));
            plant.start();

            plant.awaitFeed("l", "ABBC");
            assertThat(plant.read(topics.feed(), "l"))
                    .extracting(unit -> unit.get("period").asText())
                    .containsExactly("p", "p", "next", "next");
            List<JsonNode> records = plant.read(topics.lines(), "l");
            JsonNode last = records.get(records.size() - 1);
            assertThat(last.get("settings")).hasToString("{\"wipLimit\":9,\"atEnd\":\"carry\",\"continuous\":false}");
            assertThat(last.get("lastSeq").asInt()).isEqualTo(4);
        }
    }
}
