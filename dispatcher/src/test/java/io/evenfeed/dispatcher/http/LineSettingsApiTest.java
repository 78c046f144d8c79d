package io.evenfeed.dispatcher.http;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import io.evenfeed.client.json.JsonObject;
import java.io.IOException;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.stream.StreamSupport;
import org.junit.jupiter.api.Test;

/** Monday is 2 March 2026. The early shift has 450 minutes of work, which hold 45 units. */
class LineSettingsApiTest {
    static final String SETTINGS = """
            {'taktSeconds':600,'atEnd':'%s','calendar':{'zone':'Europe/Berlin','shifts':[
             {'name':'early','days':['MON-FRI'],'start':'06:00','end':'14:00','breaks':[{'start':'10:00','end':'10:30'}]}]}}""";
    private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

    private final Plant plant = new Plant(march("02T05:00"));

    @Test
    void theDayHasItsShiftHoldAndPlannedAgainstReleasedUnits() throws IOException {
        plant.configure("l", SETTINGS.formatted("close"));
        orderEarlyShift("02", 45);
        plant.runUntil(march("02T07:05"));
        plant.hold("l", null);
        plant.runUntil(march("02T08:10").minusSeconds(1));
        plant.resume("l");
        plant.runUntil(march("02T15:00"));

        JsonNode day = page(Map.of("name", "l", "zone", "Asia/Tokyo")).get("timeline");

        assertThat(spans(List.of(day))).containsExactly("02T00:00 03T00:00");
        assertThat(day.get("ticks").findValuesAsText("label")).startsWith("00:00", "03:00");
        assertThat(spans(day.at("/shifts/0/working"))).containsExactly("02T06:00 02T10:00", "02T10:30 02T14:00");
        assertThat(spans(day.get("holds"))).containsExactly("02T07:05:01 02T08:10");
        assertThat(points(day.at("/periods/0/planned")))
                .containsExactly("02T06:00 0", "02T10:00 24", "02T10:30 24", "02T14:00 45");
        assertThat(points(day.at("/periods/0/released")))
                .containsSequence("02T07:00 7", "02T08:10 8")
                .endsWith("02T13:50 39");
        assertThat(day.at("/periods/0/shortfall").asInt()).isEqualTo(6);
    }

    @Test
    void aShiftThatStartsLateAndCatchesUpIsStillPlannedAtItsUsualTakt() throws IOException {
        plant.configure("l", SETTINGS.formatted("close").replace("600,", "600,'minTaktSeconds':60,"));
        orderEarlyShift("02", 45);
        plant.hold("l", null);
        plant.runUntil(march("02T11:00"));
        plant.resume("l");
        plant.runUntil(march("02T12:00"));

        assertThat(points(page(Map.of("name", "l", "span", "day")).at("/timeline/periods/0/planned")))
                .endsWith("02T14:00 45");
    }

    @Test
    void aShortfallStaysWhileTheNextPeriodRunsAndForADay() {
        plant.configure("l", SETTINGS.formatted("close"));
        orderEarlyShift("02", 50);
        orderEarlyShift("03", 10);

        plant.runUntil(march("03T06:25"));
        assertThat(metrics())
                .contains(
                        "shortfall_units 5.0",
                        "day_shortfall_units 5.0",
                        "period_units 10.0",
                        "period_released_units 3.0");
        plant.runUntil(march("03T13:59"));
        assertThat(metrics()).contains("shortfall_units 0.0", "day_shortfall_units 5.0");
        plant.runUntil(march("03T14:01"));
        assertThat(metrics()).contains("day_shortfall_units 0.0");
    }

    @Test
    void carriedUnitsCountInThePeriodThatBuildsThem() throws IOException {
        plant.configure("l", SETTINGS.formatted("carry"));
        orderEarlyShift("02", 50);
        plant.runUntil(march("02T15:00"));
        assertThat(page(Map.of("name", "l")).at("/waiting/reason").asText()).isEqualTo("next-period");

        plant.order("{'line':'l','date':'2026-03-03','shift':'early','counts':{'B':10}}");
        assertThat(metrics()).contains("period_units 45.0", "period_released_units 45.0");
        plant.runUntil(march("03T06:05"));

        JsonNode line = page(Map.of("name", "l"));
        assertThat(line.get("products").findValuesAsText("units")).containsExactly("5", "10");
        assertThat(line.at("/endedShort/0/carriedOut").asInt()).isEqualTo(5);
        assertThat(metrics()).contains("period_units 15.0", "period_carried_in_units 5.0", "shortfall_units 0.0");
    }

