package io.evenfeed.dispatcher.http;

import static io.evenfeed.dispatcher.http.Browser.eventually;
import static org.assertj.core.api.Assertions.assertThat;

import io.evenfeed.client.failure.Failure;
import io.evenfeed.dispatcher.board.Board.Freshness;
import io.evenfeed.model.line.input.GivenWorkOrder;
import java.net.URI;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.openqa.selenium.Keys;

class DashboardIT {
    private static final Map<String, Integer> PAPER = Map.of("A", 18, "B", 14);
    private static final String MARKUP = "<img src=x onerror=alert(1)>";
    private static final List<String> ODD_NAMES = List.of(MARKUP, "__proto__", "a/b%?#&+", "W".repeat(200), "خط ٣");
    private static final String FITS = "document.documentElement.scrollWidth <= innerWidth";

    private static @Nullable Browser shared;

    private final Browser browser = browser();
    private final Plant plant = new Plant();
    private HttpEndpoints server = serve(0);

    @AfterEach
    void theConsoleHasNoComplaint() {
        browser.driver().get("about:blank");
        server.close();
        assertThat(browser.complaints()).isEmpty();
    }

    @AfterAll
    static void quit() {
        if (shared != null) {
            shared.close();
        }
    }

    @Test
    void troubleRisesToTheTopOfTwoThousandLinesWithoutTakingFocusOrScroll() {
        browser.open(server.url(), 1280, 800);
        eventually(() -> assertThat(browser.text("#empty")).contains("evenfeed submit"));
        plant.orderOnMany("line-", 2_000, PAPER);
        plant.order("line-30", "early", PAPER, 3);
        plant.order("line-1500", "early", PAPER, 3);
        plant.hold("line-1500", null);
        eventually(() -> assertThat(browser.texts(".card h2")).hasSize(60).startsWith("line-1500", "line-1", "line-2"));

        browser.evaluate("document.querySelector('[data-key=line-30]').focus()");
        String scrolled = browser.evaluate("scrollY");
        plant.fallSilent("line-30");
        eventually(() -> assertThat(browser.texts(".card h2")).startsWith("line-30", "line-1500", "line-1"));
        assertThat(browser.evaluate("document.activeElement.dataset.key")).isEqualTo("line-30");
        assertThat(browser.evaluate("scrollY")).isEqualTo(scrolled).isNotEqualTo("0");
        assertThat(browser.text("h1")).isEqualTo("2 of 2,000 lines need attention");

        browser.find("input").sendKeys("1999");
        eventually(() -> assertThat(browser.texts(".card h2")).containsExactly("line-1999"));
    }

    @Test
    void aLinesPageShowsItsForkUnitsSharesQueueAndRejections() {
        plant.order("l", "early", PAPER, 3);
        plant.order("l", "late", PAPER, 3);
        plant.report("l", "arrived", 1, "early", "A");
        plant.orderHalfAUnit("l", "A");
        browser.open(server.url() + "#/line?name=l", 1280, 800);

        eventually(() -> assertThat(browser.text("#latest .chip")).isEqualTo("ABA"));
        assertThat(browser.text("#next .chip")).startsWith("BABAABABABAAB");
        assertThat(browser.text(".branch .token")).isEqualTo("A");
        assertThat(browser.text(".fork > .token")).as("on the trunk").isEqualTo("BA");
        assertThat(browser.text("#shares")).contains("0.31 ahead", "0.31 behind");
        assertThat(browser.text("#waiting")).isEqualTo("Waits for a unit to leave the line");
        assertThat(browser.text("#queued")).contains("late");
        assertThat(browser.texts("#coming, #work-orders, #search:not([hidden])"))
                .isEmpty();
        assertThat(browser.text("#rejections")).contains("count of A is 0.5");
        eventually(() -> assertThat(browser.texts(".u-value")).containsExactly("latest", "0.25", "0", "15.25"));

        plant.hold("l", "B");
        eventually(() -> assertThat(browser.text(".branch:has(.stopped)"))
                .startsWith("B")
                .contains("Held"));
    }

    @Test
    void ofAThousandProductsTheHeldOneKeepsABranchOfItsOwn() {
        plant.order(
                "l", "early", IntStream.range(0, 1_000).boxed().collect(Collectors.toMap(i -> "p" + i, i -> 2)), 500);
        plant.hold("l", "p777");
        browser.open(server.url() + "#/line?name=l", 390, 844);

        eventually(() -> assertThat(browser.texts(".branch .label"))
                .hasSize(6)
                .startsWith("p777")
                .endsWith("995 others"));
        browser.find("#shares button").click();
        eventually(() -> assertThat(browser.texts("#shares tbody tr")).hasSize(1_000));
        assertThat(browser.evaluate(FITS)).isEqualTo("true");
    }

