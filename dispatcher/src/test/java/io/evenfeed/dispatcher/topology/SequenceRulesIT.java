package io.evenfeed.dispatcher.topology;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import com.fasterxml.jackson.databind.JsonNode;
import io.evenfeed.dispatcher.testing.Jar;
import io.evenfeed.dispatcher.testing.Kafka;
import io.evenfeed.model.cycle.Counts;
import io.evenfeed.model.rules.Requirement;
import io.evenfeed.model.rules.Rule;
import io.evenfeed.model.rules.Selection;
import io.evenfeed.model.rules.plan.RuleSequencer;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.apache.kafka.common.utils.Utils;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SequenceRulesIT {
    private static final String LOTS = "'sequenceRules':[{'name':'lots','products':['A'],'minRun':3}]";

    @Test
    void aNewLineReleasesTheLibrarysPlanAndRulesHoldThroughScrapARestoreAndAJoin(@TempDir Path folder)
            throws IOException {
        try (LivePlant plant = new LivePlant(Kafka.cluster(), folder.resolve("first"))) {
            plant.start();
            Rule lots = new Rule("lots", new Selection.Products(Set.of("A")), new Requirement.MinRun(3));
            Counts counts = Counts.of(Map.of("A", 12, "B", 9, "C", 5));
            plant.order("{'line':'new','period':'p','counts':{'A':12,'B':9,'C':5}," + LOTS + "}");
            plant.awaitFeed(
                    "new",
                    String.join("", RuleSequencer.plan(counts, List.of(lots)).sequence()));

            plant.event("{'line':'l','type':'configure','settings':{'wipLimit':8," + LOTS + "}}");
            plant.order("{'line':'l','period':'p','counts':{'A':12,'B':14}}");
            await().atMost(Jar.TEST_TIMEOUT).until(() -> plant.feed("l").length() == 8);
            plant.event("{'line':'l','type':'hold'}");
            plant.event(
                    "{'line':'l','type':'scrapped','seq':" + (plant.feed("l").indexOf('A') + 1) + "}");
            plant.stop();
            Utils.delete(folder.resolve("first").toFile());
            plant.start();
            await().atMost(Jar.TEST_TIMEOUT)
                    .until(() -> !plant.lastMonitorRecord("l").has("provisional"));
            plant.event("{'line':'l','type':'configure','settings':{" + LOTS + "}}");
            plant.event("{'line':'l','type':'resume'}");
            JsonNode receipt = plant.order("{'line':'l','period':'q','counts':{'A':1,'B':1}}");
            await().atMost(Jar.TEST_TIMEOUT).until(() -> plant.feed("l").length() == 29);

            String feed = plant.feed("l");
            assertThat(feed.substring(0, 27)).matches("(A{3,}|B)+");
            assertThat(receipt.at("/warnings/0/code").asText()).isEqualTo("rule-cannot-be-kept");
            JsonNode monitor = plant.lastMonitorRecord("l");
            boolean lotGoesOn = feed.charAt(26) == 'A';
            assertThat(monitor.at("/violations/lots").asInt(-1)).isEqualTo(lotGoesOn ? 0 : 2);
            assertThat(monitor.get("alerts").toString()).isEqualTo(lotGoesOn ? "[]" : "[\"rules\"]");
        }
    }
}