    @Test
    void aLineWithoutSettingsHasNoSeriesOfZerosAndTheViewersDay() throws IOException {
        plant.order("l", "early", Map.of("A", 5), 2);
        assertThat(metrics()).noneMatch(series -> series.matches(".*(shortfall|carried|scrapped|recent|no-working).*"));

        plant.report("l", "scrapped", 1, "early", "A");
        assertThat(metrics()).contains("period_scrapped_units 1.0", "period_units 6.0");
        assertThat(spans(List.of(page(Map.of("name", "l", "zone", "Asia/Tokyo", "span", "day"))
                        .get("timeline"))))
                .containsExactly("01T16:00 02T16:00");
        assertThatThrownBy(() -> page(Map.of("name", "l", "span", "week"))).hasMessageContaining("give day, hour or");
    }

    @Test
    void aCalendarThatRunsOutIsAnAlertWithOrWithoutAnOrder() throws IOException {
        plant.configure(
                "l",
                "{'calendar':{'zone':'UTC','extra':[{'name':'x','date':'2026-03-02','start':'06:00','end':'07:00'}]}}");
        assertThat(page(Map.of("name", "l")).get("status").asText()).isEqualTo("no-order");
        assertThat(metrics()).contains("alert{alert=\"no-working-time\"} 0.0");

        plant.order("{'line':'l','date':'2026-03-02','shift':'x','counts':{'A':2}}");
        plant.runUntil(march("02T09:00"));
        plant.configure("empty", "{'calendar':{'zone':'UTC'}}");

        JsonNode troubled = read(JsonObject.bytes(Overview.of(plant.board, Map.of("alert", "no-working-time"))::write));
        assertThat(troubled.get("lines").findValuesAsText("status")).containsExactly("no-order", "complete");
    }

    @Test
    void theDayHoldsAllOfARunningNightShiftAndShortPeriodsOpenOnTheLastMinutes() throws IOException {
        plant.configure(
                "l",
                "{'calendar':{'zone':'Europe/Berlin','shifts':[{'name':'n','days':['SUN'],'start':'22:00','end':'06:00'}]}}");
        assertThat(spans(List.of(page(Map.of("name", "l")).get("timeline")))).containsExactly("01T22:00 03T00:00");

        plant.order("{'line':'l','period':'p','counts':{'A':60},'taktSeconds':1}");
        assertThat(page(Map.of("name", "l")).at("/timeline/span").asText()).isEqualTo("minutes");
    }

    private void orderEarlyShift(String day, int units) {
        plant.order("{'line':'l','date':'2026-03-" + day + "','shift':'early','counts':{'A':" + units + "}}");
    }

    private JsonNode page(Map<String, String> query) throws IOException {
        return read(JsonObject.bytes(LinePage.of(plant.board, query)::write));
    }

    /** Those of line l, without their common beginning and that label. */
    private List<String> metrics() {
        try (Metrics metrics = new Metrics(plant.board, () -> true)) {
            return new String(metrics.scrape().body(), UTF_8)
                    .lines()
                    .filter(series -> series.contains("line=\"l\""))
                    .map(series -> series.replaceAll("^evenfeed_line_|\\{line=\"l\"}|,line=\"l\"", ""))
                    .toList();
        }
    }

    private static JsonNode read(byte[] json) throws IOException {
        return new ObjectMapper().readTree(json);
    }

    private static List<String> spans(Iterable<JsonNode> spans) {
        return StreamSupport.stream(spans.spliterator(), false)
                .map(span -> local(span.get("from")) + " " + local(span.get("to")))
                .toList();
    }

    private static List<String> points(JsonNode points) {
        return points.valueStream()
                .map(point -> local(point.get("at")) + " " + point.get("units"))
                .toList();
    }

    private static String local(JsonNode millis) {
        return LocalDateTime.ofInstant(Instant.ofEpochMilli(millis.asLong()), BERLIN)
                .toString()
                .replace("2026-03-", "");
    }

    private static Instant march(String dayAndTime) {
        return LocalDateTime.parse("2026-03-" + dayAndTime).atZone(BERLIN).toInstant();
    }
}