    @Test
    void thePlannerDrawsWhatIsTypedAndNamesWhatIsWrong() {
        browser.open(server.url() + "#/planner", 1280, 800);
        eventually(() -> assertThat(browser.text("#even .tag")).isEqualTo("ABABABAABABABAAB".repeat(2)));
        assertThat(browser.text("#batches .tag")).isEqualTo("A".repeat(18) + "B".repeat(14));
        assertThat(browser.text("#steps")).contains("18 = 1 × 14 + 4", "14 = 3 × 4 + 2", "2 times over");

        type("__proto__=2000, B = 1000\n" + MARKUP + "=1000");
        eventually(() -> assertThat(browser.texts(".legend bdi")).containsExactly(MARKUP, "B", "__proto__"));
        assertThat(browser.text("#effort")).contains("70% of the dispatcher");
        type("A=2.5");
        eventually(() -> assertThat(browser.text("#message")).contains("count of A is 2.5"));
        assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("status of 400"));
    }

    @Test
    void namesStayTextAndFitAPhone() {
        for (String name : ODD_NAMES) {
            plant.order(name, name, ODD_NAMES.stream().collect(Collectors.toMap(each -> each, each -> 3)), 5);
            plant.order(name, MARKUP + 2, PAPER, 5);
            plant.orderHalfAUnit(name, name);
        }
        for (int i = 1; i <= ODD_NAMES.size(); i++) {
            browser.open(server.url() + "#/", 390, 844);
            eventually(() -> assertThat(browser.texts(".card h2")).hasSameElementsAs(ODD_NAMES));
            assertThat(browser.evaluate(FITS)).isEqualTo("true");
            String card = ".card:nth-child(" + i + ")";
            String name = browser.text(card + " h2");
            browser.find(card).click();

            eventually(() -> assertThat(browser.texts("#shares bdi")).hasSameElementsAs(ODD_NAMES));
            assertThat(browser.text("h1")).isEqualTo(name);
            assertThat(browser.texts("main img")).isEmpty();
            assertThat(browser.evaluate(FITS)).as(name).isEqualTo("true");
        }
    }

    @Test
    void aLineWithWorkOrdersShowsItsFrozenUnitsAndItsTroubleAndFindsASerial() {
        Plant morning = new Plant(Instant.parse("2026-03-02T05:00:00Z"));
        morning.configure("l", "{'frozenUnits':2}");
        morning.order(WorkOrdersApiTest.ORDER);
        morning.runUntil(Instant.parse("2026-03-02T05:01:10Z"));
        morning.event("{'line':'l','type':'completed','seq':1}");
        morning.event("{'line':'l','type':'expedite','workOrder':'WO-red'}");
        AtomicReference<Questions> questions = new AtomicReference<>(morning::ask);

        try (HttpEndpoints early = new HttpEndpoints(
                "127.0.0.1", 0, morning.board, asked -> questions.get().ask(asked))) {
            browser.open(early.url() + "#/line?name=l", 1280, 800);
            eventually(() -> assertThat(browser.texts("#coming td:nth-child(6)"))
                    .containsExactly("T-1", "S-2", "S-3", "T-2", "T-3"));
            assertThat(browser.texts("#coming tr:has(.announced) td:nth-child(6)"))
                    .containsExactly("T-1", "S-2");
            assertThat(browser.texts("#work-orders td:nth-child(2)"))
                    .containsExactly("» Expedited", "▲ Misses due time");

            morning.holdWorkOrder("l", "WO-due");
            eventually(() -> assertThat(browser.text(".advice.held")).contains("1 work order is on hold"));
            assertThat(browser.text("#held-work-orders")).contains("WO-due");
            assertThat(browser.text("#coming tr:has(.held)")).contains("T-1");

            find("S-1");
            eventually(() -> assertThat(browser.text("#found")).contains("Completed", "WO-red", "colour red"));
            find("s-1");
            eventually(() -> assertThat(browser.text("#found")).contains("no unit with the serial s-1"));
            questions.set(asked -> {
                throw new Failure("a right is lacking");
            });
            find("S-2");
            eventually(() -> assertThat(browser.text("#found")).contains("Cannot search. A right is lacking."));
            browser.driver().get("about:blank");
        }
        assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("status of 503"));
    }

    @Test
    void idsSerialsAndAttributesStayTextAndFitAPhone() {
        List<String> texts = Stream.concat(
                        ODD_NAMES.stream(), Stream.of("\"'><script>alert(1)</script>", "\u202Eright to left"))
                .toList();
        Map<String, String> attributes = texts.stream().collect(Collectors.toMap(text -> text, text -> text));
        plant.configure("l", "{'frozenUnits':2,'wipLimit':1}");
        plant.order("l", "night", Map.of("A", 1), 1);
        plant.order(
                "l",
                MARKUP,
                texts.stream()
                        .map(text -> new GivenWorkOrder(text, text, null, List.of(text), null, null, attributes))
                        .toList());
        plant.holdWorkOrder("l", "\"" + MARKUP);
        browser.open(server.url() + "#/line?name=l", 390, 844);
        eventually(
                () -> assertThat(browser.texts("#coming td:nth-child(4) bdi")).hasSameElementsAs(texts));
        assertThat(browser.texts("#coming td:nth-child(5) bdi")).hasSameElementsAs(texts);
        assertThat(browser.texts("#coming .attribute bdi")).hasSameElementsAs(texts);
        assertThat(browser.texts("#held-work-orders bdi")).containsExactly("\"" + MARKUP);

        plant.clear("l", 1);
        eventually(() ->
                assertThat(browser.texts("#work-orders td:first-child bdi")).hasSameElementsAs(texts));
        for (String text : texts) {
            find(text);
            eventually(() -> assertThat(browser.texts("#found strong bdi")).containsExactly(text, text));
            assertThat(browser.texts("main img, main script")).isEmpty();
            assertThat(browser.evaluate(FITS)).as(text).isEqualTo("true");
        }
    }

    @Test
    void aWarningIsOnTheOverviewAndOnItsLinesPageAsText() {
        plant.order("l", "early", PAPER, 3);
        plant.hold("l", MARKUP);
        plant.hold("W".repeat(200), null);

        browser.open(server.url() + "#/", 390, 844);
        eventually(() -> assertThat(browser.text("h1")).isEqualTo("2 lines, no alerts, 2 with a warning"));
        assertThat(browser.text(".card:last-child")).contains("has had no order", "is on hold");
        assertThat(browser.evaluate(FITS)).isEqualTo("true");
        browser.find(".card").click();

        eventually(() -> assertThat(browser.text(".advice")).contains("Product " + MARKUP + " is not ordered"));
        assertThat(browser.texts("main img")).isEmpty();
    }

    @Test
    void aLineThatWaitsForMondayIsCalmAndShowsItsDayBooksAndSettings() {
        Plant friday = new Plant(Instant.parse("2026-03-06T04:00:00Z"));
        friday.configure("l", LineSettingsApiTest.SETTINGS.formatted("close").replace("early", MARKUP));
        friday.order("{'line':'l','period':'fri','date':'2026-03-06','shift':'" + MARKUP + "','counts':{'A':50}}");
        friday.order("{'line':'l','period':'mon','counts':{'A':5},'start':'2026-03-06T15:00:00Z'}");
        friday.runUntil(Instant.parse("2026-03-06T16:00:00Z"));

        try (HttpEndpoints weekend = new HttpEndpoints("127.0.0.1", 0, friday.board, friday::ask)) {
            browser.open(weekend.url(), 390, 844);
            eventually(() -> assertThat(browser.text("h1")).isEqualTo("1 line, no alerts"));
            assertThat(browser.text(".card")).contains("Off shift until", "5 units dropped by the last period");

            browser.find(".card").click();
            eventually(() -> assertThat(browser.text("#waiting")).contains("Off shift until", "9 Mar", "06:00"));
            assertThat(browser.text("#timeline")).contains("Europe/Berlin", "45 of 50 released, 5 short");
            assertThat(browser.texts("#timeline .shift .working")).hasSize(2);
            assertThat(browser.texts("#books tbody tr:first-child td")).containsExactly("All", "50", "45", "0", "5");
            assertThat(browser.text("#settings")).contains(MARKUP, "Mon–Fri", "10:00–10:30");
            assertThat(browser.texts("main img")).isEmpty();
            assertThat(browser.evaluate(FITS)).isEqualTo("true");

            browser.find("button[value=hour]").click();
            eventually(() -> assertThat(browser.text("#timeline")).contains("No shift in this time"));
            browser.driver().get("about:blank");
        }
    }

    @Test
    void staleDataIsCalledStaleUntilThePageRecoversByItself() {
        plant.order("before", "early", PAPER, 3);
        plant.board.setFreshness(Freshness.LOADING);
        browser.open(server.url(), 1280, 800);
        expectNotice("still loading");
        plant.board.setFreshness(Freshness.CUT_OFF);
        expectNotice("cannot reach Kafka");
        plant.board.setFreshness(Freshness.LIVE);
        server.readyWhile(() -> false);
        expectNotice("not ready: rebalancing");

        int port = URI.create(server.url()).getPort();
        server.close();
        expectNotice("does not answer. What you see is from");
        assertThat(browser.texts(".card h2")).containsExactly("before");
        plant.order("since", "early", PAPER, 3);
        server = serve(port);

        eventually(() -> assertThat(browser.texts(".card h2")).containsExactly("before", "since"));
        assertThat(browser.text("#notice")).isEmpty();
        assertThat(browser.text("#state")).startsWith("Live");
        assertThat(browser.complaints()).allMatch(complaint -> complaint.contains("net::ERR_"));
    }

    /** Started by the first test rather than before all, so that without a browser each is reported as skipped. */
    private static Browser browser() {
        if (shared == null) {
            shared = Browser.start();
        }
        return shared;
    }

    private HttpEndpoints serve(int port) {
        HttpEndpoints started = new HttpEndpoints("127.0.0.1", port, plant.board, plant::ask);
        started.readyWhile(() -> true);
        return started;
    }

    private void type(String counts) {
        browser.find("textarea").sendKeys(Keys.chord(Keys.CONTROL, "a"), counts);
    }

    private void find(String text) {
        browser.driver().executeScript("document.getElementById('wanted').value = arguments[0]", text);
        browser.find("#wanted").sendKeys(Keys.ENTER);
    }

    private void expectNotice(String words) {
        eventually(() -> assertThat(browser.find("#notice").getText()).contains(words));
    }
}
